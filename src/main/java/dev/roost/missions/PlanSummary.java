package dev.roost.missions;

import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import java.time.Instant;

/**
 * A plan version's reason and figures.
 *
 * @param revision the mission's own while the plan is up to date, and otherwise the one it was planned from
 */
public record PlanSummary(
        int version,
        long revision,
        Instant createdAt,
        String reason,
        String strategy,
        double totalS,
        double truckM,
        double droneM,
        int stops,
        int sorties,
        int unserved) {

    static PlanSummary of(MissionEntity mission, PlanVersionEntity plan) {
        return new PlanSummary(
                plan.version,
                plan.revision >= mission.wantedRevision ? mission.revision : plan.revision,
                plan.createdAt,
                plan.reason,
                plan.strategy,
                plan.totalS,
                plan.truckM,
                plan.droneM,
                plan.stops,
                plan.sorties,
                plan.unserved);
    }
}
