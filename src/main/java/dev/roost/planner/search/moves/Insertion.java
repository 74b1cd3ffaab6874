package dev.roost.planner.search.moves;

import static dev.roost.planner.search.solution.Sorties.SLACK_S;
import static dev.roost.planner.search.solution.Stops.END;
import static dev.roost.planner.search.solution.Stops.NONE;
import static dev.roost.planner.search.solution.Stops.START;

import dev.roost.planner.Dice;
import dev.roost.planner.search.solution.Recount;
import dev.roost.planner.search.solution.SearchGraph;
import dev.roost.planner.search.solution.Solution;
import dev.roost.planner.search.solution.Sorties;
import dev.roost.planner.search.solution.Stops;

/** Puts one task where it costs least: into a sortie, on a new sortie, or at a new stop. */
public final class Insertion {
    private static final int ENOUGH_NEIGHBOURS = 5;
    private static final int SAMPLED_CANDIDATES = 4;

    /** Now and then the best place is overlooked, so that the same ruin can be mended in other ways. */
    private static final int BLINK_ONE_IN = 64;

    /** How far to look. The search goes further by itself where it finds no place at all. */
    public enum Reach {
        /** Beside the task's neighbours, and in the ruin. */
        NEARBY,
        EVERY_STOP,
        NEW_STOPS
    }

    private final Solution solution;
    private final SearchGraph graph;
    private final Sorties sorties;
    private final Stops stops;
    private final boolean hasCostlyLegs;

    private Dice dice = new Dice(0);
    private int task;
    private double dwellS;
    private double bestCost;
    private int bestNode;
    private int bestStop;
    private int bestCandidate;

    public Insertion(Solution solution) {
        this.solution = solution;
        this.graph = solution.graph;
        this.sorties = solution.sorties;
        this.stops = solution.stops;
        this.hasCostlyLegs = graph.flight.hasCostlyLegs();
    }

