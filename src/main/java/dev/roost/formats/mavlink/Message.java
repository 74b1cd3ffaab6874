package dev.roost.formats.mavlink;

import org.jspecify.annotations.Nullable;

/** The messages of MAVLink's common dialect that Roost reads. */
enum Message {
    HEARTBEAT(50),
    SYS_STATUS(124),
    GLOBAL_POSITION_INT(104),
    BATTERY_STATUS(154),
    EXTENDED_SYS_STATE(130);

    private final int crcExtra;

    Message(int crcExtra) {
        this.crcExtra = crcExtra;
    }

    static @Nullable Message numbered(int id) {
        return switch (id) {
            case 0 -> HEARTBEAT;
            case 1 -> SYS_STATUS;
            case 33 -> GLOBAL_POSITION_INT;
            case 147 -> BATTERY_STATUS;
            case 245 -> EXTENDED_SYS_STATE;
            default -> null;
        };
    }

    /** The byte that its definition adds to the checksum. */
    int crcExtra() {
        return crcExtra;
    }
}
