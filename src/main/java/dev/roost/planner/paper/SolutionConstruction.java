package dev.roost.planner.paper;

import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Algorithm 4: takes the remembered route that costs least a task, strikes its tasks from the rest, and repeats. */
final class SolutionConstruction {
    private SolutionConstruction() {}

    static List<FlightRoute> construct(ProblemData data, List<FlightRoute> memory) {
        List<FlightRoute> solution = new ArrayList<>();
        List<FlightRoute> left = new ArrayList<>(memory);
        BitSet taken = new BitSet();
        while (!left.isEmpty()) {
            FlightRoute best = Collections.min(left, Comparator.comparingDouble(FlightRoute::secondsPerTask));
            solution.addAll(flyableParts(data, best));
            best.tasks().forEach(taken::set);
            left.replaceAll(route -> without(data, route, taken));
            left.removeIf(route -> route.tasks().isEmpty());
        }
        return solution;
    }

    /** Striking a task out can put more turns round a zone in, so that what is left needs two sorties. */
    private static List<FlightRoute> flyableParts(ProblemData data, FlightRoute route) {
        List<FlightRoute> parts = new ArrayList<>();
        for (List<Integer> left = route.tasks(); !left.isEmpty(); ) {
            int count = Math.max(
                    1,
                    data.flyablePart(data.launchedAt(route.stop()), left, route.stop())
                            .size());
            parts.add(route.with(data, left.subList(0, count)));
            left = left.subList(count, left.size());
        }
        return parts;
    }

    private static FlightRoute without(ProblemData data, FlightRoute route, BitSet taken) {
        for (int task : route.tasks()) {
            if (taken.get(task)) {
                List<Integer> kept = route.tasks().stream()
                        .filter(other -> !taken.get(other))
                        .toList();
                return route.with(data, kept);
            }
        }
        return route;
    }
}
