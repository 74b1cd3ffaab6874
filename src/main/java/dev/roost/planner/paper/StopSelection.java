package dev.roost.planner.paper;

import dev.roost.planner.ProblemData;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Algorithm 1: picks stops greedily by their mean distance to the tasks they cover, and allots the tasks. */
final class StopSelection {
    private final ProblemData data;
    private final List<List<Integer>> covered = new ArrayList<>();
    private final double[] uncoveredSumM;
    private final int[] uncoveredCount;

    private StopSelection(ProblemData data, List<Integer> tasks) {
        this.data = data;
        uncoveredSumM = new double[data.candidateCount()];
        uncoveredCount = new int[data.candidateCount()];
        for (int candidate = 0; candidate < data.candidateCount(); candidate++) {
            covered.add(new ArrayList<>());
        }
        for (int task : tasks) {
            count(task, 1);
            for (int candidate : data.candidatesReaching(task)) {
                covered.get(candidate).add(task);
            }
        }
    }

    /** The tasks of each stop. A stop that loses all its tasks to nearer ones is left out. */
    static Map<Integer, List<Integer>> select(ProblemData data, List<Integer> tasks) {
        List<Integer> stops = new StopSelection(data, tasks).cover();
        Map<Integer, List<Integer>> allotted = new LinkedHashMap<>();
        for (int task : tasks) {
            allotted.computeIfAbsent(nearest(data, stops, task).orElseThrow(), stop -> new ArrayList<>())
                    .add(task);
        }
        return allotted;
    }

    /** The nearest of these stops that covers a task. */
    static OptionalInt nearest(ProblemData data, Collection<Integer> stops, int task) {
        OptionalInt nearest = OptionalInt.empty();
        double nearestM = Double.POSITIVE_INFINITY;
        for (int stop : stops) {
            double distanceM = data.flightModel().metres(data.pointOf(stop), task);
            if (distanceM < nearestM && data.reaches(stop, task)) {
                nearest = OptionalInt.of(stop);
                nearestM = distanceM;
            }
        }
        return nearest;
    }

    private List<Integer> cover() {
        List<Integer> stops = new ArrayList<>();
        boolean[] isCovered = new boolean[data.taskCount()];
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
        for (int candidate : data.candidatesReaching(task)) {
            uncoveredSumM[candidate] += sign * data.flightModel().metres(data.pointOf(candidate), task);
            uncoveredCount[candidate] += sign;
        }
    }
}
