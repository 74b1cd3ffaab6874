package dev.roost.roads.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A shaken triangular lattice over the land. It is planar, so paths on it meet only at its nodes. */
final class Mesh {
    private static final double SPACING_M = 160;
    private static final double ROW_M = 138;
    private static final int COLUMNS = (int) (2 * Spot.HALF_WIDTH_M / SPACING_M);
    private static final int ROWS = (int) (2 * Spot.HALF_HEIGHT_M / ROW_M) + 1;

    interface Cost {
        double between(int from, int to);
    }

    private record Reached(int node, double cost) {}

    final Spot[] spots = new Spot[COLUMNS * ROWS];

    Mesh() {
        Random random = new Random(31);
        for (int node = 0; node < spots.length; node++) {
            int row = node / COLUMNS;
            spots[node] = new Spot(
                    (node % COLUMNS + 0.5 * (row % 2) + 0.5 * random.nextDouble()) * SPACING_M - Spot.HALF_WIDTH_M,
                    (row + 0.5 * random.nextDouble()) * ROW_M - Spot.HALF_HEIGHT_M);
        }
    }

    int nearest(Spot spot, IntPredicate among) {
        return IntStream.range(0, spots.length)
                .filter(among)
                .reduce((a, b) -> spot.metresTo(spots[b]) < spot.metresTo(spots[a]) ? b : a)
                .orElseThrow();
    }

    int[] neighbours(int node) {
        int row = node / COLUMNS;
        int lean = row % 2 - 1;
        int[] steps = {-1, 1, lean - COLUMNS, lean + 1 - COLUMNS, lean + COLUMNS, lean + 1 + COLUMNS};
        int count = 0;
        for (int i = 0; i < steps.length; i++) {
            int other = node + steps[i];
            if (other >= 0 && other < spots.length && Math.abs(other % COLUMNS - node % COLUMNS) <= 1) {
                steps[count++] = other;
            }
        }
        return Arrays.copyOf(steps, count);
    }

    /** The cheapest path's nodes, or none if every path costs infinity. */
    List<Integer> path(int from, int to, Cost cost) {
        double[] best = new double[spots.length];
        int[] previous = new int[spots.length];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        best[from] = 0;
        PriorityQueue<Reached> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Reached::cost).thenComparingInt(Reached::node));
        for (Reached at = new Reached(from, 0); at != null && at.node != to; at = queue.poll()) {
            if (at.cost > best[at.node]) {
                continue;
            }
            for (int next : neighbours(at.node)) {
                double total = at.cost + cost.between(at.node, next);
                if (total < best[next]) {
                    best[next] = total;
                    previous[next] = at.node;
                    queue.add(new Reached(next, total));
                }
            }
        }
        if (Double.isInfinite(best[to])) {
            return List.of();
        }
        List<Integer> path = new ArrayList<>(List.of(to));
        for (int node = to; node != from; node = previous[node]) {
            path.add(previous[node]);
        }
        Collections.reverse(path);
        return path;
    }
}
