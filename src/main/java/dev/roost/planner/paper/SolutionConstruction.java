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
            solution.addAll(flyableParts(ground, best));
            best.tasks().forEach(taken::set);
            left.replaceAll(route -> without(ground, route, taken));
            left.removeIf(route -> route.tasks().isEmpty());
        }
        return solution;
    }

    /** Striking a task out can put more turns round a zone in, so that what is left needs two sorties. */
    private static List<FlightRoute> flyableParts(Ground ground, FlightRoute route) {
        List<FlightRoute> parts = new ArrayList<>();
        for (List<Integer> left = route.tasks(); !left.isEmpty(); ) {
            int count = Math.max(
                    1,
                    ground.flyablePart(ground.launchedAt(route.stop()), left, route.stop())
                            .size());
            parts.add(route.with(ground, left.subList(0, count)));
            left = left.subList(count, left.size());
        }
        return parts;
    }

    private static FlightRoute without(Ground ground, FlightRoute route, BitSet taken) {
        for (int task : route.tasks()) {
            if (taken.get(task)) {
                List<Integer> kept = route.tasks().stream()
                        .filter(other -> !taken.get(other))
                        .toList();
                return route.with(ground, kept);
            }
        }
        return route;
    }
}
