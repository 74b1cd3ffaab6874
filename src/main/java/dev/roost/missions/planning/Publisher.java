package dev.roost.missions.planning;

import dev.roost.execution.live.Circumstances;
import dev.roost.execution.live.FieldWarnings;
import dev.roost.execution.live.FlightWarning;
import dev.roost.execution.live.PlanChanges;
import dev.roost.missions.events.EventLog;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanOrigin;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.ReportRows;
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
        double fromS = RunEntity.nowS(mission);
        PlanChanges changes = before == null ? null : PlanChanges.between(before, plan);
        List<FlightWarning> warnings =
                RunEntity.of(mission).map(run -> warnings(mission, run, plan)).orElse(List.of());
        PlanVersionEntity version = PlanVersionEntity.append(mission, origin, fromS, changes, warnings, plan);
        EventLog.planned(mission, version);
        return version;
    }

    private static List<FlightWarning> warnings(MissionEntity mission, RunEntity run, Plan plan) {
        Circumstances circumstances = run.circumstances();
        if (run.isRehearsal()) {
            return FlightWarning.mayArise(plan, run.nowS(), circumstances)
                    ? FlightWarning.of(ScenarioStore.load(mission), plan, run.nowS(), circumstances)
                    : List.of();
        }
        List<ReportRows.Row> rows = ReportRows.all(mission);
        return FieldWarnings.of(
                ScenarioStore.load(mission),
                plan,
                ReportRows.standing(rows),
                circumstances,
                run.nowS(),
                launch -> ReportRows.plansInHand(mission, rows, launch)
                        .filter(version -> version.revision < mission.brokenRevision)
                        .flatMap(version -> launch.sortieIn(version.loadPlan()).stream())
                        .toList());
    }
}
