package dev.roost.planner.paper;

import dev.roost.planner.Ground;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Algorithm 1: picks stops greedily by their mean distance to the tasks they cover, and allots the tasks. */
final class StopSelection {
    private final Ground ground;
    private final List<List<Integer>> covered = new ArrayList<>();
    private final double[] uncoveredSumM;
    private final int[] uncoveredCount;

    private StopSelection(Ground ground, List<Integer> tasks) {
        this.ground = ground;
        uncoveredSumM = new double[ground.candidateCount()];
        uncoveredCount = new int[ground.candidateCount()];
        for (int candidate = 0; candidate < ground.candidateCount(); candidate++) {
            covered.add(new ArrayList<>());
        }
        for (int task : tasks) {
            count(task, 1);
            for (int candidate : ground.candidatesReaching(task)) {
                covered.get(candidate).add(task);
            }
        }
    }

    /** The tasks of each stop. A stop that loses all its tasks to nearer ones is left out. */
    static Map<Integer, List<Integer>> select(Ground ground, List<Integer> tasks) {
        List<Integer> stops = new StopSelection(ground, tasks).cover();
        Map<Integer, List<Integer>> allotted = new LinkedHashMap<>();
        for (int task : tasks) {
            allotted.computeIfAbsent(nearest(ground, stops, task).orElseThrow(), stop -> new ArrayList<>())
                    .add(task);
        }
        return allotted;
    }

    /** The nearest of these stops that covers a task. */
    static OptionalInt nearest(Ground ground, Collection<Integer> stops, int task) {
        OptionalInt nearest = OptionalInt.empty();
        double nearestM = Double.POSITIVE_INFINITY;
        for (int stop : stops) {
            double distanceM = ground.flight().metres(ground.pointOf(stop), task);
            if (distanceM < nearestM && ground.reaches(stop, task)) {
                nearest = OptionalInt.of(stop);
                nearestM = distanceM;
            }
        }
        return nearest;
    }

    private List<Integer> cover() {
        List<Integer> stops = new ArrayList<>();
        boolean[] isCovered = new boolean[ground.taskCount()];
        for (int stop = leastMeanDistance(); stop >= 0; stop = leastMeanDistance()) {
            stops.add(stop);
            for (int task : covered.get(stop)) {
                if (!isCovered[task]) {
                    isCovered[task] = true;
                    count(task, -1);
                }
            }
        }
        return stops;
    }

    /** The candidate that minimises Equation 16, or -1 once every task is covered. */
    private int leastMeanDistance() {
        int best = -1;
        double bestM = Double.POSITIVE_INFINITY;
        for (int candidate = 0; candidate < uncoveredCount.length; candidate++) {
            if (uncoveredCount[candidate] > 0 && uncoveredSumM[candidate] / uncoveredCount[candidate] < bestM) {
                best = candidate;
                bestM = uncoveredSumM[candidate] / uncoveredCount[candidate];
            }
        }
        return best;
    }

    private void count(int task, int sign) {
        for (int candidate : ground.candidatesReaching(task)) {
            uncoveredSumM[candidate] += sign * ground.flight().metres(ground.pointOf(candidate), task);
            uncoveredCount[candidate] += sign;
        }
    }
}