    /** Returns false, having changed nothing, if the best place costs {@code mostCost} or more. */
    public boolean insert(int newTask, Ruin ruin, Reach reach, double mostCost, Dice newDice) {
        task = newTask;
        dice = newDice;
        dwellS = graph.data.dwellS(task);
        bestCost = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ruin.stops.size(); i++) {
            tryNewSortie(ruin.stops.get(i));
        }
        for (int i = 0; i < ruin.gaps.size(); i++) {
            if (sorties.sortieOf(ruin.gaps.get(i)) != NONE) {
                tryLeg(ruin.gaps.get(i));
            }
        }
        tryNeighbours(reach == Reach.NEARBY ? ENOUGH_NEIGHBOURS : Integer.MAX_VALUE);
        if (reach != Reach.NEARBY || bestCost == Double.POSITIVE_INFINITY) {
            tryEveryStop();
        }
        if (reach == Reach.NEW_STOPS || bestCost == Double.POSITIVE_INFINITY) {
            tryNewStops();
        }
        if (bestCost >= mostCost) {
            return false;
        }
        double predicted = solution.cost() + bestCost;
        apply();
        // In hills a task can shorten a sortie, by leading it round a ridge. That saves more than is predicted.
        double errorS = solution.cost() - predicted;
        assert errorS < Recount.TOLERANCE_S && (errorS > -Recount.TOLERANCE_S || bestCost < 0)
                : "An insertion was mispredicted";
        return true;
    }

    private void apply() {
        if (bestNode == NONE) {
            int stop = bestCandidate == NONE ? bestStop : stops.open(bestStop, bestCandidate);
            bestNode = sorties.head(sorties.open(stop, stops.leastLoaded(stop)));
        }
        sorties.insert(task, bestNode);
    }

    private void tryNeighbours(int enough) {
        int[] neighbours = graph.neighbours(task);
        double[] neighbourS = graph.neighbourS(task);
        int tried = 0;
        for (int k = 0; k < neighbours.length && tried < enough; k++) {
            int neighbour = neighbours[k];
            int sortie = sorties.sortieOf(neighbour);
            if (sortie != NONE) {
                int previous = sorties.previous(neighbour);
                double beforeS = graph.hopS(sorties.point(previous), task) - sorties.legS(previous);
                double afterS = graph.hopS(task, sorties.point(sorties.next(neighbour))) - sorties.legS(neighbour);
                offer(
                        sortie,
                        beforeS < afterS ? previous : neighbour,
                        neighbourS[k] + (beforeS < afterS ? beforeS : afterS));
                tried++;
            }
        }
    }

    private void tryLeg(int node) {
        if (hasCostlyLegs
                && cannotWin(
                        sorties.sortieOf(node),
                        graph.flight.leastSeconds(sorties.point(node), task)
                                + graph.flight.leastSeconds(task, sorties.point(sorties.next(node)))
                                - sorties.legS(node)
                                + dwellS)) {
            return;
        }
        double viaS = graph.hopS(sorties.point(node), task) + graph.hopS(task, sorties.point(sorties.next(node)));
        offer(sorties.sortieOf(node), node, viaS - sorties.legS(node));
    }

    private boolean cannotWin(int sortie, double leastAddedS) {
        return leastAddedS > sorties.allowedS(sortie)
                || stops.costOfAdding(sorties.stop(sortie), sorties.drone(sortie), leastAddedS) >= bestCost;
    }

    private void offer(int sortie, int after, double detourS) {
        double addedS = detourS + dwellS;
        if (stops.leastCostOfAdding(addedS) < bestCost && addedS <= sorties.allowedS(sortie)) {
            int stop = sorties.stop(sortie);
            double cost =
                    stops.costOfAdding(stop, sorties.drone(sortie), addedS) + sorties.penaltyOfAdding(sortie, addedS);
            if (cost < bestCost
                    && graph.mayServe(stops.place(stop), task)
                    && sorties.spareWaypoints(sortie) > 0
                    && dice.below(BLINK_ONE_IN) != 0
                    && sorties.legsFit(sortie, task, after)) {
                bestCost = cost;
                bestNode = after;
            }
        }
    }

    /** The load of a sortie to this task alone, or infinity where that cannot be flown. */
    private double loneSortieS(int candidate, int drone) {
        double seconds = 2 * graph.hopS(graph.data.pointOf(candidate), task) + dwellS + graph.overheadS(drone);
        boolean fits = seconds <= graph.enduranceS + SLACK_S
                && (graph.flight.limitsDependOnLegs()
                        ? graph.data.reaches(candidate, task)
                        : graph.mayServe(candidate, task));
        return fits ? seconds + graph.swapS : Double.POSITIVE_INFINITY;
    }

    /** Returns false if the stop is found not to reach the task at all. */
    private boolean tryNewSortie(int stop) {
        int drone = stops.leastLoaded(stop);
        if (hasCostlyLegs
                && stops.costOfAdding(
                                stop,
                                drone,
                                2 * graph.flight.leastSeconds(stops.point(stop), task)
                                        + dwellS
                                        + graph.overheadS(drone)
                                        + graph.swapS)
                        >= bestCost) {
            return true;
        }
        double seconds = loneSortieS(stops.place(stop), drone);
        if (seconds == Double.POSITIVE_INFINITY) {
            return false;
        }
        offerNew(stops.costOfAdding(stop, drone, seconds), stop, NONE);
        return true;
    }

    private void tryEveryStop() {
        if (hasCostlyLegs) {
            tryNearestStop();
        }
        for (int stop = START; stop != END; stop = stops.next(stop)) {
            if (solution.isFree(stop) && tryNewSortie(stop)) {
                for (int sortie = sorties.firstAt(stop); sortie != NONE; sortie = sorties.sibling(sortie)) {
                    tryLeg(sorties.head(sortie));
                    tryLeg(sorties.previous(sorties.tail(sortie)));
                }
            }
        }
    }

    /** It sets a bar that most other stops can be seen to miss. */
    private void tryNearestStop() {
        int nearest = NONE;
        double nearestS = Double.POSITIVE_INFINITY;
        for (int stop = START; stop != END; stop = stops.next(stop)) {
            if (solution.isFree(stop) && graph.flight.leastSeconds(stops.point(stop), task) < nearestS) {
                nearest = stop;
                nearestS = graph.flight.leastSeconds(stops.point(stop), task);
            }
        }
        if (nearest != NONE) {
            tryNewSortie(nearest);
        }
    }

    private void tryNewStops() {
        int[] reaching = graph.data.candidatesReaching(task);
        tryNewStop(graph.nearestCandidates(task)[0]);
        for (int i = 0; i < Math.min(SAMPLED_CANDIDATES, reaching.length); i++) {
            tryNewStop(reaching[reaching.length <= SAMPLED_CANDIDATES ? i : dice.below(reaching.length)]);
        }
    }

    private void tryNewStop(int candidate) {
        double seconds = loneSortieS(candidate, 0);
        double flightCost = seconds < Double.POSITIVE_INFINITY ? stops.costOfFirstLoad(seconds) : seconds;
        int after = flightCost < bestCost && !stops.isFull() ? solution.cheapestGap(candidate) : NONE;
        if (after != NONE && !solution.wouldRepeatStop(after, candidate)) {
            offerNew(flightCost + stops.detourS(after, candidate), after, candidate);
        }
    }

    private void offerNew(double cost, int stop, int candidate) {
        if (cost < bestCost) {
            bestCost = cost;
            bestNode = NONE;
            bestStop = stop;
            bestCandidate = candidate;
        }
    }
}
