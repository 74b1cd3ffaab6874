package dev.roost.planner.paper;

import dev.roost.planner.Dice;
import dev.roost.planner.Effort;
import dev.roost.planner.FlightModel;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The adaptive memory M of one stop: filled by Algorithm 3, and updated by step 4 of section 4.1.3. */
final class MemoryPool {
    /** The capacity, in whole coverings of the stop's tasks. */
    private static final int COVERINGS = 20;

    private final Set<FlightRoute> routes = new LinkedHashSet<>();
    private int capacity;

    private MemoryPool() {}

    /** Algorithm 3. */
    static MemoryPool fill(ProblemData data, int stop, List<Integer> tasks, Dice dice, Effort effort) {
        MemoryPool pool = new MemoryPool();
        for (int covering = 0; covering == 0 || (covering < COVERINGS && !effort.isOver()); covering++) {
            List<Integer> left = new ArrayList<>(tasks);
            while (!left.isEmpty()) {
                pool.routes.add(takeGreedyRoute(data, stop, left, dice));
                pool.capacity++;
            }
        }
        return pool;
    }

    /** From a random task to the nearest one, again and again, while the drone can still get home. */
    private static FlightRoute takeGreedyRoute(ProblemData data, int stop, List<Integer> left, Dice dice) {
        FlightModel flight = data.flightModel();
        int at = left.remove(dice.below(left.size()));
        List<Integer> route = new ArrayList<>(List.of(at));
        Start.Drone drone = data.after(data.launchedAt(stop), route, stop);
        while (!left.isEmpty()) {
            int index = indexOfNearest(flight, at, left);
            List<Integer> next = List.of(left.get(index));
            if (!data.canFly(drone, next, stop)) {
                break;
            }
            drone = data.after(drone, next, stop);
            at = left.remove(index);
            route.add(at);
        }
        return FlightRoute.of(data, stop, route);
    }

    static int indexOfNearest(FlightModel flight, int from, List<Integer> tasks) {
        int nearest = 0;
        double nearestS = Double.POSITIVE_INFINITY;
        for (int i = 0; i < tasks.size(); i++) {
            double seconds = flight.seconds(from, tasks.get(i));
            if (seconds < nearestS) {
                nearest = i;
                nearestS = seconds;
            }
        }
        return nearest;
    }

    List<FlightRoute> routes() {
        return List.copyOf(routes);
    }

    /** Adds routes, then forgets the worst ones over capacity, but never a task's last. */
    void remember(List<FlightRoute> solution) {
        routes.addAll(solution);
        Map<Integer, Integer> holders = new HashMap<>();
        routes.forEach(route -> route.tasks().forEach(task -> holders.merge(task, 1, Integer::sum)));
        List<FlightRoute> worstFirst = routes.stream()
                .sorted(Comparator.comparingDouble(FlightRoute::secondsPerTask).reversed())
                .toList();
        for (FlightRoute route : worstFirst) {
            if (routes.size() > capacity
                    && route.tasks().stream().allMatch(task -> holders.getOrDefault(task, 0) > 1)) {
                routes.remove(route);
                route.tasks().forEach(task -> holders.merge(task, -1, Integer::sum));
            }
        }
    }
}
