package dev.roost.missions.queries;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.RunEntity;
import dev.roost.model.Capture;
import dev.roost.model.Fleet;
import dev.roost.model.Position;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A mission without its tasks and geometry.
 *
 * @param reachM how far from the truck a task without dwell can lie
 */
public record MissionSummary(
        UUID id,
        String name,
        String status,
        @Nullable String region,
        String crs,
        Position base,
        Fleet fleet,
        Capture capture,
        double reachM,
        Instant createdAt,
        Instant updatedAt,
        int taskCount,
        long revision,
        Progress planning,
        @Nullable PlanSummary plan,
        double thresholdS,
        List<String> lockedParking,
        @Nullable RunSummary run) {

    /** Where planning stands, with the cause if it failed. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Progress(String state, @Nullable String detail) {}

    public static MissionSummary of(MissionEntity mission) {
        Fleet fleet = mission.toFleet();
        return new MissionSummary(
                mission.id,
                mission.name,
                mission.status.label(),
                mission.region,
                mission.crs.name().toLowerCase(Locale.ROOT),
                mission.basePosition(),
                fleet,
                mission.toCapture(),
                fleet.reachM(0),
                mission.createdAt,
                mission.updatedAt,
                mission.taskCount,
                mission.revision,
                new Progress(mission.planningState.label(), mission.planningDetail),
                PlanVersionEntity.latest(mission)
                        .map(version -> PlanSummary.of(mission, version))
                        .orElse(null),
                mission.thresholdS,
                List.of(mission.lockedParking),
                RunEntity.of(mission).map(run -> RunSummary.of(mission, run)).orElse(null));
    }
}
