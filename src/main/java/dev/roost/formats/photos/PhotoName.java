package dev.roost.formats.photos;

/** The part of a photo's name that a flight file sets, and by which the photo finds its task again. */
public final class PhotoName {
    private static final int LONGEST = 40;

    private PhotoName() {}

    /** A task's id without the signs that DJI's aircraft or a memory card refuse. */
    public static String of(String id) {
        String plain = id.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-").replaceAll("^-|-$", "");
        // Long ids mostly differ at their ends.
        int excess = Math.max(0, plain.codePointCount(0, plain.length()) - LONGEST);
        return plain.isEmpty() ? "task" : plain.substring(plain.offsetByCodePoints(0, excess));
    }
}
