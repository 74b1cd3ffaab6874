package dev.roost.planner.search.moves;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Stops;

/** Finishes every move: puts the loose tasks back one by one, and closes the stops left empty. */
final class Repair {
    private static final double SORTED_SHARE = 0.15;

    /** Looking everywhere costs a pass over the stops, so it is the rule only where there are few tasks. */
    private static final int WIDE_TASKS = 8;

    private final Solution solution;
    private final Insertion insertion;
    private final double[] keys = new double[64];

    Repair(Solution solution) {
        this.solution = solution;
        this.insertion = new Insertion(solution);
    }

    /** Returns whether the solution is whole again at a cost below {@code mostCost}, and gives up once it cannot be. */
    boolean mend(Ruin ruin, double mostCost, Dice dice) {
        IntList loose = ruin.loose;
        loose.shuffle(dice);
        if (loose.size() > 1 && loose.size() <= keys.length && dice.share() < SORTED_SHARE) {
            sortByDistance(loose, solution.stops.point(ruin.stops.get(0)), dice.below(4) == 0 ? 1 : -1);
        }
        boolean widely = dice.below(solution.tasks.size() + WIDE_TASKS) < WIDE_TASKS;
        Insertion.Reach reach = widely ? Insertion.Reach.NEW_STOPS : Insertion.Reach.NEARBY;
        double savingS = 0;
        for (int i = 0; i < ruin.stops.size(); i++) {
            boolean mayClose = solution.sorties.firstAt(ruin.stops.get(i)) == Stops.NONE;
            savingS = mayClose ? Double.POSITIVE_INFINITY : savingS;
        }
        for (int i = 0; i < loose.size(); i++) {
            if (!insertion.insert(loose.get(i), ruin, reach, mostCost + savingS - solution.cost(), dice)) {
                return false;
            }
        }
        for (int i = 0; i < ruin.stops.size(); i++) {
            solution.closeIfEmpty(ruin.stops.get(i));
        }
        return solution.cost() < mostCost;
    }

    private void sortByDistance(IntList tasks, int point, int sign) {
        for (int i = 0; i < tasks.size(); i++) {
            int task = tasks.get(i);
            double key = sign * solution.graph.hopS(point, task);
            int at = i;
            for (; at > 0 && keys[at - 1] > key; at--) {
                keys[at] = keys[at - 1];
                tasks.set(at, tasks.get(at - 1));
            }
            keys[at] = key;
            tasks.set(at, task);
        }
    }
}
