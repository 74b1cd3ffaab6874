package dev.roost.planner.paper;

import dev.roost.planner.Dice;
import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Algorithm 5: swaps or moves the two closest tasks of two random routes, where that shortens them. */
final class SwapAndMove {
    private static final int LEAST_EPOCHS = 100;
    private static final int EPOCHS_A_ROUTE = 10;

    private record Pair(FlightRoute first, FlightRoute second) {
        double seconds() {
            return first.seconds() + second.seconds();
        }
    }

    private final ProblemData data;

    /** Pairs that gave nothing. The step is deterministic, so trying one again would only cost time. */
    private final Set<Pair> fruitless = new HashSet<>();

    SwapAndMove(ProblemData data) {
        this.data = data;
    }

    List<FlightRoute> improve(List<FlightRoute> solution, Dice dice) {
        List<FlightRoute> routes = new ArrayList<>(solution);
        int epochs = Math.max(LEAST_EPOCHS, EPOCHS_A_ROUTE * routes.size());
        for (int epoch = 0; epoch < epochs && routes.size() > 1; epoch++) {
            int i = dice.below(routes.size());
            int j = (i + 1 + dice.below(routes.size() - 1)) % routes.size();
            Pair before = new Pair(routes.get(i), routes.get(j));
            Pair after = fruitless.contains(before) ? before : shortest(before);
            if (after.seconds() < before.seconds()) {
                routes.set(i, after.first());
                routes.set(j, after.second());
                routes.removeIf(route -> route.tasks().isEmpty());
            } else {
                fruitless.add(before);
            }
        }
        return routes;
    }

    private Pair shortest(Pair pair) {
        Pair best = pair;
        for (Pair option : options(pair.first(), pair.second())) {
            if (option.first().fitsBattery(data)
                    && option.second().fitsBattery(data)
                    && option.seconds() < best.seconds()) {
                best = option;
            }
        }
        return best;
    }

    /** Figure 4: the swap, and the four moves. */
    private List<Pair> options(FlightRoute r1, FlightRoute r2) {
        int i = 0;
        int j = 0;
        double closestS = Double.POSITIVE_INFINITY;
        for (int k = 0; k < r1.tasks().size(); k++) {
            int nearest =
                    MemoryPool.indexOfNearest(data.flightModel(), r1.tasks().get(k), r2.tasks());
            double seconds =
                    data.flightModel().seconds(r1.tasks().get(k), r2.tasks().get(nearest));
            if (seconds < closestS) {
                i = k;
                j = nearest;
                closestS = seconds;
            }
        }
        int ci = r1.tasks().get(i);
        int cj = r2.tasks().get(j);
        FlightRoute r1Less = spliced(r1, i, List.of());
        FlightRoute r2Less = spliced(r2, j, List.of());
        return List.of(
                new Pair(spliced(r1, i, List.of(cj)), spliced(r2, j, List.of(ci))),
                new Pair(r1Less, spliced(r2, j, List.of(cj, ci))),
                new Pair(r1Less, spliced(r2, j, List.of(ci, cj))),
                new Pair(spliced(r1, i, List.of(ci, cj)), r2Less),
                new Pair(spliced(r1, i, List.of(cj, ci)), r2Less));
    }

    private FlightRoute spliced(FlightRoute route, int index, List<Integer> replacement) {
        List<Integer> tasks = new ArrayList<>(route.tasks());
        tasks.remove(index);
        tasks.addAll(index, replacement);
        return route.with(data, tasks);
    }
}
