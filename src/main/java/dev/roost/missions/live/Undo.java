package dev.roost.missions.live;

import dev.roost.execution.live.Amendments;
import dev.roost.execution.live.Reports;
import dev.roost.execution.live.Step;
import dev.roost.missions.store.MissionEntity;
import dev.roost.missions.store.PlanVersionEntity;
import dev.roost.missions.store.ReportRows;
import dev.roost.model.Plan;
import java.util.List;

/**
 * The stops and sorties that an undo leaves: what is flown stays, and what the report upset comes back.
 *
 * @param isOutdated whether the mission has changed since the part that came back was planned
 */
record Undo(Plan outline, boolean isOutdated) {
    /** Takes the rows as they were before the undo. */
    static Undo of(Running running, Plan latest, List<ReportRows.Row> rows, ReportRows.Row row) {
        MissionEntity mission = running.mission();
        Reports after = running.reports();
        Plan kept = Amendments.undoing(latest, row.report(), running.scenario());
        int index = rows.indexOf(row);
        if (after.stopsLeft() < ReportRows.standing(rows).stopsLeft()) {
            // Of several mistaken taps in a row, it was the first that gave up the stop's sorties.
            for (int i = index; i == index || (i >= 0 && rows.get(i).undone()); i--) {
                Undo undo = restoring(mission, kept, rows.get(i), after);
                if (undo.hasSortiesToLaunchAt(after.stopsLeft() + 1, after)) {
                    return undo;
                }
            }
            return restoring(mission, kept, row, after);
        }
        boolean isLast = rows.stream().skip(index + 1L).allMatch(ReportRows.Row::undone);
        Step step = row.report().step();
        if (after.hasHappened(step) || step.stop() <= after.stopsLeft() || !(isLast || row.replaced())) {
            return new Undo(kept, false);
        }
        Undo undo = restoring(mission, kept, row, after);
        return row.replaced() || !undo.isOutdated ? undo : new Undo(kept, true);
    }

    private static Undo restoring(MissionEntity mission, Plan kept, ReportRows.Row row, Reports after) {
        PlanVersionEntity before =
                PlanVersionEntity.numbered(mission, row.version()).orElseThrow();
        return new Undo(Amendments.restoring(kept, before.loadPlan(), after), before.revision < mission.brokenRevision);
    }

    private boolean hasSortiesToLaunchAt(int stop, Reports reports) {
        return stop <= outline.stops().size()
                && !Step.launches(stop, outline.stops().get(stop - 1)).keySet().stream()
                        .allMatch(reports::hasHappened);
    }
}
