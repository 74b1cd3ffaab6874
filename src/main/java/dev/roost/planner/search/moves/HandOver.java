package dev.roost.planner.search.moves;

import static dev.roost.planner.search.solution.Stops.NONE;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;
import dev.roost.planner.search.solution.Stops;

/** Gives a sortie to a nearby stop, sometimes taking one in exchange, or to a new stop. */
final class HandOver implements Move {
    private static final double NEW_STOP_SHARE = 0.3;

    private final Solution solution;
    private final Sorties sorties;
    private final Stops stops;
    private final Rerooting rerooting;
    private final IntList given = new IntList();
    private final IntList taken = new IntList();

    HandOver(Solution solution) {
        this.solution = solution;
        this.sorties = solution.sorties;
        this.stops = solution.stops;
        this.rerooting = new Rerooting(solution);
    }

    @Override
    public boolean make(int task, Ruin ruin, double mostCost, Dice dice) {
        int sortie = sorties.sortieOf(task);
        if (sorties.isUnderWay(sortie)) {
            return false;
        }
        int home = sorties.stop(sortie);
        int other = dice.share() < NEW_STOP_SHARE ? NONE : foreignSortieNear(task, home, dice);
        int stop = other == NONE ? openNear(task, dice) : sorties.stop(other);
        if (stop == NONE) {
            return false;
        }
        rerooting.lift(sortie, given.cleared(), ruin);
        if (other != NONE && !sorties.isUnderWay(other) && dice.below(2) == 0) {
            rerooting.lift(other, taken.cleared(), ruin);
            rerooting.root(taken, 0, taken.size(), home, stops.leastLoaded(home), ruin, dice);
        }
        rerooting.root(given, 0, given.size(), stop, stops.leastLoaded(stop), ruin, dice);
        return true;
    }

    private int foreignSortieNear(int task, int home, Dice dice) {
        int[] neighbours = solution.graph.neighbours(task);
        for (int k = dice.below(neighbours.length / 2 + 1); k < neighbours.length; k++) {
            int sortie = sorties.sortieOf(neighbours[k]);
            if (sortie != NONE && sorties.stop(sortie) != home) {
                return sortie;
            }
        }
        return NONE;
    }

    private int openNear(int task, Dice dice) {
        int[] near = solution.graph.nearestCandidates(task);
        int candidate = near[dice.below(near.length)];
        int after = stops.isFull() ? NONE : solution.cheapestGap(candidate);
        return after == NONE ? NONE : stops.open(after, candidate);
    }
}
