package dev.roost.roads.atlas;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Pairs of longs in a mapped file, in order of key: a table that may be far larger than the heap. */
final class SortedPairs {
    private static final int PAIR_BYTES = 2 * Long.BYTES;

    private final MappedFile file;

    SortedPairs(MappedFile file) {
        this.file = file;
    }

    long size() {
        return file.size() / PAIR_BYTES;
    }

    long key(long index) {
        return file.getLong(index * PAIR_BYTES);
    }

    long value(long index) {
        return file.getLong(index * PAIR_BYTES + Long.BYTES);
    }

    /** The first index with this key or a greater one; {@link #size} if there is none. */
    long firstFrom(long key) {
        long low = 0;
        long high = size();
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (key(middle) < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Quicksort, in place because the JDK sorts only what is on the heap. */
    private void sort(long first, long last, SplittableRandom random) {
        if (first >= last) {
            return;
        }
        long pivot = key(random.nextLong(first, last + 1));
        long left = first;
        long right = last;
        while (left <= right) {
            if (key(left) < pivot) {
                left++;
            } else if (key(right) > pivot) {
                right--;
            } else {
                swap(left++ * PAIR_BYTES, right-- * PAIR_BYTES);
            }
        }
        sort(first, right, random);
        sort(left, last, random);
    }

    private void swap(long a, long b) {
        for (int offset = 0; offset < PAIR_BYTES; offset += Long.BYTES) {
            long held = file.getLong(a + offset);
            file.putLong(a + offset, file.getLong(b + offset));
            file.putLong(b + offset, held);
        }
    }

    static final class Writer implements Closeable {
        private final Path path;
        private final DataOutputStream out;
        private long lastKey = Long.MIN_VALUE;
        private boolean inOrder = true;

        Writer(Path path) throws IOException {
            this.path = path;
            this.out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path), 1 << 16));
        }

        void add(long key, long value) throws IOException {
            inOrder &= key >= lastKey;
            lastKey = key;
            out.writeLong(key);
            out.writeLong(value);
        }

        SortedPairs finish() throws IOException {
            close();
            SortedPairs pairs = new SortedPairs(MappedFile.writable(path));
            if (!inOrder) {
                pairs.sort(0, pairs.size() - 1, new SplittableRandom(1));
            }
            return pairs;
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
