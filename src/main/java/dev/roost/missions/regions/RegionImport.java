package dev.roost.missions.regions;

import dev.roost.missions.jobs.JobQueue;
import dev.roost.missions.store.Sql;
import dev.roost.roads.GeofabrikSource;
import dev.roost.roads.ImportProgress;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * An import that is waiting, under way or failed. One that succeeds leaves no trace but its region.
 *
 * @param file the uploaded file, unless there is an {@code extract} to download
 */
public record RegionImport(
        UUID id,
        String name,
        @Nullable UUID file,
        GeofabrikSource.@Nullable Extract extract,
        ImportProgress progress,
        @Nullable String failure) {
    public static final ImportProgress WAITING = new ImportProgress("Waiting its turn", 0);

    public static List<RegionImport> all() {
        return QuarkusTransaction.joiningExisting()
                .call(() -> Sql.list("select * from region_import order by name", RegionImport::read));
    }

    /** Stores the file and queues its import. False if an import of that name is still under way. */
    public static boolean queue(String name, Path upload) {
        return queue(name, upload, null);
    }

    public static boolean queue(String name, GeofabrikSource.Extract extract) {
        return queue(name, null, extract);
    }

    private static boolean queue(String name, @Nullable Path upload, GeofabrikSource.@Nullable Extract extract) {
        UUID id = UUID.randomUUID();
        AtomicBoolean queued = new AtomicBoolean();
        StoredFiles.change(() -> {
            Sql.update("delete from region_import where name = ? and failure is not null", name);
            int inserted = Sql.update(
                    "insert into region_import (id, name, extract_path, extract_title, step, share) "
                            + "values (?, ?, ?, ?, ?, 0) on conflict do nothing",
                    id,
                    name,
                    extract == null ? null : extract.path(),
                    extract == null ? null : extract.title(),
                    WAITING.step());
            queued.set(inserted > 0);
            if (inserted > 0) {
                if (upload != null) {
                    Sql.update("update region_import set file_id = ? where id = ?", StoredFiles.store(upload), id);
                }
                JobQueue.IMPORT.add(id);
            }
        });
        return queued.get();
    }

    public void delete() {
        StoredFiles.change(() -> Sql.update("delete from region_import where id = ?", id));
    }

    void show(ImportProgress now) {
        QuarkusTransaction.requiringNew()
                .run(() -> Sql.update(
                        "update region_import set step = ?, share = ? where id = ?", now.step(), now.share(), id));
    }

    void fail(String detail) {
        StoredFiles.change(
                () -> Sql.update("update region_import set failure = ?, file_id = null where id = ?", detail, id));
    }

    private static RegionImport read(ResultSet row) throws SQLException {
        String path = row.getString("extract_path");
        return new RegionImport(
                row.getObject("id", UUID.class),
                row.getString("name"),
                row.getObject("file_id", UUID.class),
                path == null ? null : new GeofabrikSource.Extract(path, row.getString("extract_title")),
                new ImportProgress(row.getString("step"), row.getDouble("share")),
                row.getString("failure"));
    }
}
