package dev.roost.roads.atlas;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file of any size in memory outside the heap. Longs lie at multiples of eight. Reading is thread-safe. */
final class MappedFile {
    private static final int SEGMENT_BITS = 30;
    private static final long SEGMENT_BYTES = 1L << SEGMENT_BITS;

    private final ByteBuffer[] segments;
    private final long size;

    private MappedFile(FileChannel channel, FileChannel.MapMode mode) throws IOException {
        size = channel.size();
        segments = new ByteBuffer[segment(size + SEGMENT_BYTES - 1)];
        for (int i = 0; i < segments.length; i++) {
            segments[i] = channel.map(mode, i * SEGMENT_BYTES, Math.min(SEGMENT_BYTES, size - i * SEGMENT_BYTES));
        }
    }

    static MappedFile readOnly(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return new MappedFile(channel, FileChannel.MapMode.READ_ONLY);
        }
    }

    static MappedFile writable(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            return new MappedFile(channel, FileChannel.MapMode.READ_WRITE);
        }
    }

    long size() {
        return size;
    }

    long getLong(long at) {
        return segments[segment(at)].getLong(within(at));
    }

    void putLong(long at, long value) {
        segments[segment(at)].putLong(within(at), value);
    }

    byte[] bytes(long at, int length) {
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; ) {
            int count = (int) Math.min(length - done, SEGMENT_BYTES - within(at + done));
            segments[segment(at + done)].get(within(at + done), bytes, done, count);
            done += count;
        }
        return bytes;
    }

    private static int segment(long at) {
        return (int) (at >> SEGMENT_BITS);
    }

    private static int within(long at) {
        return (int) (at & (SEGMENT_BYTES - 1));
    }
}
