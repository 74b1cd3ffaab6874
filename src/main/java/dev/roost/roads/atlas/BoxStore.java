package dev.roost.roads.atlas;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;

/**
 * Records on disk, in numbered layers, found by their boxes in {@link Mercator} units. The index is a loose quadtree
 * laid flat: a record is filed once, under the cell that holds its box's corner at the deepest level whose cells are
 * as large as the box.
 */
final class BoxStore {
    private static final String RECORDS = "records.bin";
    private static final String INDEX = "index.bin";
    private static final int DEEPEST = 14;
    private static final int HEADER_BYTES = 5 * Integer.BYTES;

    private final MappedFile records;
    private final SortedPairs index;

    BoxStore(Path directory) throws IOException {
        records = MappedFile.readOnly(directory.resolve(RECORDS));
        index = new SortedPairs(MappedFile.readOnly(directory.resolve(INDEX)));
    }

    void search(int layer, Envelope box, Consumer<byte[]> found) {
        for (int depth = 0; depth <= DEEPEST; depth++) {
            long firstRow = Math.max(0, cell(box.getMinY(), depth) - 1);
            long lastRow = cell(box.getMaxY(), depth);
            for (long x = Math.max(0, cell(box.getMinX(), depth) - 1); x <= cell(box.getMaxX(), depth); x++) {
                long end = index.firstFrom(key(layer, depth, x, lastRow) + 1);
                for (long i = index.firstFrom(key(layer, depth, x, firstRow)); i < end; i++) {
                    ByteBuffer header = ByteBuffer.wrap(records.bytes(index.value(i), HEADER_BYTES));
                    if (box.intersects(
                            new Envelope(header.getInt(), header.getInt(), header.getInt(), header.getInt()))) {
                        found.accept(records.bytes(index.value(i) + HEADER_BYTES, header.getInt()));
                    }
                }
            }
        }
    }

    private static long cell(double units, int depth) {
        return (long) Math.max(0, Math.min(Mercator.WORLD - 1, units)) >> (Mercator.BITS - depth);
    }

    private static long key(long layer, long depth, long x, long y) {
        return layer << 48 | depth << 32 | x << 16 | y;
    }

    static final class Writer implements Closeable {
        private final DataOutputStream records;
        private final SortedPairs.Writer index;
        private long offset;

        Writer(Path directory) throws IOException {
            records = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(directory.resolve(RECORDS))));
            index = new SortedPairs.Writer(directory.resolve(INDEX));
        }

        /** The box must have whole-number corners. */
        void add(int layer, Envelope box, byte[] content) throws IOException {
            int depth = DEEPEST;
            while (depth > 0 && box.maxExtent() > (Mercator.WORLD >> depth)) {
                depth--;
            }
            index.add(key(layer, depth, cell(box.getMinX(), depth), cell(box.getMinY(), depth)), offset);
            for (double edge : new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()}) {
                records.writeInt((int) edge);
            }
            records.writeInt(content.length);
            records.write(content);
            offset += HEADER_BYTES + content.length;
        }

        void finish() throws IOException {
            records.flush();
            index.finish();
        }

        @Override
        public void close() throws IOException {
            try (index) {
                records.close();
            }
        }
    }
}
