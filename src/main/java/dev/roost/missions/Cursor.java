package dev.roost.missions;

import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.UUID;

/** The last mission of a page. Paging on from it skips and repeats nothing, whatever is added or deleted. */
public record Cursor(Instant createdAt, UUID id) {
    private static final int BYTES = 3 * Long.BYTES;
    private static final long LAST_MICROS = 1L << 57;

    public static Cursor parse(String text) {
        if (text.matches("[A-Za-z0-9_-]{32}")) {
            ByteBuffer bytes = ByteBuffer.wrap(Base64.getUrlDecoder().decode(text));
            long micros = bytes.getLong();
            if (micros >= 0 && micros < LAST_MICROS) {
                return new Cursor(
                        Instant.EPOCH.plus(micros, ChronoUnit.MICROS), new UUID(bytes.getLong(), bytes.getLong()));
            }
        }
        throw new BadInputException("it must be the \"next\" of an earlier page");
    }

    String text() {
        return Base64.getUrlEncoder()
                .encodeToString(ByteBuffer.allocate(BYTES)
                        .putLong(ChronoUnit.MICROS.between(Instant.EPOCH, createdAt))
                        .putLong(id.getMostSignificantBits())
                        .putLong(id.getLeastSignificantBits())
                        .array());
    }
}
