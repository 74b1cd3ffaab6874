package dev.roost.execution.live;

import dev.roost.geo.Surface;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Unserved;
import dev.roost.roads.Roads;
import java.util.List;

/**
 * A plan as a crew's reports leave it: real times behind, shifted times ahead. Whatever is reported lies before the
 * present and nothing else does, so a {@link dev.roost.execution.Snapshot} of it shows the reported state.
 *
 * @param needsReplan whether tasks are left over, or sorties ahead have lost some of theirs
 */
public record FieldPlan(Plan plan, boolean needsReplan) {
    /** Parts a report from the present, and the present from an overdue landing. */
    public static final double MOMENT_S = 0.001;

    /**
     * Works out the plan at a moment after every report.
     *
     * @param outline whose stops and sorties include the reported ones; its times do not matter
     */
    public static FieldPlan of(
            Scenario scenario,
            Plan outline,
            Reports reports,
            Circumstances circumstances,
            boolean aborted,
            double nowS,
            Roads roads) {
        boolean isHome = reports.hasHappened(Step.HOME);
        Pruning pruning = new Pruning(scenario, outline, reports, aborted || isHome);
        FieldTimes times = new FieldTimes(scenario, reports, circumstances, nowS, roads);
        pruning.stops().forEach(times::stopAt);
        times.driveHome();
        Leftover leftover = aborted ? Leftover.ABORTED : isHome ? Leftover.NOT_FLOWN : Leftover.DEFERRED;
        List<Unserved> unserved = leftover.of(scenario.tasks(), times.stops(), outline.unserved());
        return new FieldPlan(
                Plans.of(outline.strategy(), times.drives(), times.stops(), unserved, Surface.of(scenario.crs())),
                leftover == Leftover.DEFERRED
                        && (pruning.tookFromTheFuture()
                                || unserved.stream()
                                        .anyMatch(task -> task.reason().equals(Unserved.DEFERRED))));
    }
}
