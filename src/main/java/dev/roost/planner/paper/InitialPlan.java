package dev.roost.planner.paper;

import dev.roost.planner.Effort;
import dev.roost.planner.Ground;
import dev.roost.planner.Itinerary;
import dev.roost.planner.Itinerary.Halt;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Section 4.1: the stops, then the truck's tour, then each stop's routes, then who flies them. */
final class InitialPlan {
    private InitialPlan() {}

    static Itinerary plan(Ground ground, Effort effort) {
        Map<Integer, List<Integer>> tasksByStop = StopSelection.select(ground, allTasks(ground));
        return new Itinerary(halts(ground, AntColony.tour(ground, tasksByStop.keySet(), effort), tasksByStop, effort));
    }

    static List<Integer> allTasks(Ground ground) {
        return IntStream.range(0, ground.taskCount()).boxed().toList();
    }

    /** Plans the flights at stops that the truck has yet to reach, where all drones start alike. */
    static List<Halt> halts(
            Ground ground, List<Integer> stops, Map<Integer, List<Integer>> tasksByStop, Effort effort) {
        double[] readyS = new double[ground.fleet().drones()];
        return stops.parallelStream()
                .map(stop -> {
                    List<Integer> tasks = tasksByStop.getOrDefault(stop, List.of());
                    List<FlightRoute> routes = AdaptiveMemory.routes(ground, stop, tasks, effort);
                    return new Halt(
                            stop,
                            LongestFirst.allocate(routes, readyS, ground.fleet().swapS()));
                })
                .toList();
    }
}
