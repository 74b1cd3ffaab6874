package dev.roost.missions.regions;

import dev.roost.missions.jobs.NotYetException;
import dev.roost.missions.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;

/** Files in the database, moved a chunk at a time so that their size does not matter. */
final class StoredFiles {
    private static final int CHUNK_BYTES = 1 << 20;
    /** The usual limit on a transaction is too short for a country's extract. */
    private static final Duration LONGEST_STORING = Duration.ofHours(1);

    private StoredFiles() {}

    /** A transaction in which files may be stored, and after which none is left that nothing refers to. */
    static void change(Runnable work) {
        QuarkusTransaction.requiringNew()
                .timeout((int) LONGEST_STORING.toSeconds())
                .run(() -> {
                    work.run();
                    Sql.update("""
                    delete from stored_file where id not in (
                        select file_id from region union all select file_id from terrain_tile
                        union all select file_id from region_import where file_id is not null)""");
                });
    }

    /** Stores a file in the caller's {@link #change}. */
    static UUID store(Path file) {
        UUID id = UUID.randomUUID();
        try (InputStream in = Files.newInputStream(file)) {
            long chunks = (Files.size(file) + CHUNK_BYTES - 1) / CHUNK_BYTES;
            Sql.update("insert into stored_file (id, chunks) values (?, ?)", id, chunks);
            for (int ordinal = 0; ordinal < chunks; ordinal++) {
                Sql.update(
                        "insert into file_chunk (file_id, ordinal, content) values (?, ?, ?)",
                        id,
                        ordinal,
                        in.readNBytes(CHUNK_BYTES));
            }
            return id;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Writes a stored file out.
     *
     * @throws NotYetException if it was replaced or deleted meanwhile
     */
    static Path fetch(UUID id, Path to) throws IOException {
        int chunks = one("select chunks from stored_file where id = ?", row -> row.getInt(1), id);
        try (OutputStream out = Files.newOutputStream(to)) {
            for (int ordinal = 0; ordinal < chunks; ordinal++) {
                out.write(one(
                        "select content from file_chunk where file_id = ? and ordinal = ?",
                        row -> row.getBytes(1),
                        id,
                        ordinal));
            }
        }
        return to;
    }

    private static <T> T one(String sql, Sql.RowReader<T> reader, Object... parameters) {
        return QuarkusTransaction.joiningExisting().call(() -> Sql.list(sql, reader, parameters)).stream()
                .findFirst()
                .orElseThrow(() -> new NotYetException("a region's files are being replaced; try again in a moment"));
    }
}
