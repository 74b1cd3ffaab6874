package dev.roost.planner.search.annealing;

import dev.roost.planner.Dice;
import dev.roost.planner.FlightModel;
import dev.roost.planner.ProblemData;
import dev.roost.planner.Shortlist;
import dev.roost.planner.search.solution.PointTree;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Sorties;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** First guesses at where to stop: cuts the tasks into compact groups of equal work, and parks amid each. */
final class StopLayout {
    /** The share of a battery that sorties fill in good plans, with the way out and back allowed for. */
    private static final double BATTERY_USE = 0.78;

    private final SearchGraph graph;
    private final FlightModel flight;
    private final int[] tasks;
    private final double[] workS;

    StopLayout(SearchGraph graph, List<Integer> tasks) {
        this.graph = graph;
        this.flight = graph.data.flightModel();
        this.tasks = tasks.stream().mapToInt(Integer::intValue).toArray();
        this.workS = new double[graph.data.taskCount()];
        for (int task : tasks) {
            // A tour's hop is about as long as the way to the second nearest task.
            double[] nearS = graph.neighbourS(task);
            double hopS = nearS.length == 0 ? 0 : nearS[Math.min(1, nearS.length - 1)];
            workS[task] = graph.data.dwellS(task) + Math.min(hopS, graph.enduranceS / 2) + Sorties.SLACK_S;
        }
    }

    /** How many stops there would be with one full sortie for each drone at each. */
    double stopsOfOneRound() {
        return workS(0, tasks.length) / (BATTERY_USE * graph.enduranceS * graph.drones);
    }

    /** At most this many candidates. */
    Set<Integer> candidates(int count, Dice dice) {
        Set<Integer> chosen = new LinkedHashSet<>();
        if (tasks.length > 0) {
            cut(0, tasks.length, Math.min(count, tasks.length), chosen, dice);
        }
        return chosen;
    }

    private void cut(int from, int to, int groups, Set<Integer> chosen, Dice dice) {
        if (groups <= 1 || to - from == 1) {
            chosen.add(amid(from, to));
            return;
        }
        int axis = PointTree.widestAxis(flight, tasks, from, to);
        int[] sorted = Arrays.stream(tasks, from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(task -> flight.coordinate(task, axis)))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(sorted, 0, tasks, from, sorted.length);
        int lowGroups = (groups + dice.below(2)) / 2;
        int border = from + 1;
        for (double leftS = workS(from, to) * lowGroups / groups - workS[tasks[from]]; leftS > 0 && border < to - 1; ) {
            leftS -= workS[tasks[border++]];
        }
        cut(from, border, lowGroups, chosen, dice);
        cut(border, to, groups - lowGroups, chosen, dice);
    }

    private double workS(int from, int to) {
        double seconds = 0;
        for (int i = from; i < to; i++) {
            seconds += workS[tasks[i]];
        }
        return seconds;
    }

    /** Of the candidates nearest to the group's tasks, the one nearest to its centre. */
    private int amid(int from, int to) {
        ProblemData data = graph.data;
        double[] centre = new double[FlightModel.AXES];
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < centre.length; axis++) {
                centre[axis] += flight.coordinate(tasks[i], axis) / (to - from);
            }
        }
        Shortlist best = new Shortlist(1);
        for (int i = from; i < to; i++) {
            for (int candidate : graph.nearestCandidates(tasks[i])) {
                double squared = 0;
                for (int axis = 0; axis < centre.length; axis++) {
                    double apart = flight.coordinate(data.pointOf(candidate), axis) - centre[axis];
                    squared += apart * apart;
                }
                best.offer(candidate, squared);
            }
        }
        return best.items()[0];
    }
}
