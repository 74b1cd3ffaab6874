package dev.roost.formats.terrain;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The numbers in a TIFF's first band, unpacked a row of strips or tiles at a time. The JDK's own reader lacks the
 * predictors with which heights are published, and BigTIFF.
 */
final class TiffPixels {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int STRIP_STARTS = 273;
    private static final int BANDS = 277;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PLANES = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_STARTS = 324;
    private static final int TILE_BYTES = 325;
    private static final int FORMAT = 339;
    private static final int UNSIGNED = 1;
    private static final int FLOAT = 3;

    final int width;
    final int height;
    final int blockHeight;

    private final TiffTags tags;
    private final boolean isTiled;
    private final int blockWidth;
    private final int bytes;
    /** The numbers that stand together for each pixel. */
    private final int stride;

    private final int format;
    private final int predictor;
    private final TiffCompression compression;

    TiffPixels(TiffTags tags) {
        this.tags = tags;
        width = tags.integer(WIDTH, 0);
        height = tags.integer(HEIGHT, 0);
        isTiled = tags.count(TILE_STARTS) > 0;
        blockWidth = isTiled ? tags.integer(TILE_WIDTH, 0) : width;
        blockHeight = isTiled ? tags.integer(TILE_HEIGHT, 0) : Math.min(height, tags.integer(STRIP_ROWS, height));
        format = tags.integer(FORMAT, UNSIGNED);
        predictor = tags.integer(PREDICTOR, 1);
        int bits = tags.integer(BITS, 1);
        int bands = tags.integer(BANDS, 1);
        if (bits <= Byte.SIZE || bands > 2) {
            throw new BadInputException("this is a picture, such as a photo or a shaded relief, not a grid of heights");
        }
        if (format > FLOAT || (bits != 32 && bits != (format == FLOAT ? 64 : 16))) {
            throw new BadInputException("its numbers of " + bits
                    + " bits are not read; convert it with: gdal_translate -ot Float32 FILE out.tif");
        }
        bytes = bits / Byte.SIZE;
        stride = tags.integer(PLANES, 1) == 1 ? bands : 1;
        compression = TiffCompression.of(tags.integer(COMPRESSION, 1));
        if (width < 1 || height < 1 || blockWidth < 1 || blockHeight < 1 || stride < 1 || predictor > FLOAT) {
            throw damaged();
        }
        // Tiles are unpacked whole, however little of them is in the image.
        double padded = Math.ceil((double) width / blockWidth)
                * blockWidth
                * Math.ceil((double) height / blockHeight)
                * blockHeight;
        FileLimits.RASTER_MEGAPIXELS.require((long) Math.ceil(padded / 1e6));
        long held = (long) blockHeight * (2L * Float.BYTES * width + (long) blockWidth * stride * bytes);
        new ReadingBudget(Math.min(ReadingBudget.BYTES, Integer.MAX_VALUE)).requireRoom(held);
    }

    static BadInputException damaged() {
        return new BadInputException("the GeoTIFF is damaged or cut short");
    }

    /** The rows of the blocks that start at this row. Blocks that were left out of the file give NaN. */
    float[][] rowsFrom(int top) {
        float[][] rows = new float[Math.min(blockHeight, height - top)][width];
        int rowBytes = blockWidth * stride * bytes;
        byte[] block = new byte[rows.length * rowBytes];
        int across = (width - 1) / blockWidth + 1;
        for (int i = 0; i < across; i++) {
            int index = top / blockHeight * across + i;
            int start = (int) tags.number(isTiled ? TILE_STARTS : STRIP_STARTS, index);
            int length = (int) tags.number(isTiled ? TILE_BYTES : STRIP_BYTES, index);
            if (length != 0 && compression.unpack(tags.file().slice(start, length), block) < block.length) {
                throw damaged();
            }
            int left = i * blockWidth;
            int count = Math.min(blockWidth, width - left);
            for (int row = 0; row < rows.length; row++) {
                if (length == 0) {
                    Arrays.fill(rows[row], left, left + count, Float.NaN);
                } else {
                    decode(ByteBuffer.wrap(block, row * rowBytes, rowBytes).slice(), rows[row], left, count);
                }
            }
        }
        return rows;
    }

    private void decode(ByteBuffer row, float[] into, int left, int count) {
        ByteBuffer numbers =
                predictor == FLOAT ? regrouped(row) : row.order(tags.file().order());
        long bits = 0;
        for (int x = 0; x < count; x++) {
            int at = x * stride * bytes;
            long stored = bytes == 2 ? numbers.getShort(at) : bytes == 4 ? numbers.getInt(at) : numbers.getLong(at);
            bits = predictor == 2 ? bits + stored : stored;
            into[left + x] = value(bits);
        }
    }

    private float value(long bits) {
        if (format == FLOAT) {
            return bytes == 4 ? Float.intBitsToFloat((int) bits) : (float) Double.longBitsToDouble(bits);
        }
        int unused = Long.SIZE - Byte.SIZE * bytes;
        return (float) (format == UNSIGNED ? (bits << unused) >>> unused : (bits << unused) >> unused);
    }

    /** The predictor for floats stores all their first bytes, then all their second, each as a difference. */
    private ByteBuffer regrouped(ByteBuffer row) {
        byte[] planes = new byte[row.remaining()];
        row.get(planes);
        for (int i = stride; i < planes.length; i++) {
            planes[i] = (byte) (planes[i] + planes[i - stride]);
        }
        byte[] numbers = new byte[planes.length];
        int count = planes.length / bytes;
        for (int plane = 0; plane < bytes; plane++) {
            for (int i = 0; i < count; i++) {
                numbers[i * bytes + plane] = planes[plane * count + i];
            }
        }
        return ByteBuffer.wrap(numbers).order(ByteOrder.BIG_ENDIAN);
    }
}
