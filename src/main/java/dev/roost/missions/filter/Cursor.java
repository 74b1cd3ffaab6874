package dev.roost.missions.filter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.UUID;

/**
 * The last row of a page. Paging on from it skips and repeats nothing, whatever is added or deleted.
 *
 * @param task empty in a list of missions
 */
public record Cursor(Instant time, UUID mission, String task) {
    private static final int FIXED_BYTES = 3 * Long.BYTES;
    private static final long LAST_MICROS = 1L << 57;

    public static Cursor parse(String text) {
        if (text.matches("[A-Za-z0-9_-]{32,}") && text.length() % 4 != 1) {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(text));
            long micros = bytes.getLong();
            UUID mission = new UUID(bytes.getLong(), bytes.getLong());
            String task = UTF_8.decode(bytes).toString();
            if (micros >= 0 && micros < LAST_MICROS && task.indexOf('\0') < 0) {
                return new Cursor(Instant.EPOCH.plus(micros, ChronoUnit.MICROS), mission, task);
            }
        }
        throw new BadInputException("it must be the \"next\" of an earlier page");
    }

    public String text() {
        byte[] taskBytes = task.getBytes(UTF_8);
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(ByteBuffer.allocate(FIXED_BYTES + taskBytes.length)
                        .putLong(ChronoUnit.MICROS.between(Instant.EPOCH, time))
                        .putLong(mission.getMostSignificantBits())
                        .putLong(mission.getLeastSignificantBits())
                        .put(taskBytes)
                        .array());
    }
}
