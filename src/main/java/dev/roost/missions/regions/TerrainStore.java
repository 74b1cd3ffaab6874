package dev.roost.missions.regions;

import dev.roost.formats.terrain.HgtFiles;
import dev.roost.geo.terrain.Terrain;
import dev.roost.geo.terrain.TileName;
import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.jobs.CoalescingRunner;
import dev.roost.missions.jobs.DaemonThreads;
import dev.roost.missions.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Each region's .hgt tiles. The database keeps them, and this server copies one to its disk when it first reads it. */
@ApplicationScoped
public class TerrainStore {
    private final Staging staging;
    private final EventNotifications notifications;
    private final Path copies;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(DaemonThreads.named("terrain-copies"));

    TerrainStore(Staging staging, EventNotifications notifications, @ConfigProperty(name = "roost.data") Path data) {
        this.staging = staging;
        this.notifications = notifications;
        this.copies = data.resolve("terrain");
    }

    public void start() {
        Runnable tidier = new CoalescingRunner(thread, this::discardUnusedCopies);
        notifications.watch(RegionCache.TOPIC, tidier);
        tidier.run();
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdown();
    }

    /** In order of name. */
    public Set<String> tileNames(String region) {
        return files(region).keySet();
    }

    /** Stores every tile in an upload, or none. False if there is no such region. */
    public boolean add(String region, String fileName, byte[] content) {
        return staging.withFolder(folder -> {
            AtomicBoolean exists = new AtomicBoolean();
            StoredFiles.change(() -> {
                exists.set(StoredRegion.hold(region));
                if (exists.get()) {
                    // A GeoTIFF is merged into the tiles so far, so two uploads at once would lose one's heights.
                    Sql.list("select pg_advisory_xact_lock(hashtextextended(?, 0))", row -> true, "terrain " + region);
                    addAll(region, folder, fileName, content);
                }
            });
            return exists.get();
        });
    }

    public void remove(String region, TileName tile) {
        StoredFiles.change(
                () -> Sql.update("delete from terrain_tile where region = ? and name = ?", region, tile.toString()));
    }

    public Terrain open(@Nullable String region) {
        Map<String, UUID> files = region == null ? Map.of() : files(region);
        return files.isEmpty() ? Terrain.UNKNOWN : HgtFiles.open(copiesOf(files));
    }

    private Function<TileName, Optional<Path>> copiesOf(Map<String, UUID> files) {
        return tile -> Optional.ofNullable(files.get(tile.toString())).map(file -> copy(file, tile));
    }

    private void addAll(String region, Path folder, String fileName, byte[] content) {
        try {
            HgtFiles.add(folder, fileName, content, copiesOf(files(region)))
                    .forEach(tile -> save(region, tile, folder.resolve(tile + ".hgt")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void save(String region, TileName tile, Path file) {
        Sql.update(
                "insert into terrain_tile (region, name, file_id) values (?, ?, ?) "
                        + "on conflict (region, name) do update set file_id = excluded.file_id",
                region,
                tile.toString(),
                StoredFiles.store(file));
    }

    private static Map<String, UUID> files(String region) {
        Map<String, UUID> files = new TreeMap<>();
        QuarkusTransaction.joiningExisting()
                .call(() -> Sql.list(
                        "select name, file_id from terrain_tile where region = ?",
                        row -> Map.entry(row.getString(1), row.getObject(2, UUID.class)),
                        region))
                .forEach(tile -> files.put(tile.getKey(), tile.getValue()));
        return files;
    }

    private Path copy(UUID file, TileName tile) {
        Path copy = copies.resolve(file.toString()).resolve(tile + ".hgt");
        return Files.exists(copy)
                ? copy
                : staging.withFolder(folder -> {
                    Path whole = StoredFiles.fetch(file, folder.resolve("tile"));
                    Files.createDirectories(copy.getParent());
                    return Files.move(whole, copy, StandardCopyOption.ATOMIC_MOVE);
                });
    }

    private void discardUnusedCopies() {
        try (Stream<Path> listing = Files.list(Files.createDirectories(copies))) {
            List<Path> folders = listing.toList();
            List<String> used = QuarkusTransaction.requiringNew()
                    .call(() -> Sql.list("select file_id::text from terrain_tile", row -> row.getString(1)));
            folders.stream()
                    .filter(folder -> !used.contains(folder.getFileName().toString()))
                    .forEach(Staging::discard);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
