package dev.roost.planner.search.moves;

import static dev.roost.planner.search.solution.Stops.NONE;
import static dev.roost.planner.search.solution.Stops.START;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;
import dev.roost.planner.search.solution.Stops;

/** Parks somewhere else, or at another point of the truck's tour, and flies the same loops from there. */
final class MoveStop implements Move {
    private static final int JUMP_ONE_IN = 5;
    private static final int REORDER_ONE_IN = 4;

    private final Solution solution;
    private final SearchGraph graph;
    private final Sorties sorties;
    private final Stops stops;
    private final Rerooting rerooting;
    private final IntList loops = new IntList();
    private final IntList ends = new IntList();
    private final IntList drones = new IntList();

    MoveStop(Solution solution) {
        this.solution = solution;
        this.graph = solution.graph;
        this.sorties = solution.sorties;
        this.stops = solution.stops;
        this.rerooting = new Rerooting(solution);
    }

    @Override
    public boolean make(int task, Ruin ruin, double mostCost, Dice dice) {
        int stop = solution.stopOf(task);
        if (stop == START) {
            return false;
        }
        int present = stops.place(stop);
        int previous = stops.previous(stop);
        int candidate = pick(task, present, dice);
        stops.unlink(stop);
        int gap = dice.below(REORDER_ONE_IN) == 0 ? solution.cheapestGap(candidate) : NONE;
        int after = gap != NONE && stops.detourS(gap, candidate) < stops.detourS(previous, candidate) ? gap : previous;
        stops.relink(stop, after, candidate);
        if ((candidate == present && after == previous) || expectedCost(stop) > mostCost) {
            return false;
        }
        reroot(stop, ruin, dice);
        return true;
    }

    private int pick(int task, int present, Dice dice) {
        int[] near = graph.candidateNeighbours(present);
        if (near.length > 0 && dice.below(JUMP_ONE_IN) != 0) {
            return near[Math.min(dice.below(near.length), dice.below(near.length))];
        }
        int[] far = dice.below(2) == 0 ? graph.nearestCandidates(task) : graph.data.candidatesReaching(task);
        return far[dice.below(far.length)];
    }

    /** Supposes that the drones can share the change evenly. Most moves end here, before any sortie is touched. */
    private double expectedCost(int stop) {
        double cost = solution.cost();
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.sibling(sortie)) {
            cost += rerooting.addedS(sortie, stops.point(stop)) / graph.drones;
        }
        return cost;
    }

    private void reroot(int stop, Ruin ruin, Dice dice) {
        loops.cleared();
        ends.cleared();
        drones.cleared();
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.firstAt(stop)) {
            drones.add(sorties.drone(sortie));
            rerooting.lift(sortie, loops, ruin);
            ends.add(loops.size());
        }
        for (int i = 0; i < ends.size(); i++) {
            rerooting.root(loops, i == 0 ? 0 : ends.get(i - 1), ends.get(i), stop, drones.get(i), ruin, dice);
        }
    }
}
