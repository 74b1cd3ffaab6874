package dev.roost.roads.osm;

import dev.roost.model.BadInputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;

/** A stream that is refused once more than so many bytes have been read from it. */
final class MeteredInput extends FilterInputStream {
    private final long mostBytes;
    private final Supplier<BadInputException> refusal;
    private long bytes;

    MeteredInput(InputStream in, long mostBytes, Supplier<BadInputException> refusal) {
        super(in);
        this.mostBytes = mostBytes;
        this.refusal = refusal;
    }

    void countAnew() {
        bytes = 0;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        bytes += Math.max(0, count);
        if (bytes > mostBytes) {
            throw refusal.get();
        }
        return count;
    }
}
