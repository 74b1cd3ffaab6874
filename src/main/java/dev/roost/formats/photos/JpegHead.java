package dev.roost.formats.photos;

import dev.roost.formats.FileLimits;
import dev.roost.model.BadInputException;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Finds the blocks of a JPEG that matter here. The library's own walk gives up on a file that is cut off, and would
 * keep the megabytes of raw readings that thermal cameras put among the tags. {@code photos/head.js} picks the same.
 */
final class JpegHead {
    static final String EXIF = "Exif\0\0";
    static final String XMP = "http://ns.adobe.com/xap/1.0/\0";

    private static final int PICTURE_BYTES = 4096;
    private static final int BASELINE = 0xc0;
    private static final int END = 0xd9;
    private static final int SCAN = 0xda;
    private static final int APP1 = 0xe1;

    byte @Nullable [] exif;
    byte @Nullable [] xmp;
    /** The start of the compressed picture; null if the file ends before it. */
    byte @Nullable [] picture;
    /** Whether the picture can be decoded in one pass, with little memory. */
    boolean isBaseline;
    /** Whether the walk reached the picture, so that no tags can have been lost. */
    boolean isComplete;

    private long passed;

    /** The stream must stand after the two bytes that open a JPEG. */
    JpegHead(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        try {
            int marker = nextMarker(in);
            for (; marker != SCAN && marker != END; marker = nextMarker(in)) {
                readBlock(in, marker);
            }
            isComplete = true;
            picture = wholeSample(in.readNBytes(PICTURE_BYTES));
        } catch (EOFException e) {
            if (exif == null && xmp == null) {
                throw new BadInputException("it is cut off before the end of its tags; send more of the file", e);
            }
        }
    }

    private void readBlock(DataInputStream in, int marker) throws IOException {
        int length = in.readUnsignedShort() - 2;
        if (length < 0) {
            throw new BadInputException("it is a damaged JPEG");
        }
        pass(length);
        isBaseline |= marker == BASELINE;
        if (marker != APP1) {
            in.skipNBytes(length);
            return;
        }
        byte[] block = new byte[length];
        in.readFully(block);
        if (exif == null && startsWith(block, EXIF)) {
            exif = block;
        } else if (xmp == null && startsWith(block, XMP)) {
            xmp = block;
        }
    }

    /** Some cameras pad between blocks. */
    private int nextMarker(DataInputStream in) throws IOException {
        int before = 0;
        int next = in.readUnsignedByte();
        while (before != 0xff || next == 0xff || next == 0) {
            pass(1);
            before = next;
            next = in.readUnsignedByte();
        }
        return next;
    }

    private void pass(int bytes) {
        passed += bytes;
        if (passed > FileLimits.PHOTO_HEAD_MIB.bytes()) {
            throw FileLimits.PHOTO_HEAD_MIB.exceeded();
        }
    }

    private static byte @Nullable [] wholeSample(byte[] sample) {
        int n = sample.length;
        return n == PICTURE_BYTES || (n > 1 && sample[n - 2] == -1 && sample[n - 1] == (byte) END) ? sample : null;
    }

    private static boolean startsWith(byte[] block, String text) {
        return block.length >= text.length()
                && new String(block, 0, text.length(), StandardCharsets.ISO_8859_1).equals(text);
    }
}
