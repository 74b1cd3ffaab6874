package dev.roost.planner.paper;

import dev.roost.planner.Ground;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Algorithm 4: takes the remembered route that costs least a task, strikes its tasks from the rest, and repeats. */
final class SolutionConstruction {
    private SolutionConstruction() {}

    static List<FlightRoute> construct(Ground ground, List<FlightRoute> memory) {
        List<FlightRoute> solution = new ArrayList<>();
        List<FlightRoute> left = new ArrayList<>(memory);
        BitSet taken = new BitSet();
        while (!left.isEmpty()) {
            FlightRoute best = Collections.min(left, Comparator.comparingDouble(FlightRoute::secondsPerTask));
            solution.add(best);
            best.tasks().forEach(taken::set);
            left.replaceAll(route -> without(ground, route, taken));
            left.removeIf(route -> route.tasks().isEmpty());
        }
        return solution;
    }

    private static FlightRoute without(Ground ground, FlightRoute route, BitSet taken) {
        for (int task : route.tasks()) {
            if (taken.get(task)) {
                return route.with(
                        ground,
                        route.tasks().stream().filter(kept -> !taken.get(kept)).toList());
            }
        }
        return route;
    }
}
