package dev.roost.planner.search.moves;

import static dev.roost.planner.search.solution.Stops.NONE;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;

/** Gives a sortie to another drone at its stop, perhaps taking one of that drone's in exchange. */
final class Rebalance implements Move {
    private final Solution solution;
    private final Sorties sorties;

    Rebalance(Solution solution) {
        this.solution = solution;
        this.sorties = solution.sorties;
    }

    @Override
    public boolean make(int task, Ruin ruin, double mostCost, Dice dice) {
        int sortie = sorties.sortieOf(task);
        int stop = sorties.stop(sortie);
        int giver = sorties.drone(sortie);
        int taker = dice.below(2) == 0 ? solution.stops.leastLoaded(stop) : dice.below(solution.graph.drones);
        if (taker == giver || sorties.isUnderWay(sortie)) {
            return false;
        }
        double idealS =
                sorties.lengthS(sortie) - (solution.stops.loadS(stop, giver) - solution.stops.loadS(stop, taker)) / 2;
        int returned = NONE;
        double missS = Math.abs(idealS + solution.graph.swapS);
        for (int other = sorties.firstAt(stop); other != NONE; other = sorties.sibling(other)) {
            if (sorties.drone(other) == taker
                    && !sorties.isUnderWay(other)
                    && Math.abs(idealS - sorties.lengthS(other)) < missS) {
                returned = other;
                missS = Math.abs(idealS - sorties.lengthS(other));
            }
        }
        sorties.reassign(sortie, taker);
        if (returned != NONE) {
            sorties.reassign(returned, giver);
        }
        return true;
    }
}
