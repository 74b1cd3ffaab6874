package dev.roost.missions;

import dev.roost.missions.events.EventNotifications;
import dev.roost.missions.jobs.Workers;
import dev.roost.missions.queries.MissionQueries;
import dev.roost.missions.queries.MissionSummary;
import dev.roost.missions.regions.RegionCache;
import dev.roost.missions.regions.Staging;
import dev.roost.missions.store.PlanningState;
import dev.roost.missions.store.Sql;
import dev.roost.roads.demo.Demo;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Gives a new database the demo region and its mission, once: whoever deletes them does not get them back. */
@ApplicationScoped
public class DemoSetup {
    private static final Logger LOG = Logger.getLogger(DemoSetup.class);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

    private final RegionCache regions;
    private final Staging staging;
    private final Missions missions;
    private final MissionQueries queries;
    private final Workers workers;
    private final EventNotifications notifications;

    DemoSetup(
            RegionCache regions,
            Staging staging,
            Missions missions,
            MissionQueries queries,
            Workers workers,
            EventNotifications notifications) {
        this.regions = regions;
        this.staging = staging;
        this.missions = missions;
        this.queries = queries;
        this.workers = workers;
        this.notifications = notifications;
    }

    /** Returns when the demo has its plan, since it is the first thing anyone sees. */
    public void makeOnce() {
        if (!QuarkusTransaction.requiringNew()
                .call(() -> Sql.list("select from milestone where name = 'demo'", row -> true)
                        .isEmpty())) {
            return;
        }
        LOG.info("First start: building the demo region");
        if (regions.find(Demo.REGION).isEmpty()) {
            addRegion();
        }
        Optional<UUID> created = QuarkusTransaction.requiringNew()
                .call(() -> Sql.update("insert into milestone (name) values ('demo') on conflict do nothing") == 0
                        ? Optional.<UUID>empty()
                        : Optional.of(missions.store(Demo.scenario()).id));
        created.filter(id -> workers.isWorker()).ifPresent(this::awaitPlan);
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
