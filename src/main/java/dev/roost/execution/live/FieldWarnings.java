package dev.roost.execution.live;

import static dev.roost.execution.live.FlightWarning.about;

import dev.roost.check.SortieCheck;
import dev.roost.model.Plan;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Stop;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a field run's crew must be told. Only the reports say which drones are in the air, never the plan's times. */
public final class FieldWarnings {
    private FieldWarnings() {}

    /**
     * Those of the drones in the air, and of the parked truck.
     *
     * @param inHand a launch's sortie in the earlier plans that it was reported by
     */
    public static List<FlightWarning> of(
            Scenario present,
            Plan plan,
            Reports reports,
            Circumstances circumstances,
            double nowS,
            Function<Step, List<Sortie>> inHand) {
        if (!reports.isParked()) {
            return List.of();
        }
        Stop stop = plan.stops().get(reports.reached() - 1);
        FlightRules rules = new FlightRules(present, circumstances, nowS);
        Map<String, Task> tasks = Plans.byId(present.tasks());
        List<FlightWarning> warnings = new ArrayList<>();
        Step.launches(reports.reached(), stop).forEach((launch, planned) -> {
            if (reports.hasHappened(launch) && !reports.hasHappened(launch.as(Step.Type.LANDED))) {
                Sortie sortie = inHand.apply(launch).stream().reduce(planned, FieldWarnings::withTasksOf);
                warnings.addAll(rules.breachedBy(sortie));
                warnings.addAll(ofTasks(sortie, tasks));
                if (!circumstances.available(present.fleet()).contains(sortie.drone())) {
                    warnings.add(about(sortie, "grounded", "is out of service, but in the air. Bring it back"));
                }
            }
        });
        if (!new SortieCheck(present, nowS).allowsParkingAt(stop)) {
            warnings.add(new FlightWarning(
                    "no-parking", 0, stop.departS(), "The truck may not park here. Take the drones in and leave."));
        }
        return warnings;
    }

    /** The plan no longer counts a visit to where a task used to be, but the drone still makes it. */
    private static Sortie withTasksOf(Sortie sortie, Sortie inHand) {
        List<Waypoint> way = new ArrayList<>(sortie.waypoints());
        for (int i = 0; i < Math.min(way.size(), inHand.waypoints().size()); i++) {
            Waypoint meant = inHand.waypoints().get(i);
            if (way.get(i).task() == null && way.get(i).at().equals(meant.at())) {
                way.set(i, way.get(i).withTask(meant.task()));
            }
        }
        return new Sortie(sortie.drone(), way);
    }

    private static List<FlightWarning> ofTasks(Sortie sortie, Map<String, Task> tasks) {
        List<String> cancelled = new ArrayList<>();
        List<String> moved = new ArrayList<>();
        for (Waypoint waypoint : sortie.waypoints()) {
            String id = waypoint.task();
            Task task = tasks.get(id);
            if (id != null && (task == null || task.cancelledS() != null)) {
                cancelled.add(id);
            } else if (task != null && !task.at().equals(waypoint.at())) {
                moved.add(task.id());
            }
        }
        List<FlightWarning> warnings = new ArrayList<>();
        if (!cancelled.isEmpty()) {
            warnings.add(about(sortie, "task-cancelled", "is flying to " + named(cancelled) + ", now cancelled"));
        }
        if (!moved.isEmpty()) {
            warnings.add(about(
                    sortie,
                    "task-moved",
                    "is flying to the old place of " + named(moved) + ", which will not count as visited"));
        }
        return warnings;
    }

    private static String named(List<String> tasks) {
        return tasks.size() == 1 ? "task “" + tasks.get(0) + "”" : tasks.size() + " tasks";
    }
}
