package dev.roost.execution;

import dev.roost.geo.Coverage;
import dev.roost.geo.FlightTimes;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.planner.SortieLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sorts tasks into those that some candidate reaches and those that none does.
 *
 * @param candidatesReaching for each reachable task, the candidates from which one sortie can serve it
 */
record Reach(List<Task> reachable, List<int[]> candidatesReaching, List<Unserved> unserved) {

    static Reach of(Scenario scenario, Sky sky, List<Task> tasks, List<Parking> candidates) {
        Fleet fleet = scenario.fleet();
        List<Position> centres = candidates.stream().map(Parking::at).toList();
        List<Position> points = new ArrayList<>(tasks.stream().map(Task::at).toList());
        points.addAll(centres);
        FlightTimes flight = sky.between(points);
        SortieLimits limits = SortieLimits.of(fleet, flight);
        Coverage coverage = new Coverage(Surface.of(scenario.crs()), scenario.base(), centres, fleet.reachM(0));
        List<int[]> reaching = IntStream.range(0, tasks.size())
                .parallel()
                .mapToObj(task -> sky.zoneBarring(points.get(task)).isPresent()
                        ? new int[0]
                        : coverage.covering(points.get(task))
                                .filter(candidate ->
                                        canServe(fleet, limits, tasks.size() + candidate, task, tasks.get(task)))
                                .toArray())
                .toList();

        Reach reach = new Reach(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        UnservedReasons reasons = new UnservedReasons(scenario, sky, candidates);
        for (int task = 0; task < tasks.size(); task++) {
            if (reaching.get(task).length > 0) {
                reach.reachable.add(tasks.get(task));
                reach.candidatesReaching.add(reaching.get(task));
            } else {
                int point = task;
                double nearestM = IntStream.range(tasks.size(), points.size())
                        .mapToDouble(centre -> flight.metres(centre, point))
                        .reduce(Double.POSITIVE_INFINITY, Math::min);
                reach.unserved.add(reasons.outOfReach(tasks.get(task), nearestM));
            }
        }
        return reach;
    }

    private static boolean canServe(Fleet fleet, SortieLimits limits, int stop, int point, Task task) {
        FlightTimes flight = limits.flight();
        return flight.metres(stop, point) <= fleet.radiusM()
                && 2 * flight.meanSeconds(stop, point) + task.dwellS() <= fleet.enduranceS()
                && (!limits.dependOnLegs()
                        || limits.afterLeg(limits.afterLeg(1, stop, point, stop), point, stop, stop)
                                <= limits.mostWaypoints());
    }
}
