package dev.roost.web.api;

import dev.roost.missions.ConflictException;
import dev.roost.missions.MissingException;
import dev.roost.missions.MissionQueries;
import dev.roost.missions.planning.DaemonThreads;
import dev.roost.model.BadInputException;
import dev.roost.roads.GeofabrikSource;
import dev.roost.roads.ImportProgress;
import dev.roost.roads.Regions;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Adds regions in the background, one at a time since an import takes much memory, and removes them. */
@ApplicationScoped
class RegionImports {
    private static final Logger LOG = Logger.getLogger(RegionImports.class);
    private static final double DOWNLOAD_SHARE = 0.4;

    private final Regions regions;
    private final RegionBoard board;
    private final MissionQueries missions;
    private final GeofabrikSource geofabrik;
    private final Staging staging;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(DaemonThreads.named("region-import"));

    RegionImports(
            Regions regions,
            RegionBoard board,
            MissionQueries missions,
            Staging staging,
            @ConfigProperty(name = "roost.geofabrik.url") URI geofabrikUrl) {
        this.regions = regions;
        this.board = board;
        this.missions = missions;
        this.staging = staging;
        this.geofabrik = new GeofabrikSource(geofabrikUrl);
    }

    /** Takes the file away from the request, which would delete it on ending. */
    synchronized RegionState upload(String name, Path uploaded) {
        requireNotImporting(name);
        Path folder = staging.newFolder();
        Path file = Staging.move(uploaded, folder.resolve("upload"));
        return queue(name, folder, () -> regions.add(name, file, progress(name, 0, 1)));
    }

    RegionState download(String geofabrikName, @Nullable String ownName) {
        GeofabrikSource.Extract extract = geofabrik.resolve(geofabrikName);
        String name = ownName == null ? extract.regionName() : ownName;
        synchronized (this) {
            requireNotImporting(name);
            Path folder = staging.newFolder();
            return queue(name, folder, () -> {
                Path file = geofabrik.download(extract, folder, progress(name, 0, DOWNLOAD_SHARE));
                regions.add(name, file, progress(name, DOWNLOAD_SHARE, 1));
            });
        }
    }

    /** Dismisses a failed import if there is one, which leaves any region it was to replace; else deletes. */
    synchronized void remove(String name) {
        requireNotImporting(name);
        if (board.importOf(name).isEmpty()) {
            if (regions.find(name).isEmpty()) {
                throw new MissingException("there is no region \"" + name + "\"");
            }
            long users = missions.countIn(name);
            if (users > 0) {
                throw new ConflictException("the region \"" + name + "\" is used by "
                        + (users == 1 ? "a mission; delete that" : users + " missions; delete them") + " first");
            }
            regions.remove(name);
        }
        board.clear(name);
    }

    void stop(@Observes ShutdownEvent event) {
        worker.shutdownNow();
    }

    private void requireNotImporting(String name) {
        if (board.importOf(name).filter(RegionState::stillImporting).isPresent()) {
            throw new ConflictException("the region \"" + name + "\" is still being imported; wait until that ends");
        }
    }

    private RegionState queue(String name, Path folder, Runnable job) {
        RegionState waiting = RegionState.importing(name, "Waiting its turn", 0);
        board.show(waiting);
        worker.execute(() -> {
            try {
                job.run();
                board.clear(name);
            } catch (RuntimeException | OutOfMemoryError e) {
                board.show(RegionState.failed(name, describe(name, e)));
            } finally {
                Staging.discard(folder);
            }
        });
        return waiting;
    }

    private Consumer<ImportProgress> progress(String name, double from, double to) {
        return progress ->
                board.show(RegionState.importing(name, progress.step(), from + (to - from) * progress.share()));
    }

    private static String describe(String name, Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "the server ran out of memory; give it more, or use a smaller extract";
        }
        if (!(failure instanceof BadInputException || failure instanceof CancellationException)) {
            LOG.errorf(failure, "Importing region %s failed", name);
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
