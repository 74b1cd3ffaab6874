package dev.roost.missions;

import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.jobs.Workers;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.regions.RegionCache;
import dev.roost.missions.regions.Staging;
import dev.roost.missions.regions.StoredRegion;
import dev.roost.missions.regions.TerrainStore;
import dev.roost.missions.store.PlanningState;
import dev.roost.missions.store.Sql;
import dev.roost.roads.demo.Demo;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Gives a database the demo region, its terrain and its mission, once: whoever deletes them does not get them back. */
@ApplicationScoped
public class DemoSetup {
    private static final Logger LOG = Logger.getLogger(DemoSetup.class);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
    private static final String DEMO = "demo";
    /** A milestone of its own, because release 1.0.0 stored the region without terrain. */
    private static final String TERRAIN = "demo-terrain";

    private final RegionCache regions;
    private final TerrainStore terrain;
    private final Staging staging;
    private final Missions missions;
    private final MissionQueries queries;
    private final Workers workers;
    private final EventNotifications notifications;

    DemoSetup(
            RegionCache regions,
            TerrainStore terrain,
            Staging staging,
            Missions missions,
            MissionQueries queries,
            Workers workers,
            EventNotifications notifications) {
        this.regions = regions;
        this.terrain = terrain;
        this.staging = staging;
        this.missions = missions;
        this.queries = queries;
        this.workers = workers;
        this.notifications = notifications;
    }

    /** Returns when the demo has its plan, since it is the first thing anyone sees. */
    public void makeOnce() {
        boolean isFirstStart = !isPassed(DEMO);
        if (isFirstStart) {
            LOG.info("First start: building the demo region");
            if (regions.find(Demo.REGION).isEmpty()) {
                addRegion();
            }
        }
        if (!isPassed(TERRAIN)) {
            addTerrain();
            QuarkusTransaction.requiringNew().run(() -> pass(TERRAIN));
        }
        if (isFirstStart) {
            Optional<UUID> created = QuarkusTransaction.requiringNew()
                    .call(() -> pass(DEMO) ? Optional.of(missions.store(Demo.scenario()).id) : Optional.<UUID>empty());
            created.filter(id -> workers.isWorker()).ifPresent(this::awaitPlan);
        }
    }

    private static boolean isPassed(String milestone) {
        return QuarkusTransaction.requiringNew()
                .call(() -> !Sql.list("select from milestone where name = ?", row -> true, milestone)
                        .isEmpty());
    }

    /** False if another server was first. */
    private static boolean pass(String milestone) {
        return Sql.update("insert into milestone (name) values (?) on conflict do nothing", milestone) > 0;
    }

    /** A real region that is called "demo" gets none, and a tile that someone has added stays. */
    private void addTerrain() {
        if (StoredRegion.named(Demo.REGION).filter(StoredRegion::fictional).isEmpty()) {
            return;
        }
        Set<String> held = terrain.tileNames(Demo.REGION);
        Demo.terrain().forEach((tile, content) -> {
            if (!held.contains(tile.toString())) {
                terrain.add(Demo.REGION, tile + ".hgt", content);
            }
        });
    }

    private void addRegion() {
        staging.withFolder(folder -> {
            Path file = folder.resolve("demo.osm");
            Demo.writeOsm(file);
            regions.add(Demo.REGION, file, progress -> {});
            return file;
        });
    }

    private void awaitPlan(UUID id) {
        Semaphore news = new Semaphore(0);
        Runnable watcher = news::release;
        notifications.watch(id, watcher);

        try {
            while (isUnplanned(queries.summary(id))) {
                if (!news.tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            notifications.unwatch(id, watcher);
        }
    }

    private static boolean isUnplanned(MissionSummary mission) {
        return mission.plan() == null && mission.planning().state().equals(PlanningState.WORKING.label());
    }
}
