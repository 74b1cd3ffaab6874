package dev.roost.missions.planning;

import dev.roost.missions.events.EventLog;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.PlanningState;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.missions.store.Sql;
import dev.roost.model.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The database's side of planning: what is waiting, and which results may still be published. */
@ApplicationScoped
@Transactional
class PlanningLedger {
    List<UUID> waiting() {
        return Sql.list(
                "select id from mission where planning_state = 'WORKING' order by updated_at",
                row -> row.getObject(1, UUID.class));
    }

    /** Empty if the mission is gone or needs no plan. */
    Optional<PlanningOrder> order(UUID id) {
        return MissionEntity.lockedForReading(id)
                .filter(mission -> mission.planningState == PlanningState.WORKING)
                .map(mission -> new PlanningOrder(id, mission.revision, ScenarioStore.load(mission), mission.region));
    }

    /**
     * Stores a plan as the next version, unless a later revision has a plan already.
     *
     * @param last whether the search has ended; until then it may publish better plans for the same order
     */
    void publish(PlanningOrder order, Plan plan, boolean last) {
        MissionEntity.lockedForChange(order.mission()).ifPresent(mission -> {
            long planned = PlanVersionEntity.latest(mission)
                    .map(version -> version.revision)
                    .orElse(0L);
            if (planned > order.revision()) {
                return;
            }
            String reason = PlanReason.of(EventLog.changesBetween(mission, planned, order.revision()));
            EventLog.planned(mission, PlanVersionEntity.append(mission, order.revision(), reason, plan));
            if (last && mission.wantedRevision <= order.revision()) {
                EventLog.planning(mission, PlanningState.IDLE, null);
            }
        });
    }

    /** Shows a failure, unless a later change has brought another try. */
    void fail(PlanningOrder order, String detail) {
        MissionEntity.lockedForChange(order.mission())
                .filter(mission -> mission.planningState == PlanningState.WORKING)
                .filter(mission -> mission.wantedRevision <= order.revision())
                .ifPresent(mission -> EventLog.planning(mission, PlanningState.FAILED, detail));
    }
}
