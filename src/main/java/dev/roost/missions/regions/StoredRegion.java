package dev.roost.missions.regions;

import dev.roost.missions.store.Sql;
import dev.roost.roads.Region;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.locationtech.jts.geom.Envelope;

/** A region as every server knows it, whether or not this one has built its roads yet. */
public record StoredRegion(String name, UUID file, String fingerprint, boolean fictional, Envelope bounds) {
    /** In order of name. */
    public static List<StoredRegion> all() {
        return QuarkusTransaction.joiningExisting()
                .call(() -> Sql.list("select * from region order by name", StoredRegion::read));
    }

    public static Optional<StoredRegion> named(String name) {
        return all().stream().filter(region -> region.name.equals(name)).findFirst();
    }

    /** Keeps a region from being deleted until the caller's transaction ends, and tells whether it is still there. */
    public static boolean hold(String name) {
        return !Sql.list("select from region where name = ? for key share", row -> true, name)
                .isEmpty();
    }

    /**
     * Deletes a region with its terrain, and tells whether there was one.
     *
     * @param veto runs when no mission can take the region up any more, and throws to keep it
     */
    public static boolean delete(String name, Runnable veto) {
        AtomicBoolean existed = new AtomicBoolean();
        StoredFiles.change(() -> {
            existed.set(Sql.update("delete from region where name = ?", name) > 0);
            veto.run();
        });
        return existed.get();
    }

    static void save(Region region, UUID file) {
        Envelope box = region.bounds();
        Sql.update("""
                insert into region (name, file_id, fingerprint, fictional, bounds) values (?, ?, ?, ?, ?)
                on conflict (name) do update set file_id = excluded.file_id, fingerprint = excluded.fingerprint,
                    fictional = excluded.fictional, bounds = excluded.bounds""", region.name(), file, region.fingerprint(), region.fictional(), new double[] {
            box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()
        });
    }

    private static StoredRegion read(ResultSet row) throws SQLException {
        Double[] box = (Double[]) row.getArray("bounds").getArray();
        return new StoredRegion(
                row.getString("name"),
                row.getObject("file_id", UUID.class),
                row.getString("fingerprint"),
                row.getBoolean("fictional"),
                new Envelope(box[0], box[2], box[1], box[3]));
    }
}
