package dev.roost.formats;

import java.io.IOException;
import java.io.InputStream;

/**
 * The memory that reading one file may take. A few bytes of input can become a large object, so a file's size says
 * little: readers count what they are about to build, and are stopped while the heap still has room.
 */
public final class ReadingBudget {
    public static final long BYTES = Runtime.getRuntime().maxMemory() / 100 * FileLimits.READING_PERCENT.most();

    private static final int STRING_BYTES = 48;
    /** Its text must fit one string. */
    private static final int LONGEST_FILE_BYTES = 1_000_000_000;

    private long left;
    private long unzippedBytes;

    public ReadingBudget() {
        this(BYTES);
    }

    public ReadingBudget(long bytes) {
        left = bytes;
    }

    /** All of a file, unless it is too large for any reader. */
    public static byte[] read(InputStream in) throws IOException {
        int most = (int) Math.min(BYTES / 2, LONGEST_FILE_BYTES);
        byte[] content = in.readNBytes(most + 1);
        if (content.length > most) {
            throw FileLimits.READING_PERCENT.exceeded();
        }
        return content;
    }

    /** For what is kept. */
    public void spend(long bytes) {
        requireRoom(bytes);
        left -= bytes;
    }

    /** For what is soon dropped. */
    public void requireRoom(long bytes) {
        if (bytes > left) {
            throw FileLimits.READING_PERCENT.exceeded();
        }
    }

    public String keep(String text) {
        spend(text.isEmpty() ? Integer.BYTES : STRING_BYTES + text.length());
        return text;
    }

    /** What is left, for a step whose objects are dropped together. Spending from it takes nothing from this. */
    public ReadingBudget scratch() {
        return new ReadingBudget(left);
    }

    /** Counts across all the zips in a file. */
    public void unzip(long bytes) {
        unzippedBytes += bytes;
        if (unzippedBytes > FileLimits.UNZIPPED_MIB.bytes()) {
            throw FileLimits.UNZIPPED_MIB.exceeded();
        }
    }
}
