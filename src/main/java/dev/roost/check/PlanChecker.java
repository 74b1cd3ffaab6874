package dev.roost.check;

import dev.roost.model.Drive;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Lists the rules that a plan breaks. Stops and drives are numbered from 1, as on the map. */
public final class PlanChecker {
    /** The tasks that a plan must account for. */
    public enum Scope {
        /** Those known at time 0. */
        INITIAL,
        /** All of them. */
        FLOWN,
        /** All of them, but some may be deferred to a later replan. */
        UNDER_WAY
    }

    private PlanChecker() {}

    public static List<String> violations(Scenario scenario, Plan plan, Scope scope) {
        return violations(scenario, plan, scope, Past.NONE);
    }

    /** The same for a mission under way. */
    public static List<String> violations(Scenario scenario, Plan plan, Scope scope, Past past) {
        return violations(scenario, plan, scope, past, at -> Double.NaN);
    }

    /**
     * The same, over terrain.
     *
     * @param groundM the height of the ground, or NaN where it is unknown; real flight must keep its heights above it
     */
    public static List<String> violations(
            Scenario scenario, Plan plan, Scope scope, Past past, ToDoubleFunction<Position> groundM) {
        if (plan.drives().size() != plan.stops().size() + 1) {
            return List.of(plan.stops().size() + " stops need " + (plan.stops().size() + 1) + " drives, but there are "
                    + plan.drives().size());
        }
        Map<String, Task> tasks = new LinkedHashMap<>();
        scenario.tasks().stream()
                .filter(task -> scope != Scope.INITIAL || task.isKnownAt(0))
                .forEach(task -> tasks.put(task.id(), task));
        Ruler ruler = new Ruler(scenario.crs());
        Findings findings = new Findings();
        new TruckRules(scenario, ruler, past).check(plan, findings);
        new SortieRules(scenario, tasks, ruler, past, groundM).check(plan, findings);
        new TaskRules(scenario, tasks, ruler, past).check(plan, scope == Scope.UNDER_WAY, findings);
        checkTotals(plan, ruler, findings);
        return findings.all();
    }

    private static void checkTotals(Plan plan, Ruler ruler, Findings findings) {
        double homeS = plan.drives().get(plan.stops().size()).arriveS();
        double drivenM = plan.drives().stream().mapToDouble(Drive::distanceM).sum();
        double flownM = plan.sorties().stream()
                .mapToDouble(sortie -> ruler.length(
                        sortie.waypoints().stream().map(Waypoint::at).toList()))
                .sum();
        checkTotal("totalS", plan.totalS(), homeS, ruler, findings);
        checkTotal("truckM", plan.truckM(), drivenM, ruler, findings);
        checkTotal("droneM", plan.droneM(), flownM, ruler, findings);
    }

    private static void checkTotal(String key, double stated, double counted, Ruler ruler, Findings findings) {
        if (Math.abs(stated - counted) > ruler.tolerance() * counted + 1) {
            findings.add(
                    String.format(Locale.ROOT, "%s says %.0f, but the plan adds up to %.0f", key, stated, counted));
        }
    }
}
