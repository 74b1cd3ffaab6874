package dev.roost.missions.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Restores a plan's times to the last bit. A shared drive or sortie keeps its times as offsets from its start, and
 * adding them to another start rounds differently. The differences take few distinct values and deflate well.
 */
final class TimeCorrections {
    private TimeCorrections() {}

    /** Collects the corrections, part by part. */
    static final class Writer {
        private final ByteArrayOutputStream corrections = new ByteArrayOutputStream();

        void add(double startS, double[] elapsedS, List<Double> timesS) {
            ByteBuffer part = ByteBuffer.allocate(Long.BYTES * elapsedS.length);
            for (int i = 0; i < elapsedS.length; i++) {
                part.putLong(Double.doubleToLongBits(timesS.get(i)) - Double.doubleToLongBits(startS + elapsedS[i]));
            }
            corrections.writeBytes(part.array());
        }

        byte[] finish() {
            ByteArrayOutputStream deflated = new ByteArrayOutputStream();
            try (DeflaterOutputStream out = new DeflaterOutputStream(deflated)) {
                corrections.writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return deflated.toByteArray();
        }
    }

    /** Gives back each part's times, in the order the parts were added. */
    static final class Reader {
        private final ByteBuffer corrections;

        Reader(byte[] deflated) {
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
                corrections = ByteBuffer.wrap(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        List<Double> next(double startS, double[] elapsedS) {
            List<Double> timesS = new ArrayList<>(elapsedS.length);
            for (double offsetS : elapsedS) {
                timesS.add(Double.longBitsToDouble(Double.doubleToLongBits(startS + offsetS) + corrections.getLong()));
            }
            return timesS;
        }
    }
}
