package dev.roost.planner.paper;

import dev.roost.planner.Effort;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Halt;
import dev.roost.planner.ProblemData;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Section 4.1: the stops, then the truck's tour, then each stop's routes, then who flies them. */
final class InitialPlan {
    private InitialPlan() {}

    static Itinerary plan(ProblemData data, Effort effort) {
        Map<Integer, List<Integer>> tasksByStop = StopSelection.select(data, allTasks(data));
        return new Itinerary(halts(data, AntColony.tour(data, tasksByStop.keySet(), effort), tasksByStop, effort));
    }

    static List<Integer> allTasks(ProblemData data) {
        return IntStream.range(0, data.taskCount()).boxed().toList();
    }

    /** Plans the flights at stops that the truck has yet to reach, where all drones start alike. */
    static List<Halt> halts(
            ProblemData data, List<Integer> stops, Map<Integer, List<Integer>> tasksByStop, Effort effort) {
        double[] readyS = new double[data.fleet().drones()];
        return stops.parallelStream()
                .map(stop -> {
                    List<Integer> tasks = tasksByStop.getOrDefault(stop, List.of());
                    List<FlightRoute> routes = AdaptiveMemory.routes(data, stop, tasks, effort);
                    return new Halt(
                            stop,
                            LongestFirst.allocate(routes, readyS, data.fleet().swapS()));
                })
                .toList();
    }
}
