package dev.roost.missions.regions;

import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.jobs.CoalescingRunner;
import dev.roost.missions.jobs.DaemonThreads;
import dev.roost.missions.jobs.NotYetException;
import dev.roost.missions.store.Outage;
import dev.roost.model.Position;
import dev.roost.roads.ImportProgress;
import dev.roost.roads.Region;
import dev.roost.roads.Regions;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** This server's roads and maps. They follow the database's regions, and are built again from there if they are lost. */
@ApplicationScoped
public class RegionCache {
    /** Announced when a region, an import or terrain changes, and when this server has built its copy. */
    public static final String TOPIC = "regions";

    private static final Logger LOG = Logger.getLogger(RegionCache.class);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);
    private static final Duration POLL = Duration.ofMillis(50);

    private final Regions local;
    private final Staging staging;
    private final EventNotifications notifications;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(DaemonThreads.named("region-cache"));
    private final Runnable follower = new CoalescingRunner(thread, this::follow);
    /** One build at a time, since each takes much memory. */
    private final Lock building = new ReentrantLock();
    /** By stored file, so that adding the region again brings another try. */
    private final Map<UUID, String> failures = new ConcurrentHashMap<>();

    RegionCache(Staging staging, EventNotifications notifications, @ConfigProperty(name = "roost.data") Path data) {
        this.local = new Regions(data.resolve("regions"));
        this.staging = staging;
        this.notifications = notifications;
    }

    /** Returns once this server has every region. */
    public void start() {
        notifications.watch(TOPIC, follower);
        follow();
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    /**
     * Waits a little for a region that another server has just added. One that is being replaced stays in use meanwhile.
     *
     * @throws NotYetException if this server is still building it
     */
    public Optional<Region> find(String name) {
        return local.find(name).or(() -> StoredRegion.named(name).map(this::await));
    }

    /** The region for a mission based here. */
    public Optional<Region> holding(Position at) {
        List<Region> near = StoredRegion.all().stream()
                .filter(stored -> Regions.mayHold(stored.bounds(), at))
                .map(stored -> local.find(stored.name()).orElseGet(() -> await(stored)))
                .toList();
        return Regions.holding(near, at);
    }

    public boolean hasBuilt(StoredRegion stored) {
        return local.find(stored.name())
                .filter(region -> region.fingerprint().equals(stored.fingerprint()))
                .isPresent();
    }

    /** Why this server could not build its copy. */
    public Optional<String> failureOf(StoredRegion stored) {
        return Optional.ofNullable(failures.get(stored.file()));
    }

    /** Builds a region from a file and, if that succeeds, gives it to all servers in place of any of that name. */
    public void add(String name, Path osmFile, Consumer<ImportProgress> progress) {
        add(name, osmFile, null, progress);
    }

    /** The same, where {@code stored} is the file's copy in the database if it has one already. */
    void add(String name, Path osmFile, @Nullable UUID stored, Consumer<ImportProgress> progress) {
        exclusively(() -> {
            Region region = local.add(name, osmFile, progress);
            try {
                if (StoredRegion.named(name).filter(this::hasBuilt).isEmpty()) {
                    StoredFiles.change(
                            () -> StoredRegion.save(region, stored == null ? StoredFiles.store(osmFile) : stored));
                }
            } finally {
                // If it was built but not saved, this takes it back.
                follower.run();
            }
        });
    }

    private void follow() {
        exclusively(() -> {
            List<StoredRegion> stored = StoredRegion.all();
            Set<String> names = stored.stream().map(StoredRegion::name).collect(Collectors.toSet());
            local.list().stream()
                    .map(Region::name)
                    .filter(name -> !names.contains(name))
                    .forEach(local::remove);
            stored.stream()
                    .filter(region -> !hasBuilt(region) && !failures.containsKey(region.file()))
                    .forEach(this::build);
        });
    }

    private void build(StoredRegion stored) {
        LOG.infof("Region %s: building this server's copy", stored.name());
        try {
            staging.withFolder(folder ->
                    local.add(stored.name(), StoredFiles.fetch(stored.file(), folder.resolve("source")), step -> {}));
        } catch (NotYetException e) {
            LOG.debugf("Region %s changed while it was fetched", stored.name());
        } catch (RuntimeException | OutOfMemoryError e) {
            if (e instanceof CancellationException || Outage.explains(e)) {
                throw e;
            }
            String failure = "this server could not build the region \"" + stored.name() + "\": "
                    + ImportFailure.describe(stored.name(), e) + ". It tries again when it is restarted";
            LOG.warn(failure);
            failures.put(stored.file(), failure);
        }
        notifications.wake(TOPIC);
    }

    private Region await(StoredRegion stored) {
        long endNanos = System.nanoTime() + LONGEST_WAIT.toNanos();
        while (local.find(stored.name()).isEmpty() && failureOf(stored).isEmpty() && System.nanoTime() - endNanos < 0) {
            LockSupport.parkNanos(POLL.toNanos());
        }
        return local.find(stored.name())
                .orElseThrow(() -> failureOf(stored)
                        .map(NotYetException::untilRestarted)
                        .orElseGet(() -> new NotYetException("this server is still building the region \""
                                + stored.name() + "\"; try again in a moment")));
    }

    private void exclusively(Runnable work) {
        building.lock();
        try {
            work.run();
        } finally {
            building.unlock();
        }
    }
}
