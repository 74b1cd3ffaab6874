package dev.roost.planner.search.moves;

import static dev.roost.planner.search.solution.Stops.NONE;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;
import dev.roost.planner.search.solution.Stops;

/** Opens a stop beside a busy one, and moves to it one sortie of each drone: those that pass nearest to it. */
final class SplitStop implements Move {
    private final Solution solution;
    private final Sorties sorties;
    private final Stops stops;
    private final Rerooting rerooting;
    private final IntList loop = new IntList();

    SplitStop(Solution solution) {
        this.solution = solution;
        this.sorties = solution.sorties;
        this.stops = solution.stops;
        this.rerooting = new Rerooting(solution);
    }

    @Override
    public boolean make(int task, Ruin ruin, double mostCost, Dice dice) {
        int stop = solution.stopOf(task);
        int drones = solution.graph.drones;
        int count = 0;
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.sibling(sortie)) {
            count++;
        }
        int[] near = dice.below(2) == 0
                ? solution.graph.nearestCandidates(task)
                : solution.graph.candidateNeighbours(stops.place(stop));
        if (count <= drones || near.length == 0 || stops.isFull()) {
            return false;
        }
        int candidate = near[dice.below(near.length)];
        int fresh = stops.open(solution.cheapestGap(candidate), candidate);
        ruin.stops.add(fresh);
        for (int moved = drones * (1 + dice.below((count - 1) / drones)); moved > 0; moved--) {
            int sortie = mostDrawn(stop, stops.point(fresh));
            if (sortie == NONE) {
                break;
            }
            rerooting.lift(sortie, loop.cleared(), ruin);
            rerooting.root(loop, 0, loop.size(), fresh, stops.leastLoaded(fresh), ruin, dice);
        }
        level(stop);
        return true;
    }

    /** The sortie whose tasks would on average be the most nearer to a point than to their stop. */
    private int mostDrawn(int stop, int point) {
        int best = NONE;
        double bestS = Double.POSITIVE_INFINITY;
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.sibling(sortie)) {
            double furtherS = 0;
            for (int task = sorties.next(sorties.head(sortie)); sorties.isTask(task); task = sorties.next(task)) {
                furtherS += solution.graph.hopS(point, task) - solution.graph.hopS(stops.point(stop), task);
            }
            if (!sorties.isUnderWay(sortie) && furtherS / sorties.size(sortie) < bestS) {
                best = sortie;
                bestS = furtherS / sorties.size(sortie);
            }
        }
        return best;
    }

    /** Shares what is left among the drones again. */
    private void level(int stop) {
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.sibling(sortie)) {
            int idlest = stops.leastLoaded(stop);
            double relievedS =
                    stops.loadS(stop, sorties.drone(sortie)) - sorties.lengthS(sortie) - solution.graph.swapS;
            if (!sorties.isUnderWay(sortie) && stops.loadS(stop, idlest) < relievedS) {
                sorties.reassign(sortie, idlest);
            }
        }
    }
}
