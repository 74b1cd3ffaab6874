package dev.roost.missions.queries;

import dev.roost.execution.live.FlightWarning;
import dev.roost.execution.live.PlanChanges;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.model.Position;
import java.time.Instant;
import java.util.List;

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
        int unserved,
        String cause,
        double fromS,
        double urgencyCostS,
        Changes changes,
        List<FlightWarning> warnings) {
    /** How it differs from the version before. */
    public record Changes(double finishS, List<Integer> stops, List<Place> dropped, boolean reordered) {
        static Changes of(PlanChanges changes) {
            return new Changes(
                    changes.finishS(),
                    changes.stops(),
                    changes.dropped().stream()
                            .map(place -> new Place(place.id(), place.at()))
                            .toList(),
                    changes.reordered());
        }
    }

    /** Where a stop was. */
    public record Place(String parking, Position at) {}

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
                plan.unserved,
                plan.cause.label(),
                plan.fromS,
                plan.urgencyCostS,
                Changes.of(plan.planChanges()),
                plan.flightWarnings());
    }
}
