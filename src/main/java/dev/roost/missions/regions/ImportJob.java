package dev.roost.missions.regions;

import dev.roost.missions.jobs.Job;
import dev.roost.missions.jobs.JobQueue;
import dev.roost.missions.store.Outage;
import dev.roost.roads.GeofabrikSource;
import dev.roost.roads.ImportProgress;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Makes a region of an uploaded file, or of one that it downloads. */
@ApplicationScoped
class ImportJob implements Job {
    private static final Logger LOG = Logger.getLogger(ImportJob.class);
    private static final double DOWNLOAD_SHARE = 0.4;
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(250);

    private final RegionCache cache;
    private final Staging staging;
    private final GeofabrikSource geofabrik;

    ImportJob(RegionCache cache, Staging staging, GeofabrikSource geofabrik) {
        this.cache = cache;
        this.staging = staging;
        this.geofabrik = geofabrik;
    }

    @Produces
    @Singleton
    static GeofabrikSource configuredSource(@ConfigProperty(name = "roost.geofabrik.url") URI url) {
        return new GeofabrikSource(url);
    }

    @Override
    public JobQueue queue() {
        return JobQueue.IMPORT;
    }

    @Override
    public int threads() {
        return 1;
    }

    /** It needs no lock, since an import's job is added only once. */
    @Override
    public boolean isPending(UUID id) {
        return unfinished(id).isPresent();
    }

    @Override
    public void fail(UUID id, String reason) {
        unfinished(id).ifPresent(order -> order.fail(reason));
    }

    @Override
    public void run(UUID id, BooleanSupplier isRecalled) {
        unfinished(id).ifPresent(order -> {
            try {
                staging.withFolder(folder -> build(order, folder));
                order.delete();
            } catch (RuntimeException | OutOfMemoryError e) {
                if (isRecalled.getAsBoolean() || Outage.explains(e)) {
                    throw e;
                }
                order.fail(ImportFailure.describe(order.name(), e));
            }
        });
    }

    private Path build(RegionImport order, Path folder) throws IOException {
        GeofabrikSource.Extract extract = order.extract();
        Path file = extract == null
                ? StoredFiles.fetch(Objects.requireNonNull(order.file()), folder.resolve("upload"))
                : geofabrik.download(extract, folder, reporter(order, 0, DOWNLOAD_SHARE));
        cache.add(order.name(), file, order.file(), reporter(order, extract == null ? 0 : DOWNLOAD_SHARE, 1));
        return file;
    }

    private static Optional<RegionImport> unfinished(UUID id) {
        return RegionImport.all().stream()
                .filter(order -> order.id().equals(id) && order.failure() == null)
                .findFirst();
    }

    /** Tells every server of each new step, and of progress within one a few times a second. */
    private static Consumer<ImportProgress> reporter(RegionImport order, double from, double to) {
        AtomicLong nextNanos = new AtomicLong(System.nanoTime());
        AtomicReference<String> toldStep = new AtomicReference<>("");
        return progress -> {
            // A download's step has the amount after a colon.
            String step = progress.step().replaceFirst(":.*", "");
            if (!step.equals(toldStep.getAndSet(step)) || System.nanoTime() - nextNanos.get() >= 0) {
                try {
                    order.show(new ImportProgress(progress.step(), from + (to - from) * progress.share()));
                } catch (RuntimeException e) {
                    LOG.debug("The import goes on, though its progress could not be stored", e);
                }
                nextNanos.set(System.nanoTime() + BETWEEN_REPORTS.toNanos());
            }
        };
    }
}
