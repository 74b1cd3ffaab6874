package dev.roost.execution;

import dev.roost.geo.Coverage;
import dev.roost.geo.Sky;
import dev.roost.geo.Surface;
import dev.roost.model.Fleet;
import dev.roost.model.Parking;
import dev.roost.model.Position;
import dev.roost.model.Scenario;
import dev.roost.model.Task;
import dev.roost.model.Unserved;
import dev.roost.planner.FlightModel;
import dev.roost.roads.Roads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Sorts tasks into those that some candidate reaches and those that none does.
 *
 * @param reachable the numbers of those tasks
 * @param candidatesReaching for each reachable task, the candidates from which one sortie can serve it
 * @param partlyListed 0; or, where the lists would cost too much and hold only the nearer candidates, the number of all
 */
record Reach(List<Integer> reachable, List<int[]> candidatesReaching, int partlyListed, List<Unserved> unserved) {
    private static final int MOST_PAIRS = 5_000_000;
    private static final int SAMPLED_TASKS = 200;
    private static final int MOST_SHRINKINGS = 5;

    /** Over hills or among many zones, a way to every candidate in range would take a new task's plan seconds. */
    private static final int NEAREST = 8;

    /** The flight model's points begin with the tasks and then the candidates. */
    static Reach of(
            Scenario scenario,
            Roads roads,
            Sky sky,
            FlightModel flight,
            List<Task> tasks,
            List<Parking> candidates,
            boolean listsAll) {
        Fleet fleet = scenario.fleet();
        List<Position> centres = candidates.stream().map(Parking::at).toList();

        Coverage coverage = new Coverage(Surface.of(scenario.crs()), scenario.base(), centres, fleet.reachM(0));
        int wanted = MOST_PAIRS / Math.max(1, tasks.size());
        Coverage near = thinned(coverage, scenario, tasks, centres, wanted);
        boolean isThinned = !near.equals(coverage);
        boolean listsNearest = flight.hasCostlyLegs() && !listsAll;
        List<int[]> reaching = IntStream.range(0, tasks.size())
                .parallel()
                .mapToObj(task -> {
                    Position at = tasks.get(task).at();
                    if (sky.zoneBarring(at).isPresent()
                            || UnservedReasons.isTooTall(tasks.get(task), scenario.fleet())) {
                        return new int[0];
                    }
                    IntPredicate serves =
                            candidate -> flight.canServe(tasks.size() + candidate, task, flight.serviceS(task));
                    if (listsNearest && !tasks.get(task).urgent()) {
                        return coverage.covering(at)
                                .boxed()
                                .sorted(Comparator.comparingDouble(
                                        candidate -> flight.metres(tasks.size() + candidate, task)))
                                .mapToInt(Integer::intValue)
                                .filter(serves)
                                .limit(NEAREST)
                                .sorted()
                                .toArray();
                    }
                    int[] found = near.covering(at)
                            .filter(serves)
                            .limit(isThinned ? 2L * wanted : centres.size())
                            .toArray();
                    return found.length > 0 || !isThinned
                            ? found
                            : coverage.covering(at).filter(serves).limit(wanted).toArray();
                })
                .toList();

        Reach reach = new Reach(
                new ArrayList<>(),
                new ArrayList<>(),
                isThinned || listsNearest ? centres.size() : 0,
                new ArrayList<>());
        UnservedReasons reasons = new UnservedReasons(scenario, roads, sky, flight, candidates);
        for (int task = 0; task < tasks.size(); task++) {
            if (reaching.get(task).length > 0) {
                reach.reachable.add(task);
                reach.candidatesReaching.add(reaching.get(task));
            } else {
                int point = task;
                double nearestM = IntStream.range(tasks.size(), tasks.size() + centres.size())
                        .mapToDouble(centre -> flight.metres(centre, point))
                        .reduce(Double.POSITIVE_INFINITY, Math::min);
                reach.unserved.add(reasons.outOfReach(tasks.get(task), flight.serviceS(task), nearestM));
            }
        }
        return reach;
    }

    /** Shrinks the circles until about this many hold a task, judged by a sample of the tasks. */
    private static Coverage thinned(
            Coverage whole, Scenario scenario, List<Task> tasks, List<Position> centres, int wanted) {
        Coverage coverage = whole;
        double radiusM = scenario.fleet().reachM(0);
        for (int tries = 0; tries < MOST_SHRINKINGS && centres.size() > wanted; tries++) {
            Coverage sampled = coverage;
            double mean = IntStream.range(0, SAMPLED_TASKS)
                    .mapToObj(i -> tasks.get((int) ((long) i * tasks.size() / SAMPLED_TASKS)))
                    .mapToLong(task -> sampled.covering(task.at()).count())
                    .average()
                    .orElse(0);
            if (mean <= wanted) {
                break;
            }
            radiusM *= Math.sqrt(wanted / mean / 2);
            coverage = new Coverage(Surface.of(scenario.crs()), scenario.base(), centres, radiusM);
        }
        return coverage;
    }
}
