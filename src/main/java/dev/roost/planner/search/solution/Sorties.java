package dev.roost.planner.search.solution;

import static dev.roost.planner.search.solution.Stops.NONE;

import dev.roost.planner.Start;
import java.util.ArrayList;
import java.util.List;

/**
 * The drones' side of a solution. Each sortie is a linked list of <em>nodes</em>: its head, its tasks and its tail.
 * A task's node has the task's number. Every change is passed on to the loads in {@link Stops}.
 */
public final class Sorties {
    /** Rounding in running sums must not shut out a task at the very rim of the reach. */
    public static final double SLACK_S = 1e-6;

    private static final int NEXT = 0;
    private static final int PREVIOUS = 1;
    private static final int SORTIE = 2;
    private static final int POINT = 3;

    private static final int STOP = 0;
    private static final int DRONE = 1;
    private static final int SIZE = 2;
    private static final int SIBLING = 3;

    private static final int FIELDS = 4;

    private final SearchGraph graph;
    private final Stops stops;
    private final int taskCount;
    private final UndoableInts nodes;
    private final UndoableInts sorties;
    private final UndoableInts firstAtStop;
    private final Slots slots;

    /** From each node to the next. */
    private final UndoableDoubles legS;

    /** The battery that each sortie leaves unused. */
    private final UndoableDoubles roomS;

    /** The battery of each sortie already in the air; these have the lowest numbers. */
    private final double[] underWayBatteryS;

    private final Start.Drone[] underWayStates;
    private int underWayCount;

    /** The sorties whose legs have changed since this was last cleared, where the limits depend on the legs. */
    public final IntList rerouted = new IntList();

    private final boolean limitsDependOnLegs;

    Sorties(SearchGraph graph, Trail trail, Stops stops, int stopCapacity) {
        this.graph = graph;
        this.stops = stops;
        this.taskCount = graph.data.taskCount();
        int capacity = taskCount + 2 * graph.drones + 2;
        nodes = trail.ints(FIELDS * (taskCount + 2 * capacity));
        legS = trail.doubles(taskCount + 2 * capacity);
        sorties = trail.ints(FIELDS * capacity);
        roomS = trail.doubles(capacity);
        firstAtStop = trail.ints(stopCapacity);
        slots = new Slots(trail, capacity);
        underWayBatteryS = new double[graph.drones];
        underWayStates = new Start.Drone[graph.drones];
        limitsDependOnLegs = graph.flight.limitsDependOnLegs();
        nodes.fill(NONE);
    }

    /** Forgets every sortie. The tasks in them must be {@linkplain #forget forgotten} one by one. */
    void clear() {
        firstAtStop.fill(NONE);
        slots.clear();
        underWayCount = 0;
    }

    void forget(int node) {
        nodes.set(FIELDS * node + SORTIE, NONE);
    }

    public boolean isTask(int node) {
        return node < taskCount;
    }

    public int next(int node) {
        return nodes.get(FIELDS * node + NEXT);
    }

    public int previous(int node) {
        return nodes.get(FIELDS * node + PREVIOUS);
    }

    /** {@link Stops#NONE} for a task that is in no sortie of this solution. */
    public int sortieOf(int node) {
        return nodes.get(FIELDS * node + SORTIE);
    }

    public int point(int node) {
        return nodes.get(FIELDS * node + POINT);
    }

    public double legS(int node) {
        return legS.get(node);
    }

    public int head(int sortie) {
        return taskCount + 2 * sortie;
    }

    public int tail(int sortie) {
        return head(sortie) + 1;
    }

    public int stop(int sortie) {
        return sorties.get(FIELDS * sortie + STOP);
    }

    public int drone(int sortie) {
        return sorties.get(FIELDS * sortie + DRONE);
    }

    public int size(int sortie) {
        return sorties.get(FIELDS * sortie + SIZE);
    }

    public int firstAt(int stop) {
        return firstAtStop.get(stop);
    }

