package dev.roost.web.http;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.roost.model.BadInputException;
import jakarta.ws.rs.WebApplicationException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A body that has all arrived. A long one waits on disk, so a slow sender holds no memory and delays nobody. */
final class ReceivedBody extends FilterInputStream {
    private static final int IN_MEMORY_BYTES = 1 << 16;

    private final int size;
    private final boolean mayHoldZip;

    private ReceivedBody(InputStream in, int size, boolean mayHoldZip) {
        super(in);
        this.size = size;
        this.mayHoldZip = mayHoldZip;
    }

    /** Refuses a body as soon as it passes the limit, whatever length it declared. */
    static ReceivedBody from(InputStream sender, Path folder) throws IOException {
        byte[] piece = next(sender);
        if (piece.length < IN_MEMORY_BYTES) {
            boolean hasZip = new String(piece, StandardCharsets.ISO_8859_1).contains("PK\3");
            return new ReceivedBody(new ByteArrayInputStream(piece), piece.length, hasZip);
        }
        Path path = Files.createTempFile(Files.createDirectories(folder), "body", "");
        FileChannel file = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
        try {
            OutputStream out = Channels.newOutputStream(file);
            for (; piece.length > 0; piece = next(sender)) {
                out.write(piece);
                if (file.size() > RequestLimits.BODY_MIB.bytes()) {
                    throw new WebApplicationException(413);
                }
            }
            InputStream in = new BufferedInputStream(Channels.newInputStream(file.position(0)));
            return new ReceivedBody(in, (int) file.size(), true);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private static byte[] next(InputStream sender) {
        try {
            return sender.readNBytes(IN_MEMORY_BYTES);
        } catch (IOException e) {
            throw new BadInputException("the request was cut short", e);
        }
    }

    int size() {
        return size;
    }

    boolean mayHoldZip() {
        return mayHoldZip;
    }

    /** In pieces, since the JDK would keep a native buffer as large as the largest read for every thread. */
    @Override
    public byte[] readAllBytes() throws IOException {
        byte[] bytes = new byte[size];
        for (int done = 0; done < size; done += IN_MEMORY_BYTES) {
            readNBytes(bytes, done, Math.min(IN_MEMORY_BYTES, size - done));
        }
        return bytes;
    }
}
