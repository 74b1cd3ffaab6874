package dev.roost.planner.search.solution;

/** The truck's side of a solution: a linked tour of stops, each drone's load at each, and the cost of it all. */
public final class Stops {
    /** Where the truck is now. A real stop if it is parked. */
    public static final int START = 0;

    public static final int END = 1;
    public static final int NONE = -1;

    private static final int NEXT = 0;
    private static final int PREVIOUS = 1;
    private static final int PLACE = 2;
    private static final int FIELDS = 3;

    private static final int LONGEST = 0;
    private static final int LOADS = 1;

    private final SearchGraph graph;
    private final int drones;
    private final UndoableInts links;
    private final Slots slots;

    /** A row for each stop, which ends with each drone's load. */
    private final UndoableDoubles loads;

    private final UndoableDoubles cost;
    private final int rowSize;

    private Penalties penalties = Penalties.NEARLY_TRUE;
    private double meanWeight;
    private double halfWaitWeight;

    Stops(SearchGraph graph, Trail trail, int capacity) {
        this.graph = graph;
        this.drones = graph.drones;
        this.links = trail.ints(FIELDS * capacity);
        this.slots = new Slots(trail, capacity);
        this.rowSize = LOADS + drones;
        this.cost = trail.doubles(1);

        // Rows are added as stops open: with many drones, one for every stop that could be would fill the heap.
        this.loads = trail.doubles(0);
    }

    void clear(int startPlace, Penalties newPenalties) {
        penalties = newPenalties;
        meanWeight = (1 - penalties.waitWeight()) / drones;
        halfWaitWeight = penalties.waitWeight() / 2;
        slots.clear();
        create(startPlace);
        create(graph.data.basePlace());
        join(START, END);
        cost.set(0, graph.legS(startPlace, place(END)));
    }

    double cost() {
        return cost.get(0);
    }

    Penalties penalties() {
        return penalties;
    }

    public int next(int stop) {
        return links.get(FIELDS * stop + NEXT);
    }

    public int previous(int stop) {
        return links.get(FIELDS * stop + PREVIOUS);
    }

    public int place(int stop) {
        return links.get(FIELDS * stop + PLACE);
    }

    public int point(int stop) {
        return graph.data.pointOf(place(stop));
    }

    public double loadS(int stop, int drone) {
        return loads.get(rowSize * stop + LOADS + drone);
    }

    public double longestS(int stop) {
        return loads.get(rowSize * stop + LONGEST);
    }

    public int leastLoaded(int stop) {
        int least = 0;
        for (int drone = 1; drone < drones; drone++) {
            least = loadS(stop, drone) < loadS(stop, least) ? drone : least;
        }
        return least;
    }

    /** What {@link #addLoad} would add to the cost, for seconds that are not negative. */
    public double costOfAdding(int stop, int drone, double seconds) {
        double overS = loadS(stop, drone) + seconds - longestS(stop);
        // Twice the positive part, without a branch that the processor could never predict.
        return leastCostOfAdding(seconds) + halfWaitWeight * (overS + Math.abs(overS));
    }

    /** The same for a drone with time to spare. */
    public double leastCostOfAdding(double seconds) {
        return meanWeight * seconds;
    }

    /** The same at a stop that is yet to be opened. */
    public double costOfFirstLoad(double seconds) {
        double lastDelayS = graph.launchDelayS(drones - 1);
        return penalties.stopCost(Math.max(seconds, lastDelayS), seconds / drones + lastDelayS / 2);
    }

    void addLoad(int stop, int drone, double seconds) {
        int row = rowSize * stop;
        loads.add(row + LOADS + drone, seconds);
        double longestS = 0;
        for (int other = 0; other < drones; other++) {
            longestS = Math.max(longestS, loads.get(row + LOADS + other));
        }
        cost.add(0, meanWeight * seconds + penalties.waitWeight() * (longestS - loads.get(row + LONGEST)));
        loads.set(row + LONGEST, longestS);
    }

    void charge(double amount) {
        cost.add(0, amount);
    }

    /** What a place costs the truck between a stop and the next. */
    public double detourS(int after, int place) {
        return detourS(place(after), place, place(next(after)));
    }

    private double detourS(int from, int via, int to) {
        return graph.legS(from, via) + graph.legS(via, to) - graph.legS(from, to);
    }

    public boolean isFull() {
        return slots.isFull();
    }

    public int open(int after, int place) {
        int stop = create(place);
        link(stop, after);
        addLaunchDelays(stop, 1);
        return stop;
    }

    /** Its sorties must be gone. */
    public void close(int stop) {
        addLaunchDelays(stop, -1);
        unlink(stop);
        slots.release(stop);
    }

    /** Takes a stop out of the tour, to be {@linkplain #relink relinked}. */
    public void unlink(int stop) {
        cost.add(0, -detourS(place(previous(stop)), place(stop), place(next(stop))));
        join(previous(stop), next(stop));
    }

    public void relink(int stop, int after, int place) {
        links.set(FIELDS * stop + PLACE, place);
        link(stop, after);
    }

    /** Each drone's load begins with its wait for the launches before its own. */
    private void addLaunchDelays(int stop, int sign) {
        for (int drone = 1; drone < drones && graph.launchDelayS(1) > 0; drone++) {
            addLoad(stop, drone, sign * graph.launchDelayS(drone));
        }
    }

    private void link(int stop, int after) {
        cost.add(0, detourS(after, place(stop)));
        join(stop, next(after));
        join(after, stop);
    }

    private int create(int place) {
        int stop = slots.take();
        loads.growTo(rowSize * (stop + 1));
        links.set(FIELDS * stop + PLACE, place);
        for (int i = 0; i < rowSize; i++) {
            loads.set(rowSize * stop + i, 0);
        }
        return stop;
    }

    private void join(int from, int to) {
        links.set(FIELDS * from + NEXT, to);
        links.set(FIELDS * to + PREVIOUS, from);
    }
}
