package dev.roost.formats.photos;

import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifReader;
import com.drew.metadata.exif.ExifThumbnailDirectory;
import com.drew.metadata.xmp.XmpReader;
import dev.roost.formats.FileLimits;
import dev.roost.model.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a JPEG, TIFF or DNG as far as its tags go, so that a file's first blocks read like the whole. */
public final class PhotoReader {
    private static final Pattern FILE_NAME = Pattern.compile("(?is)[^.].*\\.(jpe?g|tiff?|dng|heic|heif|png)");
    private static final int TIFF_HEAD_BYTES = 1 << 19;
    private static final int TIFF_DIGEST_BYTES = 1 << 16;
    private static final int LONGEST_NAME = 255;

    private PhotoReader() {}

    /** Whether a file on a card is a picture, readable or not. Hidden files, such as those that macOS adds, are not. */
    public static boolean isPicture(String fileName) {
        return FILE_NAME.matcher(fileName).matches();
    }

    /** A photo without a position is read, with the reason. Only what is no photo at all is refused. */
    public static PhotoFile read(String name, InputStream stream) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        in.mark(Long.BYTES);
        byte[] start = in.readNBytes(Long.BYTES);
        in.reset();
        String signature = HexFormat.of().formatHex(start);
        if (signature.startsWith("ffd8ff")) {
            in.skipNBytes(2);
            return jpeg(printable(name), new JpegHead(in));
        }
        if (start.length == Long.BYTES && (signature.startsWith("49492a00") || signature.startsWith("4d4d002a"))) {
            return tiff(printable(name), tiffHead(in, start));
        }
        throw new BadInputException(start.length == 0 ? "it is empty" : "it is not a JPEG, TIFF or DNG photo");
    }

    /** Text from a file or a sender, fit to store and to show. The end of a long path says the most. */
    static String printable(String text) {
        return text.substring(Math.max(0, text.length() - LONGEST_NAME))
                .replaceAll("[\\p{Cc}\\p{Cs}]", " ")
                .strip();
    }

    private static PhotoFile jpeg(String name, JpegHead head) {
        byte[] exif = after(JpegHead.EXIF, head.exif);
        byte[] xmp = after(JpegHead.XMP, head.xmp);
        Metadata metadata = new Metadata();
        boolean isSound = parse(exif, xmp, metadata);
        byte[] tags =
                ByteBuffer.allocate(exif.length + xmp.length).put(exif).put(xmp).array();
        return new PhotoFile(
                new Tags(metadata).photo(name, isSound && head.isComplete),
                UUID.nameUUIDFromBytes(tags),
                head.picture == null ? null : UUID.nameUUIDFromBytes(head.picture),
                thumbnail(metadata, exif));
    }

    private static PhotoFile tiff(String name, byte[] head) {
        Metadata metadata = new Metadata();
        boolean isSound = parse(head, new byte[0], metadata);
        Photo photo = new Tags(metadata).photo(name, isSound);
        UUID digest = UUID.nameUUIDFromBytes(Arrays.copyOf(head, TIFF_DIGEST_BYTES));
        return new PhotoFile(photo, digest, null, null);
    }

    /** Most cameras put a TIFF's tags first, but some put them after the picture. */
    private static byte[] tiffHead(InputStream in, byte[] start) throws IOException {
        ByteOrder order = start[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        long tagsAt = Integer.toUnsignedLong(ByteBuffer.wrap(start).order(order).getInt(4));
        if (tagsAt > FileLimits.PHOTO_HEAD_MIB.bytes()) {
            throw FileLimits.PHOTO_HEAD_MIB.exceeded();
        }
        return in.readNBytes((int) tagsAt + TIFF_HEAD_BYTES);
    }

    /** Returns false if the tags are damaged. What was read up to the damage is kept. */
    private static boolean parse(byte[] exif, byte[] xmp, Metadata metadata) {
        try {
            if (xmp.length > 0) {
                new XmpReader().extract(xmp, metadata);
            }
            if (exif.length > 0) {
                new ExifReader().extract(new MeteredReader(exif), metadata);
            }
            return !metadata.hasErrors();
        } catch (RuntimeException | StackOverflowError e) {
            // The library follows offsets and nesting wherever a file leads it.
            return false;
        }
    }

    private static byte[] after(String preamble, byte @Nullable [] block) {
        return block == null ? new byte[0] : Arrays.copyOfRange(block, preamble.length(), block.length);
    }

    private static byte @Nullable [] thumbnail(Metadata metadata, byte[] exif) {
        for (ExifThumbnailDirectory tags : metadata.getDirectoriesOfType(ExifThumbnailDirectory.class)) {
            Integer from = tags.getInteger(ExifThumbnailDirectory.TAG_THUMBNAIL_OFFSET);
            Integer length = tags.getInteger(ExifThumbnailDirectory.TAG_THUMBNAIL_LENGTH);
            if (from == null || length == null || from < 0 || length < 2 || length > exif.length - from) {
                continue;
            }
            if (exif[from] == (byte) 0xff && exif[from + 1] == (byte) 0xd8) {
                return Arrays.copyOfRange(exif, from, from + length);
            }
        }
        return null;
    }

    /** Thousands of tags may all point at the same bytes, and the library would copy them for each. */
    private static final class MeteredReader extends ByteArrayReader {
        private long left;

        MeteredReader(byte[] bytes) {
            super(bytes);
            left = 8L * Math.min(bytes.length, TIFF_HEAD_BYTES);
        }

        @Override
        public byte getByte(int index) throws IOException {
            spend(1);
            return super.getByte(index);
        }

        @Override
        public byte[] getBytes(int index, int count) throws IOException {
            spend(Math.max(0, count));
            return super.getBytes(index, count);
        }

        private void spend(int bytes) throws IOException {
            left -= bytes;
            if (left < 0) {
                throw new IOException("the tags overlap");
            }
        }
    }
}
