package dev.roost.formats.terrain;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The tags of the first image in a TIFF or BigTIFF file. Later images are overviews and masks. */
final class TiffTags {
    private static final int BIG_TIFF = 43;
    /** By the number of a tag's type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int MOST_VALUES = 100_000;

    private record Tag(int type, int count, int start) {}

    private final ByteBuffer file;
    private final Map<Integer, Tag> tags = new HashMap<>();

    /** @throws IndexOutOfBoundsException or ArithmeticException, here and later, if the file is damaged */
    TiffTags(ByteBuffer content) {
        file = content.duplicate().order(content.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int width = file.getShort(2) == BIG_TIFF ? 8 : 4;
        int at = whole(width, width);
        int count = width == 8 ? whole(at, 8) : Short.toUnsignedInt(file.getShort(at));
        at += width == 8 ? 8 : 2;
        for (int i = 0; i < count; i++, at += 4 + 2 * width) {
            int type = file.getShort(at + 2);
            int values = whole(at + 4, width);
            if (type > 0 && type < TYPE_BYTES.length) {
                boolean isInPlace = (long) values * TYPE_BYTES[type] <= width;
                tags.put(
                        Short.toUnsignedInt(file.getShort(at)),
                        new Tag(type, values, isInPlace ? at + 4 + width : whole(at + 4 + width, width)));
            }
        }
    }

    static boolean isTiff(ByteBuffer content) {
        int start = content.limit() < 8 ? 0 : content.getInt(0);
        return start == 0x49492A00 || start == 0x49492B00 || start == 0x4D4D002A || start == 0x4D4D002B;
    }

    ByteBuffer file() {
        return file;
    }

    int count(int tag) {
        return tags.containsKey(tag) ? tags.get(tag).count : 0;
    }

    int integer(int tag, int otherwise) {
        return count(tag) == 0 ? otherwise : (int) number(tag, 0);
    }

    double number(int tag, int index) {
        Tag found = tags.get(tag);
        if (found == null || index >= found.count) {
            throw new IndexOutOfBoundsException("Tag " + tag + " has no value " + index);
        }
        int at = Math.addExact(found.start, Math.multiplyExact(index, TYPE_BYTES[found.type]));
        return switch (found.type) {
            case 3 -> Short.toUnsignedInt(file.getShort(at));
            case 4 -> Integer.toUnsignedLong(file.getInt(at));
            case 11 -> file.getFloat(at);
            case 12 -> file.getDouble(at);
            case 16 -> (double) file.getLong(at);
            default -> Byte.toUnsignedInt(file.get(at));
        };
    }

    double[] numbers(int tag) {
        double[] numbers = new double[Math.min(count(tag), MOST_VALUES)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(tag, i);
        }
        return numbers;
    }

    String text(int tag) {
        byte[] bytes = new byte[Math.min(count(tag), MOST_VALUES)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (int) number(tag, i);
        }
        return new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "").strip();
    }

    private int whole(int at, int width) {
        long value = width == 8 ? file.getLong(at) : Integer.toUnsignedLong(file.getInt(at));
        if (value < 0) {
            throw new IndexOutOfBoundsException("An offset is negative");
        }
        return Math.toIntExact(value);
    }
}
