package dev.roost.planner.search.moves;

import static dev.roost.planner.search.solution.Stops.NONE;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;

/** Opens a stop near a task, and gives each drone there a run of tasks from the sorties round it. */
final class OpenStop implements Move {
    private final Solution solution;
    private final Sorties sorties;
    private final Rerooting rerooting;
    private final IntList run = new IntList();

    OpenStop(Solution solution) {
        this.solution = solution;
        this.sorties = solution.sorties;
        this.rerooting = new Rerooting(solution);
    }

    @Override
    public boolean make(int task, Ruin ruin, double mostCost, Dice dice) {
        SearchGraph graph = solution.graph;
        int[] near = graph.nearestCandidates(task);
        int candidate = near[Math.min(dice.below(near.length), dice.below(near.length))];
        int after = solution.stops.isFull() ? NONE : solution.cheapestGap(candidate);
        if (after == NONE) {
            return false;
        }
        int stop = solution.stops.open(after, candidate);
        int[] neighbours = graph.neighbours(task);
        int length = 1 + dice.below(sorties.size(sorties.sortieOf(task)));
        int drone = 0;
        for (int k = -1; k < neighbours.length && drone < graph.drones; k++) {
            int seed = k < 0 ? task : neighbours[k];
            int sortie = sorties.sortieOf(seed);
            if (sortie != NONE && sorties.stop(sortie) != stop) {
                takeRun(seed, length, solution.stops.point(stop), ruin);
                rerooting.root(run, 0, run.size(), stop, drone++, ruin, dice);
            }
        }
        return true;
    }

    /** Grows a run from a task, at whichever end is nearer to the new stop. */
    private void takeRun(int seed, int length, int point, Ruin ruin) {
        int sortie = sorties.sortieOf(seed);
        int first = seed;
        int last = seed;
        int count = Math.min(length, sorties.size(sortie));
        for (int i = 1; i < count; i++) {
            if (distanceS(sorties.previous(first), point) < distanceS(sorties.next(last), point)) {
                first = sorties.previous(first);
            } else {
                last = sorties.next(last);
            }
        }
        ruin.stops.addIfAbsent(sorties.stop(sortie));
        sorties.remove(first, count, run.cleared());
        sorties.closeIfEmpty(sortie);
    }

    private double distanceS(int node, int point) {
        return sorties.isTask(node) ? solution.graph.hopS(node, point) : Double.POSITIVE_INFINITY;
    }
}
