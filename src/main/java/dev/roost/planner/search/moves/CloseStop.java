package dev.roost.planner.search.moves;

import static dev.roost.planner.search.solution.Stops.END;
import static dev.roost.planner.search.solution.Stops.NONE;
import static dev.roost.planner.search.solution.Stops.START;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;
import dev.roost.planner.search.solution.Stops;

/** Gives up a stop. Each of its sorties goes whole to the nearest other stop, or is scattered. */
final class CloseStop implements Move {
    private final Solution solution;
    private final Sorties sorties;
    private final Stops stops;
    private final Rerooting rerooting;
    private final IntList loop = new IntList();

    CloseStop(Solution solution) {
        this.solution = solution;
        this.sorties = solution.sorties;
        this.stops = solution.stops;
        this.rerooting = new Rerooting(solution);
    }

    @Override
    public boolean make(int task, Ruin ruin, double mostCost, Dice dice) {
        // The smaller of two, since small stops are the ones worth closing and the least often hit.
        int stop = solution.stopOf(task);
        int next = dice.below(2) == 0 && stop != START ? stops.previous(stop) : stops.next(stop);
        stop = solution.isFree(next) && stops.longestS(next) < stops.longestS(stop) ? next : stop;
        if (stop == START) {
            return false;
        }
        boolean scatters = dice.below(2) == 0;
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.firstAt(stop)) {
            sorties.removeAll(sortie, loop.cleared());
            sorties.close(sortie);
            int receiver = nearestOther(stop, loop.any(dice));
            if (receiver == NONE) {
                return false;
            }
            if (scatters) {
                ruin.loose.addRange(loop, 0, loop.size());
                ruin.stops.addIfAbsent(receiver);
            } else {
                rerooting.root(loop, 0, loop.size(), receiver, stops.leastLoaded(receiver), ruin, dice);
            }
        }
        stops.close(stop);
        return true;
    }

    private int nearestOther(int closing, int task) {
        int nearest = NONE;
        double nearestS = Double.POSITIVE_INFINITY;
        for (int stop = START; stop != END; stop = stops.next(stop)) {
            if (stop != closing
                    && solution.isFree(stop)
                    && solution.graph.flight.leastSeconds(stops.point(stop), task) < nearestS
                    && solution.graph.hopS(stops.point(stop), task) < nearestS) {
                nearest = stop;
                nearestS = solution.graph.hopS(stops.point(stop), task);
            }
        }
        return nearest;
    }
}
