package dev.roost.formats.terrain;

import dev.roost.model.BadInputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The ways in which a TIFF's strips and tiles are packed. */
enum TiffCompression {
    NONE,
    LZW,
    DEFLATE,
    PACK_BITS;

    private static final Map<Integer, String> OTHERS =
            Map.of(7, "JPEG", 34_887, "LERC", 34_925, "LZMA", 50_000, "ZSTD", 50_001, "WebP", 50_002, "JPEG XL");
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int MOST_CODES = 4096;

    static TiffCompression of(int code) {
        return switch (code) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 8, 32_946 -> DEFLATE;
            case 32_773 -> PACK_BITS;
            default ->
                throw new BadInputException("it is compressed with " + OTHERS.getOrDefault(code, "method " + code)
                        + ", which is not read; convert it with: gdal_translate -co COMPRESS=DEFLATE FILE out.tif");
        };
    }

    /** Fills the array if it can, and returns how much it filled. */
    int unpack(ByteBuffer packed, byte[] into) {
        return switch (this) {
            case NONE -> {
                int count = Math.min(packed.remaining(), into.length);
                packed.get(into, 0, count);
                yield count;
            }
            case LZW -> lzw(packed, into);
            case DEFLATE -> inflate(packed, into);
            case PACK_BITS -> runs(packed, into);
        };
    }

    private static int inflate(ByteBuffer packed, byte[] into) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            return inflater.inflate(into);
        } catch (DataFormatException e) {
            return 0;
        } finally {
            inflater.end();
        }
    }

    private static int runs(ByteBuffer packed, byte[] into) {
        int done = 0;
        while (done < into.length && packed.remaining() > 1) {
            int head = packed.get();
            int count = head == Byte.MIN_VALUE ? 0 : Math.min(Math.abs(head) + 1, into.length - done);
            if (head >= 0) {
                count = Math.min(count, packed.remaining());
                packed.get(into, done, count);
            } else if (count > 0) {
                Arrays.fill(into, done, done + count, packed.get());
            }
            done += count;
        }
        return done;
    }

    /** A code stands for an earlier piece of the output and the byte after it, so only the pieces' starts are kept. */
    private static int lzw(ByteBuffer packed, byte[] into) {
        int[] starts = new int[MOST_CODES + 1];
        int next = END + 1;
        int done = 0;
        int bits = 0;
        int held = 0;
        while (done < into.length) {
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
            for (; held < width && packed.hasRemaining(); held += Byte.SIZE) {
                bits = (bits << Byte.SIZE) | Byte.toUnsignedInt(packed.get());
            }
            held -= width;
            int code = held < 0 ? END : (bits >>> held) & ((1 << width) - 1);
            if (code == END || code >= next) {
                break;
            }
            if (code == CLEAR) {
                next = END + 1;
                continue;
            }
            if (next <= MOST_CODES) {
                starts[next++] = done;
            }
            if (code < CLEAR) {
                into[done++] = (byte) code;
            } else {
                for (int from = starts[code]; from <= starts[code + 1] && done < into.length; from++) {
                    into[done++] = into[from];
                }
            }
        }
        return done;
    }
}
