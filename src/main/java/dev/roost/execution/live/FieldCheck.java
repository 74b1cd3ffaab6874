package dev.roost.execution.live;

import dev.roost.check.Past;
import dev.roost.check.PlanChecker;
import dev.roost.check.SortieCheck;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Unserved;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds a {@link FieldPlan} to the checker. A report or an undo can bring in parts of a plan made under other rules. */
public record FieldCheck(Scenario scenario, Circumstances circumstances, double nowS) {
    /** Without the sorties ahead that the present rules forbid. The rest must then be timed again. */
    public Plan flyablePart(Plan plan) {
        SortieCheck check = new SortieCheck(scenario, nowS);
        List<Integer> available = circumstances.available(scenario.fleet());
        return Plans.withStops(
                plan,
                plan.stops().stream()
                        .map(stop -> flyablePart(stop, check, available))
                        .toList());
    }

    /** What was launched only has to hang together. Why a task is left out is the planner's to say. */
    public List<String> violations(Plan plan) {
        Set<Sortie> launched = plan.sorties().stream().filter(this::isLaunched).collect(Collectors.toSet());
        List<Unserved> excused = plan.unserved().stream()
                .map(left -> new Unserved(left.task(), Unserved.DEFERRED, left.detail()))
                .toList();
        return PlanChecker.violations(
                scenario,
                new Plan(
                        plan.strategy(),
                        plan.totalS(),
                        plan.truckM(),
                        plan.droneM(),
                        plan.drives(),
                        plan.stops(),
                        excused),
                PlanChecker.Scope.UNDER_WAY,
                new Past(nowS, launched));
    }

    private Stop flyablePart(Stop stop, SortieCheck check, List<Integer> available) {
        boolean isOpen = check.allowsParkingAt(stop);
        return Plans.withSorties(
                stop,
                stop.sorties().stream()
                        .filter(sortie -> isLaunched(sortie)
                                || (isOpen && available.contains(sortie.drone()) && check.allows(sortie)))
                        .toList());
    }

    private boolean isLaunched(Sortie sortie) {
        return sortie.launchS() < nowS;
    }
}
