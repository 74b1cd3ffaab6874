package dev.roost.planner.search.moves;

import static dev.roost.planner.search.solution.Stops.NONE;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;

/** Makes a task and a neighbour follow each other: 2-opt within a sortie, an exchange of ends between two. */
final class Reconnect implements Move {
    private static final int NEAREST = 10;

    private final Solution solution;
    private final SearchGraph graph;
    private final Sorties sorties;
    private final Rerooting rerooting;
    private final IntList first = new IntList();
    private final IntList second = new IntList();
    private final IntList joined = new IntList();

    Reconnect(Solution solution) {
        this.solution = solution;
        this.graph = solution.graph;
        this.sorties = solution.sorties;
        this.rerooting = new Rerooting(solution);
    }

    @Override
    public boolean make(int task, Ruin ruin, double mostCost, Dice dice) {
        int[] neighbours = graph.neighbours(task);
        if (neighbours.length == 0) {
            return false;
        }
        int neighbour = neighbours[dice.below(Math.min(NEAREST, neighbours.length))];
        if (sorties.sortieOf(neighbour) == NONE) {
            return false;
        }
        boolean isWithin = sorties.sortieOf(neighbour) == sorties.sortieOf(task);
        boolean forward = dice.below(2) == 0;
        boolean otherForward = isWithin ? forward : dice.below(2) == 0;
        int cut = forward ? sorties.next(task) : sorties.previous(task);
        int otherCut = otherForward ? sorties.next(neighbour) : sorties.previous(neighbour);
        double addedS = graph.hopS(task, neighbour)
                + graph.hopS(sorties.point(cut), sorties.point(otherCut))
                - sorties.legS(forward ? task : cut)
                - sorties.legS(otherForward ? neighbour : otherCut);
        if (cut == neighbour || otherCut == task || addedS > graph.drones * (mostCost - solution.cost())) {
            return false;
        }
        if (isWithin) {
            reverse(task, neighbour, forward, ruin, dice);
            return true;
        }
        return exchange(task, forward, neighbour, otherForward, ruin, dice);
    }

    private void reverse(int task, int neighbour, boolean forward, Ruin ruin, Dice dice) {
        int sortie = sorties.sortieOf(task);
        sorties.removeAll(sortie, first.cleared());
        int shift = forward ? 1 : 0;
        int from = Math.min(first.indexOf(task), first.indexOf(neighbour)) + shift;
        int to = Math.max(first.indexOf(task), first.indexOf(neighbour)) + shift;
        joined.cleared().addRange(first, 0, from);
        joined.addRange(first, to - 1, from - 1);
        joined.addRange(first, to, first.size());
        sorties.fill(sortie, joined);
        rerooting.trim(sortie, ruin, dice);
    }

    /** The parts that hold the two tasks become one sortie, and the parts cut off from them the other. */
    private boolean exchange(int task, boolean forward, int neighbour, boolean otherForward, Ruin ruin, Dice dice) {
        int sortie = sorties.sortieOf(task);
        int other = sorties.sortieOf(neighbour);
        if (sorties.isUnderWay(sortie) || sorties.isUnderWay(other)) {
            return false;
        }
        int stop = sorties.stop(sortie);
        int drone = sorties.drone(sortie);
        int otherStop = sorties.stop(other);
        int otherDrone = sorties.drone(other);
        rerooting.lift(sortie, first.cleared(), ruin);
        rerooting.lift(other, second.cleared(), ruin);
        int i = first.indexOf(task);
        int j = second.indexOf(neighbour);
        joined.cleared().addRange(first, forward ? 0 : first.size() - 1, forward ? i + 1 : i - 1);
        joined.addRange(second, j, otherForward ? -1 : second.size());
        int split = joined.size();
        joined.addRange(first, forward ? first.size() - 1 : 0, i);
        joined.addRange(second, otherForward ? j + 1 : j - 1, otherForward ? second.size() : -1);
        rerooting.root(joined, 0, split, stop, drone, ruin, dice);
        rerooting.root(joined, split, joined.size(), otherStop, otherDrone, ruin, dice);
        return true;
    }
}