    /** The next sortie at the same stop. */
    public int sibling(int sortie) {
        return sorties.get(FIELDS * sortie + SIBLING);
    }

    double roomS(int sortie) {
        return roomS.get(sortie);
    }

    /** How much longer a sortie may get under the penalties. */
    public double allowedS(int sortie) {
        return roomS(sortie) + stops.penalties().overrun() * graph.enduranceS + SLACK_S;
    }

    public double penaltyOfAdding(int sortie, double seconds) {
        return stops.penalties().overrunPenalty(roomS(sortie) - seconds)
                - stops.penalties().overrunPenalty(roomS(sortie));
    }

    public double lengthS(int sortie) {
        return (isUnderWay(sortie) ? underWayBatteryS[sortie] : graph.enduranceS) - roomS(sortie);
    }

    /** Such a sortie keeps its drone and its stop, and exists even without tasks. */
    public boolean isUnderWay(int sortie) {
        return sortie < underWayCount;
    }

    /** How many more waypoints a sortie may have, turns aside. */
    public int spareWaypoints(int sortie) {
        return graph.flight.mostWaypoints()
                - size(sortie)
                - 1
                - (isUnderWay(sortie) ? underWayStates[sortie].waypoints() : 1);
    }

    /** Whether a sortie's legs keep within the limits, with a task put in after a node, or with none. */
    public boolean legsFit(int sortie, int task, int after) {
        if (!limitsDependOnLegs || (size(sortie) == 0 && task == NONE)) {
            return true;
        }
        int truck = point(tail(sortie));
        int waypoints = isUnderWay(sortie) ? underWayStates[sortie].waypoints() : 1;
        for (int node = head(sortie); node != tail(sortie); node = next(node)) {
            waypoints = node == after ? graph.flight.afterLeg(waypoints, point(node), task, truck) : waypoints;
            waypoints = graph.flight.afterLeg(waypoints, node == after ? task : point(node), point(next(node)), truck);
        }
        return waypoints <= graph.flight.mostWaypoints()
                && (!isUnderWay(sortie) || !graph.flight.followsTerrain() || fitsOnward(sortie, task, after));
    }

    /** A sortie in the air cannot be flown the other way round, so its mean legs do not vouch for it. */
    private boolean fitsOnward(int sortie, int task, int after) {
        List<Integer> visits = new ArrayList<>();
        for (int node = head(sortie); node != tail(sortie); node = next(node)) {
            if (isTask(node)) {
                visits.add(node);
            }
            if (node == after) {
                visits.add(task);
            }
        }
        return graph.flight.canFly(underWayStates[sortie], visits, point(tail(sortie)));
    }

    public int open(int stop, int drone) {
        return open(stop, drone, stops.point(stop), graph.enduranceS, graph.overheadS(drone));
    }

    /** Only before any other sortie is opened. */
    int openUnderWay(int drone, Start.Drone state, double batteryS) {
        underWayStates[underWayCount] = state;
        underWayBatteryS[underWayCount++] = batteryS;
        return open(Stops.START, drone, state.point(), batteryS, 0);
    }

    private int open(int stop, int drone, int fromPoint, double batteryS, double overheadS) {
        int sortie = slots.take();
        double homeS = graph.hopS(fromPoint, stops.point(stop));
        sorties.set(FIELDS * sortie + STOP, stop);
        sorties.set(FIELDS * sortie + DRONE, drone);
        sorties.set(FIELDS * sortie + SIZE, 0);
        sorties.set(FIELDS * sortie + SIBLING, firstAt(stop));
        firstAtStop.set(stop, sortie);
        place(head(sortie), sortie, fromPoint);
        place(tail(sortie), sortie, stops.point(stop));
        join(head(sortie), tail(sortie), homeS);
        double lengthS = homeS + overheadS;
        roomS.set(sortie, batteryS - lengthS);
        stops.charge(stops.penalties().overrunPenalty(batteryS - lengthS));
        stops.addLoad(stop, drone, lengthS + graph.swapS);
        return sortie;
    }

