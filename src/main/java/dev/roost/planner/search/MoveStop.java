package dev.roost.planner.search;

import static dev.roost.planner.search.Stops.NONE;
import static dev.roost.planner.search.Stops.START;

import dev.roost.planner.Dice;

/** Parks somewhere else, at the best point of the truck's tour, and flies the same loops from there. */
final class MoveStop implements Move {
    private static final int REORDER_ONE_IN = 4;
    private static final double STRICT = 350;
    private static final double JUMP_SHARE = 0.2;

    private final Solution solution;
    private final Sorties sorties;
    private final Rerooting rerooting;

    private final IntList loops = new IntList();
    private final IntList ends = new IntList();
    private final IntList drones = new IntList();

    MoveStop(Solution solution) {
        this.solution = solution;
        this.sorties = solution.sorties;
        this.rerooting = new Rerooting(solution);
    }

    @Override
    public boolean make(int task, Damage damage, double mostCost, Dice dice) {
        Stops stops = solution.stops;
        int stop = solution.stopOf(task);
        if (stop == START) {
            return false;
        }
        int candidate = pick(task, stops.place(stop), dice);
        double estimate = solution.cost();
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.sibling(sortie)) {
            estimate +=
                    rerooting.addedS(sortie, solution.landscape.ground.pointOf(candidate)) / solution.landscape.drones;
        }
        double costBefore = solution.cost();
        int previous = stops.previous(stop);
        int present = stops.place(stop);
        stops.unlink(stop);
        int after = dice.below(REORDER_ONE_IN) == 0 ? solution.cheapestGap(candidate) : NONE;
        after = after == NONE || stops.detourS(previous, candidate) <= stops.detourS(after, candidate)
                ? previous
                : after;
        if ((candidate == present && after == previous)
                || estimate + solution.cost() - costBefore + stops.detourS(after, candidate) > mostCost - STRICT) {
            return false;
        }
        stops.relink(stop, after, candidate);
        loops.cleared();
        ends.cleared();
        drones.cleared();
        for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.firstAt(stop)) {
            drones.add(sorties.drone(sortie));
            rerooting.lift(sortie, loops, damage);
            ends.add(loops.size());
        }

        for (int i = 0; i < ends.size(); i++) {
            rerooting.root(loops, i == 0 ? 0 : ends.get(i - 1), ends.get(i), stop, drones.get(i), damage, dice);
        }

        return true;
    }

    private int pick(int task, int present, Dice dice) {
        Landscape landscape = solution.landscape;
        int[] near = landscape.candidateNeighbours(present);
        if (near.length > 0 && dice.share() >= JUMP_SHARE) {
            return near[Math.min(dice.below(near.length), dice.below(near.length))];
        }
        int[] far = dice.below(2) == 0 ? landscape.nearestCandidates(task) : landscape.ground.candidatesReaching(task);
        return far[dice.below(far.length)];
    }
}
