package dev.roost.missions.planning;

import dev.roost.execution.live.FlightWarning;
import dev.roost.execution.live.PlanChanges;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanOrigin;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.RunEntity;
import dev.roost.missions.store.ScenarioStore;
import dev.roost.model.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a plan a locked mission's latest, and tells those who watch. */
public final class Publisher {
    private Publisher() {}

    /** Its changes are told against {@code before}, the version that it replaces. */
    public static PlanVersionEntity publish(
            MissionEntity mission, PlanOrigin origin, @Nullable Plan before, Plan plan) {
        // An undone report can take a field run's present back, but versions take over in their order.
        double fromS = Math.max(
                RunEntity.nowS(mission),
                PlanVersionEntity.latest(mission).map(last -> last.fromS).orElse(0.0));
        PlanChanges changes = before == null ? null : PlanChanges.between(before, plan);
        List<FlightWarning> warnings = RunEntity.of(mission)
                .map(RunEntity::circumstances)
                .filter(circumstances -> FlightWarning.mayArise(plan, fromS, circumstances))
                .map(circumstances -> FlightWarning.of(ScenarioStore.load(mission), plan, fromS, circumstances))
                .orElse(List.of());
        PlanVersionEntity version = PlanVersionEntity.append(mission, origin, fromS, changes, warnings, plan);
        EventLog.planned(mission, version);
        return version;
    }
}