    /** Its tasks must be gone. */
    public void close(int sortie) {
        int stop = stop(sortie);
        stops.addLoad(stop, drone(sortie), -lengthS(sortie) - graph.swapS);
        if (firstAt(stop) == sortie) {
            firstAtStop.set(stop, sibling(sortie));
        } else {
            int before = firstAt(stop);
            while (sibling(before) != sortie) {
                before = sibling(before);
            }
            sorties.set(FIELDS * before + SIBLING, sibling(sortie));
        }
        forget(head(sortie));
        slots.release(sortie);
    }

    public void closeIfEmpty(int sortie) {
        if (size(sortie) == 0 && !isUnderWay(sortie)) {
            close(sortie);
        }
    }

    /** A drone that flies higher may not have the battery for it; see {@link Solution#keepsLimits}. */
    public void reassign(int sortie, int drone) {
        double addedS = graph.overheadS(drone) - graph.overheadS(drone(sortie));
        if (addedS != 0) {
            grow(sortie, 0, addedS);
            rerouted.add(sortie);
        }
        double loadS = lengthS(sortie) + graph.swapS;
        stops.addLoad(stop(sortie), drone(sortie), -loadS);
        sorties.set(FIELDS * sortie + DRONE, drone);
        stops.addLoad(stop(sortie), drone, loadS);
    }

    public void insert(int task, int after) {
        int sortie = sortieOf(after);
        int before = next(after);
        double inS = graph.hopS(point(after), task);
        double outS = graph.hopS(task, point(before));
        double addedS = inS + outS - legS(after) + graph.data.dwellS(task);
        place(task, sortie, task);
        join(after, task, inS);
        join(task, before, outS);
        grow(sortie, 1, addedS);
    }

    /** Takes out a task and the {@code count - 1} after it, and adds them to {@code taken}. */
    public void remove(int first, int count, IntList taken) {
        int sortie = sortieOf(first);
        int after = previous(first);
        double removedS = legS(after);
        int node = first;
        for (int i = 0; i < count; i++) {
            removedS += legS(node) + graph.data.dwellS(node);
            forget(node);
            taken.add(node);
            node = next(node);
        }
        double gapS = graph.hopS(point(after), point(node));
        join(after, node, gapS);
        grow(sortie, -count, gapS - removedS);
    }

    public void removeAll(int sortie, IntList taken) {
        if (size(sortie) > 0) {
            remove(next(head(sortie)), size(sortie), taken);
        }
    }

    /** Gives an empty sortie these tasks, whether or not they fit its battery. */
    public void fill(int sortie, IntList tasks) {
        double addedS = -legS(head(sortie));
        int last = head(sortie);
        for (int i = 0; i < tasks.size(); i++) {
            int task = tasks.get(i);
            place(task, sortie, task);
            join(last, task, graph.hopS(point(last), task));
            addedS += legS(last) + graph.data.dwellS(task);
            last = task;
        }
        join(last, tail(sortie), graph.hopS(point(last), point(tail(sortie))));
        grow(sortie, tasks.size(), addedS + legS(last));
    }

    private void place(int node, int sortie, int point) {
        nodes.set(FIELDS * node + SORTIE, sortie);
        if (point(node) != point) {
            nodes.set(FIELDS * node + POINT, point);
        }
    }

    private void join(int from, int to, double seconds) {
        nodes.set(FIELDS * from + NEXT, to);
        nodes.set(FIELDS * to + PREVIOUS, from);
        legS.set(from, seconds);
    }

    private void grow(int sortie, int tasks, double seconds) {
        sorties.set(FIELDS * sortie + SIZE, size(sortie) + tasks);
        double overrunCost = penaltyOfAdding(sortie, seconds);
        if (overrunCost != 0) {
            stops.charge(overrunCost);
        }
        roomS.add(sortie, -seconds);
        if (limitsDependOnLegs) {
            rerouted.add(sortie);
        }
        stops.addLoad(stop(sortie), drone(sortie), seconds);
    }
}
