package dev.roost.missions.live;

import dev.roost.execution.Simulation;
import dev.roost.missions.editing.MissionChange;
import dev.roost.missions.editing.MissionEditor;
import dev.roost.missions.jobs.DaemonThreads;
import dev.roost.missions.planning.MissionRoads;
import dev.roost.missions.requests.MissingException;
import dev.roost.missions.store.MissionStatus;
import dev.roost.missions.store.Outage;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.Sql;
import dev.roost.missions.store.TaskRows;
import dev.roost.missions.tasks.TaskIntake;
import dev.roost.model.Plan;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/**
 * Does what the clocks call for: reveals the tasks whose time has come, notes a rehearsal's visits, and completes it.
 * All it knows is in the database, and a rehearsal's clock waits for it, so any server may do this, however late.
 */
@ApplicationScoped
public class MissionTimer {
    private static final Logger LOG = Logger.getLogger(MissionTimer.class);
    private static final long TICK_MS = 100;
    private static final int ATTENDANTS = 3;
    /** How often visits are noted, and clocks that another server set going are looked for. */
    private static final int TICKS_A_ROUND = 50;

    private static final String GOING = """
            select id, mode = 'REHEARSAL', clock_s + speed * extract(epoch from clock_timestamp() - clock_at) >= due_s
                and wanted_revision <= (
                    select revision from plan_version where mission_id = mission.id and version = last_version)
            from run join mission using (id) where clock_at is not null and due_s is not null""";

    private record Going(UUID mission, boolean isRehearsal, boolean isDue) {}

    private final MissionEditor editor;
    private final MissionRoads missionRoads;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("mission-timer"));
    private final AtomicBoolean awake = new AtomicBoolean(true);
    /** Each mission is attended apart, so that one whose row is locked for long holds up no other. */
    private final ExecutorService attendants =
            Executors.newFixedThreadPool(ATTENDANTS, DaemonThreads.named("attendant"));

    private final Set<UUID> attended = ConcurrentHashMap.newKeySet();
    private long ticks;

    MissionTimer(MissionEditor editor, MissionRoads missionRoads) {
        this.editor = editor;
        this.missionRoads = missionRoads;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A tick reports its own failures.
    public void start() {
        thread.scheduleWithFixedDelay(this::tick, 0, TICK_MS, TimeUnit.MILLISECONDS);
    }

    void wake() {
        awake.set(true);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdown();
        attendants.shutdown();
    }

    private void tick() {
        boolean isRound = ticks++ % TICKS_A_ROUND == 0;
        if (!awake.getAndSet(false) && !isRound) {
            return;
        }
        try {
            Sql.RowReader<Going> reader =
                    row -> new Going(row.getObject(1, UUID.class), row.getBoolean(2), row.getBoolean(3));
            for (Going going : QuarkusTransaction.requiringNew().call(() -> Sql.list(GOING, reader))) {
                wake();
                if ((going.isDue() || (isRound && going.isRehearsal())) && attended.add(going.mission())) {
                    attendants.execute(() -> attend(going.mission(), isRound));
                }
            }
        } catch (RuntimeException e) {
            LOG.debug("Could not read the clocks", e);
        }
    }

    private void attend(UUID id, boolean notesVisits) {
        try {
            editor.edit(id, change -> attend(change, notesVisits));
        } catch (MissingException e) {
            LOG.debugf("Mission %s was deleted while it ran", id);
        } catch (RuntimeException e) {
            boolean isNews = notesVisits && !thread.isShutdown() && !Outage.explains(e);
            LOG.logf(isNews ? Logger.Level.WARN : Logger.Level.DEBUG, e, "Mission %s could not be moved on", id);
        } finally {
            attended.remove(id);
        }
    }

    private boolean attend(MissionChange change, boolean notesVisits) {
        Running running = Running.of(change.mission(), missionRoads);
        RunEntity run = running.run();
        if (!running.isPlanned() || !(run.isDue() || notesVisits)) {
            return false;
        }
        Plan plan = running.latest().loadPlan();
        if (run.isDue()) {
            int arrived = TaskRows.arrivedBetween(change.mission(), run.knownS, run.nowS());
            if (arrived > 0) {
                change.extend(TaskIntake.count(arrived) + " arrived", Map.of());
            } else if (Double.isFinite(Simulation.nextLookAtDeferredS(plan, run.nowS()))) {
                change.extend("Waiting tasks planned", Map.of());
            } else if (run.isRehearsal() && run.nowS() >= plan.totalS()) {
                running.enter(MissionStatus.COMPLETED, "Completed");
            } else {
                run.follow(plan);
            }
        }
        running.record(plan);
        return true;
    }
}
