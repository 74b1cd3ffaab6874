package dev.roost.planner.search;

import static dev.roost.planner.search.Stops.NONE;

/**
 * The drones' side of a solution. Each sortie is a linked list of <em>nodes</em>: its head, its tasks and its tail.
 * A task's node has the task's number. Every change is passed on to the loads in {@link Stops}.
 */
final class Sorties {
    /** Rounding in running sums must not shut out a task at the very rim of the reach. */
    static final double SLACK_S = 1e-6;

    private static final int NEXT = 0;
    private static final int PREVIOUS = 1;
    private static final int SORTIE = 2;
    private static final int POINT = 3;

    private static final int STOP = 0;
    private static final int DRONE = 1;
    private static final int SIZE = 2;
    private static final int SIBLING = 3;

    private static final int FIELDS = 4;

    private final Landscape landscape;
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

    private final int[] underWayWaypoints;
    private int underWayCount;

    /** The sorties whose legs have changed since this was last cleared, where the limits depend on the legs. */
    final IntList rerouted = new IntList();

    private final boolean limitsDependOnLegs;

    Sorties(Landscape landscape, Trail trail, Stops stops, int stopCapacity) {
        this.landscape = landscape;
        this.stops = stops;
        this.taskCount = landscape.ground.taskCount();
        int capacity = taskCount + 2 * landscape.drones + 2;
        nodes = trail.ints(FIELDS * (taskCount + 2 * capacity));
        legS = trail.doubles(taskCount + 2 * capacity);
        sorties = trail.ints(FIELDS * capacity);
        roomS = trail.doubles(capacity);
        firstAtStop = trail.ints(stopCapacity);
        slots = new Slots(trail, capacity);
        underWayBatteryS = new double[landscape.drones];
        underWayWaypoints = new int[landscape.drones];
        limitsDependOnLegs = landscape.limits.dependOnLegs();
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

    boolean isTask(int node) {
        return node < taskCount;
    }

    int next(int node) {
        return nodes.get(FIELDS * node + NEXT);
    }

    int previous(int node) {
        return nodes.get(FIELDS * node + PREVIOUS);
    }

    /** {@link Stops#NONE} for a task that is in no sortie of this solution. */
    int sortieOf(int node) {
        return nodes.get(FIELDS * node + SORTIE);
    }

    int point(int node) {
        return nodes.get(FIELDS * node + POINT);
    }

    double legS(int node) {
        return legS.get(node);
    }

    int head(int sortie) {
        return taskCount + 2 * sortie;
    }

    int tail(int sortie) {
        return head(sortie) + 1;
    }

    int stop(int sortie) {
        return sorties.get(FIELDS * sortie + STOP);
    }

    int drone(int sortie) {
        return sorties.get(FIELDS * sortie + DRONE);
    }

    int size(int sortie) {
        return sorties.get(FIELDS * sortie + SIZE);
    }

    int firstAt(int stop) {
        return firstAtStop.get(stop);
    }

    /** The next sortie at the same stop. */
    int sibling(int sortie) {
        return sorties.get(FIELDS * sortie + SIBLING);
    }

    double roomS(int sortie) {
        return roomS.get(sortie);
    }

    /** How much longer a sortie may get under the tariff. */
    double creditS(int sortie) {
        return roomS(sortie) + stops.tariff().overdraft() * landscape.enduranceS + SLACK_S;
    }

    double interestOnAdding(int sortie, double seconds) {
        return stops.tariff().interestOn(roomS(sortie) - seconds)
                - stops.tariff().interestOn(roomS(sortie));
    }

    double lengthS(int sortie) {
        return (isUnderWay(sortie) ? underWayBatteryS[sortie] : landscape.enduranceS) - roomS(sortie);
    }

    /** Such a sortie keeps its drone and its stop, and exists even without tasks. */
    boolean isUnderWay(int sortie) {
        return sortie < underWayCount;
    }

    /** How many more waypoints a sortie may have, turns aside. */
    int spareWaypoints(int sortie) {
        return landscape.limits.mostWaypoints()
                - size(sortie)
                - 1
                - (isUnderWay(sortie) ? underWayWaypoints[sortie] : 1);
    }

    /** Whether a sortie's turns keep within the limits, with a task put in after a node, or with none. */
    boolean turnsFit(int sortie, int task, int after) {
        if (!limitsDependOnLegs || (size(sortie) == 0 && task == NONE)) {
            return true;
        }
        int truck = point(tail(sortie));
        int waypoints = isUnderWay(sortie) ? underWayWaypoints[sortie] : 1;
        for (int node = head(sortie); node != tail(sortie); node = next(node)) {
            waypoints = node == after ? landscape.limits.afterLeg(waypoints, point(node), task, truck) : waypoints;
            waypoints =
                    landscape.limits.afterLeg(waypoints, node == after ? task : point(node), point(next(node)), truck);
        }
        return waypoints <= landscape.limits.mostWaypoints();
    }

    int open(int stop, int drone) {
        return open(stop, drone, stops.point(stop), landscape.enduranceS);
    }

    /** Only before any other sortie is opened. */
    int openUnderWay(int drone, int point, double batteryS, int waypoints) {
        underWayWaypoints[underWayCount] = waypoints;
        underWayBatteryS[underWayCount++] = batteryS;
        return open(Stops.START, drone, point, batteryS);
    }

    private int open(int stop, int drone, int fromPoint, double batteryS) {
        int sortie = slots.take();
        double homeS = landscape.hopS(fromPoint, stops.point(stop));
        sorties.set(FIELDS * sortie + STOP, stop);
        sorties.set(FIELDS * sortie + DRONE, drone);
        sorties.set(FIELDS * sortie + SIZE, 0);
        sorties.set(FIELDS * sortie + SIBLING, firstAt(stop));
        firstAtStop.set(stop, sortie);
        place(head(sortie), sortie, fromPoint);
        place(tail(sortie), sortie, stops.point(stop));
        join(head(sortie), tail(sortie), homeS);
        roomS.set(sortie, batteryS - homeS);
        stops.charge(stops.tariff().interestOn(batteryS - homeS));
        stops.addLoad(stop, drone, homeS + landscape.swapS);
        return sortie;
    }

    /** Its tasks must be gone. */
    void close(int sortie) {
        int stop = stop(sortie);
        stops.addLoad(stop, drone(sortie), -lengthS(sortie) - landscape.swapS);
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

    void closeIfEmpty(int sortie) {
        if (size(sortie) == 0 && !isUnderWay(sortie)) {
            close(sortie);
        }
    }

    void reassign(int sortie, int drone) {
        double loadS = lengthS(sortie) + landscape.swapS;
        stops.addLoad(stop(sortie), drone(sortie), -loadS);
        sorties.set(FIELDS * sortie + DRONE, drone);
        stops.addLoad(stop(sortie), drone, loadS);
    }

    void insert(int task, int after) {
        int sortie = sortieOf(after);
        int before = next(after);
        double inS = landscape.hopS(point(after), task);
        double outS = landscape.hopS(task, point(before));
        double addedS = inS + outS - legS(after) + landscape.ground.dwellS(task);
        place(task, sortie, task);
        join(after, task, inS);
        join(task, before, outS);
        grow(sortie, 1, addedS);
    }

    /** Takes out a task and the {@code count - 1} after it, and adds them to {@code taken}. */
    void remove(int first, int count, IntList taken) {
        int sortie = sortieOf(first);
        int after = previous(first);
        double removedS = legS(after);
        int node = first;
        for (int i = 0; i < count; i++) {
            removedS += legS(node) + landscape.ground.dwellS(node);
            forget(node);
            taken.add(node);
            node = next(node);
        }
        double gapS = landscape.hopS(point(after), point(node));
        join(after, node, gapS);
        grow(sortie, -count, gapS - removedS);
    }

    void removeAll(int sortie, IntList taken) {
        if (size(sortie) > 0) {
            remove(next(head(sortie)), size(sortie), taken);
        }
    }

    /** Gives an empty sortie these tasks, whether or not they fit its battery. */
    void fill(int sortie, IntList tasks) {
        double addedS = -legS(head(sortie));
        int last = head(sortie);
        for (int i = 0; i < tasks.size(); i++) {
            int task = tasks.get(i);
            place(task, sortie, task);
            join(last, task, landscape.hopS(point(last), task));
            addedS += legS(last) + landscape.ground.dwellS(task);
            last = task;
        }
        join(last, tail(sortie), landscape.hopS(point(last), point(tail(sortie))));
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
        double interest = interestOnAdding(sortie, seconds);
        if (interest != 0) {
            stops.charge(interest);
        }
        roomS.add(sortie, -seconds);
        if (limitsDependOnLegs) {
            rerouted.add(sortie);
        }
        stops.addLoad(stop(sortie), drone(sortie), seconds);
    }
}
