package dev.roost.planner.search;

import static dev.roost.planner.search.Stops.END;
import static dev.roost.planner.search.Stops.NONE;
import static dev.roost.planner.search.Stops.START;

import dev.roost.planner.Dice;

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
    public boolean make(int task, Damage damage, double mostCost, Dice dice) {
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
            int heir = nearestOther(stop, loop.any(dice));
            if (heir == NONE) {
                return false;
            }
            if (scatters) {
                damage.loose.addRange(loop, 0, loop.size());
                damage.stops.addIfAbsent(heir);
            } else {
                rerooting.root(loop, 0, loop.size(), heir, stops.leastLoaded(heir), damage, dice);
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
                    && solution.landscape.hopS(stops.point(stop), task) < nearestS) {
                nearest = stop;
                nearestS = solution.landscape.hopS(stops.point(stop), task);
            }
        }
        return nearest;
    }
}
