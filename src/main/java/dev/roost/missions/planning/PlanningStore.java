package dev.roost.missions.planning;

import dev.roost.execution.Outcome;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.jobs.JobQueue;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanOrigin;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.PlanningState;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.Sql;
import dev.roost.model.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The database's side of planning: what is waiting, and which results may still be published. */
@ApplicationScoped
@Transactional
class PlanningStore {
    private final double usualSeconds;

    PlanningStore(@ConfigProperty(name = "roost.search.seconds") double usualSeconds) {
        this.usualSeconds = usualSeconds;
    }

    /**
     * Which search a mission wants, and whether the operator has had enough of it.
     *
     * @param searchNumber past every real one if the mission is gone or needs no plan
     */
    record Wish(long searchNumber, boolean isStopped) {}

    Wish wish(UUID id) {
        return Sql.list(
                        "select search_number, search_s = 0 from mission where id = ? and planning_state = 'WORKING'",
                        row -> new Wish(row.getLong(1), row.getBoolean(2)),
                        id)
                .stream()
                .findFirst()
                .orElse(new Wish(Long.MAX_VALUE, false));
    }

    long waiting() {
        return JobQueue.PLANNING.waiting();
    }

    /** Locks the mission. */
    boolean needsPlan(UUID id) {
        return working(id).isPresent();
    }

    /**
     * The next stage. Empty if the mission is gone or needs no plan.
     *
     * @param spentS how long the search with this number has taken so far
     */
    Optional<PlanningOrder> order(UUID id, long searchNumber, double spentS) {
        return working(id)
                .map(mission ->
                        PlanningOrder.of(mission, usualSeconds, mission.searchNumber == searchNumber ? spentS : 0));
    }

    /**
     * Stores a plan as the next version, unless the mission has moved on in a way that the plan does not know.
     *
     * @param version the number of {@code before}, the plan that it is to replace
     */
    boolean publish(PlanningOrder order, int version, @Nullable Plan before, Outcome outcome) {
        MissionEntity mission = working(order.mission()).orElse(null);
        if (mission == null || mission.lastVersion != version || !stillHolds(order, mission)) {
            return false;
        }
        Optional<PlanVersionEntity> latest = PlanVersionEntity.latest(mission);
        long planned = latest.map(last -> last.revision).orElse(0L);
        PlanOrigin origin = order.mends()
                ? new PlanOrigin(
                        PlanOrigin.Cause.CHANGE,
                        order.revision(),
                        PlanReason.of(EventLog.changesBetween(mission, planned, order.revision())),
                        outcome.urgencyCostS())
                : new PlanOrigin(
                        PlanOrigin.Cause.SEARCH,
                        order.revision(),
                        "Better plan found",
                        latest.orElseThrow().urgencyCostS);
        Publisher.publish(mission, origin, before, outcome.plan());
        RunEntity.of(mission).ifPresent(run -> {
            run.knownS = order.knownS();
            run.startVersion = run.startVersion == 0 ? mission.lastVersion : run.startVersion;
            run.follow(outcome.plan());
        });
        return true;
    }

    /**
     * Ends the search, unless another has been asked for since.
     *
     * @param urgencyCostS which only a finished search can tell
     */
    boolean finish(PlanningOrder order, @Nullable Double urgencyCostS) {
        Optional<MissionEntity> current = current(order);
        current.ifPresent(mission -> {
            if (urgencyCostS != null) {
                PlanVersionEntity.correctUrgencyCost(mission, urgencyCostS);
            }
            mission.thorough = false;
            EventLog.planning(mission, PlanningState.IDLE, null);
        });
        return current.isPresent();
    }

    /** Shows a failure, unless a later change has brought another try. */
    void fail(PlanningOrder order, String detail) {
        current(order).ifPresent(mission -> EventLog.planning(mission, PlanningState.FAILED, detail));
    }

    /** Shows a failure of whatever the mission is waiting for. */
    void fail(UUID id, String detail) {
        working(id).ifPresent(mission -> EventLog.planning(mission, PlanningState.FAILED, detail));
    }

    /** A mend that only lacks the newest tasks is still worth having: under a stream of them no other would come. */
    private static boolean stillHolds(PlanningOrder order, MissionEntity mission) {
        Optional<RunEntity> run = RunEntity.of(mission);
        return order.started() == run.isPresent()
                && order.revision() >= mission.brokenRevision
                && (order.mends() || order.searchNumber() == mission.searchNumber)
                && run.filter(RunEntity::isRehearsal).stream().allMatch(going -> going.nowS() <= order.fromS());
    }

    private static Optional<MissionEntity> current(PlanningOrder order) {
        return working(order.mission()).filter(mission -> mission.searchNumber == order.searchNumber());
    }

    private static Optional<MissionEntity> working(UUID id) {
        return MissionEntity.lockedForChange(id).filter(mission -> mission.planningState == PlanningState.WORKING);
    }
}
