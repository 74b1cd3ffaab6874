package dev.roost.execution.flown;

import dev.roost.execution.live.Step;
import dev.roost.geo.Surface;
import dev.roost.model.Plan;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Sortie;
import dev.roost.model.Task;
import dev.roost.model.Waypoint;
import dev.roost.planner.FlightModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A sortie with its place in a plan version, as one that a flight may have followed.
 *
 * @param launch the step that launches it
 */
public record PlannedSortie(int version, Step launch, Sortie sortie) {
    /** How far back a crew's files may date. */
    private static final int MOST_VERSIONS = 12;

    /** The versions whose sorties a crew may have loaded, the newest first. One that a report made only moves times. */
    public static <T> List<Integer> versionsToTry(
            List<T> newestFirst, Function<T, Integer> number, Function<T, String> cause) {
        return Stream.concat(
                        newestFirst.stream().limit(1),
                        newestFirst.stream()
                                .filter(version -> !cause.apply(version).equals("report")))
                .map(number)
                .distinct()
                .limit(MOST_VERSIONS)
                .toList();
    }

    public static List<PlannedSortie> all(int version, Plan plan) {
        List<PlannedSortie> all = new ArrayList<>();
        for (int stop = 1; stop <= plan.stops().size(); stop++) {
            Step.launches(stop, plan.stops().get(stop - 1))
                    .forEach((launch, sortie) -> all.add(new PlannedSortie(version, launch, sortie)));
        }
        return all;
    }

    public int hits(Set<String> visited) {
        return sortie.tasks().size() - missed(visited).size();
    }

    public List<String> missed(Set<String> visited) {
        return sortie.tasks().stream().filter(task -> !visited.contains(task)).toList();
    }

    public Position stopAt() {
        return sortie.waypoints().get(0).at();
    }

    public List<Position> path() {
        return sortie.waypoints().stream().map(Waypoint::at).toList();
    }

    /** Its time in the air by a scenario's figures. A field run's plan has the reported times in their place. */
    public double airborneS(Scenario scenario, Map<String, Task> tasks) {
        return seconds(sortie.waypoints(), scenario, tasks);
    }

    static double seconds(List<Waypoint> path, Scenario scenario, Map<String, Task> tasks) {
        List<Waypoint> timed = FlightModel.retimed(
                path, 0, scenario.fleet(), scenario.airspace().wind(), Surface.EARTH, tasks);
        return timed.get(timed.size() - 1).atS();
    }
}
