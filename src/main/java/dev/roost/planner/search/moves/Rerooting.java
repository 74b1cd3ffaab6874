package dev.roost.planner.search.moves;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.IntList;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;

/** Flies a loop of tasks from another stop, breaking into it where that costs least. */
final class Rerooting {
    private final Solution solution;
    private final SearchGraph graph;
    private final Sorties sorties;
    private final IntList allowed = new IntList();
    private final IntList rotated = new IntList();

    Rerooting(Solution solution) {
        this.solution = solution;
        this.graph = solution.graph;
        this.sorties = solution.sorties;
    }

    /** Takes a sortie out of the solution, and leaves its tasks in a list. */
    void lift(int sortie, IntList loop, Ruin ruin) {
        ruin.stops.addIfAbsent(sorties.stop(sortie));
        sorties.removeAll(sortie, loop);
        sorties.close(sortie);
    }

    /** Makes a sortie of a range of a list. Tasks that do not fit are left loose. */
    void root(IntList loop, int from, int to, int stop, int drone, Ruin ruin, Dice dice) {
        ruin.stops.addIfAbsent(stop);
        allowed.cleared();
        for (int i = from; i < to; i++) {
            (graph.mayServe(solution.stops.place(stop), loop.get(i)) ? allowed : ruin.loose).add(loop.get(i));
        }
        if (allowed.size() == 0) {
            return;
        }
        int first = cheapestEntry(solution.stops.point(stop));
        rotated.cleared().addRange(allowed, first, allowed.size());
        rotated.addRange(allowed, 0, first);
        int sortie = sorties.open(stop, drone);
        sorties.fill(sortie, rotated);
        trim(sortie, ruin, dice);
    }

    /** Cuts tasks off a sortie, onward from a random one, until it fits its battery. */
    void trim(int sortie, Ruin ruin, Dice dice) {
        if (!isTooLong(sortie)) {
            return;
        }
        int gap = sorties.head(sortie);
        for (int steps = dice.below(sorties.size(sortie) + 1); steps > 0; steps--) {
            gap = sorties.next(gap);
        }
        while (isTooLong(sortie) && sorties.size(sortie) > 0) {
            gap = sorties.isTask(sorties.next(gap)) ? gap : sorties.previous(gap);
            sorties.remove(sorties.next(gap), 1, ruin.loose);
        }
        ruin.gaps.addIfAbsent(gap);
        ruin.stops.addIfAbsent(sorties.stop(sortie));
        sorties.closeIfEmpty(sortie);
    }

    private boolean isTooLong(int sortie) {
        return sorties.allowedS(sortie) < 0 || sorties.spareWaypoints(sortie) < 0;
    }

    /** How much longer a sortie would be if it were flown from a point. */
    double addedS(int sortie, int point) {
        int first = sorties.next(sorties.head(sortie));
        int last = sorties.previous(sorties.tail(sortie));
        double closingS = graph.hopS(last, first);
        double previousS = graph.hopS(point, first);
        double bestS = previousS + graph.hopS(point, last) - closingS;
        for (int task = first; task != last; task = sorties.next(task)) {
            double nextS = graph.hopS(point, sorties.next(task));
            double detourS = previousS + nextS - sorties.legS(task);
            bestS = detourS < bestS ? detourS : bestS;
            previousS = nextS;
        }
        return bestS + closingS - sorties.legS(sorties.head(sortie)) - sorties.legS(last);
    }

    private int cheapestEntry(int point) {
        int best = 0;
        double bestS = Double.POSITIVE_INFINITY;
        int previous = allowed.get(allowed.size() - 1);
        double previousS = graph.hopS(point, previous);
        for (int i = 0; i < allowed.size(); i++) {
            int task = allowed.get(i);
            double taskS = graph.hopS(point, task);
            double detourS = previousS + taskS - graph.hopS(previous, task);
            if (detourS < bestS) {
                best = i;
                bestS = detourS;
            }
            previous = task;
            previousS = taskS;
        }
        return best;
    }
}
