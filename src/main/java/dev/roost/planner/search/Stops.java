package dev.roost.planner.search;

/**
 * The truck's side of a solution: a linked tour of stops, each drone's load at each, and the cost of it all.
 *
 * <p>A stop really costs its busiest drone's time, but that is flat almost everywhere: shortening any other drone's
 * flight earns nothing. So it is charged a blend of that and the drones' mean time, set by the <em>sharpness</em>.
 */
final class Stops {
    /** Where the truck is now. A real stop if it is parked. */
    static final int START = 0;

    static final int END = 1;
    static final int NONE = -1;

    private static final int NEXT = 0;
    private static final int PREVIOUS = 1;
    private static final int PLACE = 2;
    private static final int FIELDS = 3;

    private final Landscape landscape;
    private final int drones;
    private final UndoableInts links;
    private final Slots slots;

    /** For each stop: the longest load, then each drone's. */
    private final UndoableDoubles loads;

    private final UndoableDoubles cost = new UndoableDoubles(1);
    private double sharpness;
    private double meanWeight;

    Stops(Landscape landscape, int capacity) {
        this.landscape = landscape;
        this.drones = landscape.drones;
        this.links = new UndoableInts(FIELDS * capacity);
        this.slots = new Slots(capacity);
        this.loads = new UndoableDoubles((drones + 1) * capacity);
    }

    void clear(int startPlace, double newSharpness) {
        sharpness = newSharpness;
        meanWeight = (1 - newSharpness) / drones;
        slots.clear();
        create(startPlace);
        create(landscape.ground.basePlace());
        join(START, END);
        cost.set(0, landscape.legS(startPlace, place(END)));
    }

    double cost() {
        return cost.get(0);
    }

    double sharpness() {
        return sharpness;
    }

    int next(int stop) {
        return links.get(FIELDS * stop + NEXT);
    }

    int previous(int stop) {
        return links.get(FIELDS * stop + PREVIOUS);
    }

    int place(int stop) {
        return links.get(FIELDS * stop + PLACE);
    }

    int point(int stop) {
        return landscape.ground.pointOf(place(stop));
    }

    double loadS(int stop, int drone) {
        return loads.get((drones + 1) * stop + 1 + drone);
    }

    double longestS(int stop) {
        return loads.get((drones + 1) * stop);
    }

    int leastLoaded(int stop) {
        int least = 0;
        for (int drone = 1; drone < drones; drone++) {
            least = loadS(stop, drone) < loadS(stop, least) ? drone : least;
        }
        return least;
    }

    /** What {@link #addLoad} would add to the cost, for seconds that are not negative. */
    double costOfAdding(int stop, int drone, double seconds) {
        double overS = loadS(stop, drone) + seconds - longestS(stop);
        return meanWeight * seconds + (overS > 0 ? sharpness * overS : 0);
    }

    /** The same at a stop that is yet to be opened. */
    double costOfFirstLoad(double seconds) {
        return (meanWeight + sharpness) * seconds;
    }

    void addLoad(int stop, int drone, double seconds) {
        int row = (drones + 1) * stop;
        loads.add(row + 1 + drone, seconds);
        double longestS = 0;
        for (int other = 1; other <= drones; other++) {
            double loadS = loads.get(row + other);
            longestS = loadS > longestS ? loadS : longestS;
        }
        cost.add(0, meanWeight * seconds + sharpness * (longestS - loads.get(row)));
        loads.set(row, longestS);
    }

    /** What a place costs the truck between a stop and the next. */
    double detourS(int after, int place) {
        return detourS(place(after), place, place(next(after)));
    }

    private double detourS(int from, int via, int to) {
        return landscape.legS(from, via) + landscape.legS(via, to) - landscape.legS(from, to);
    }

    boolean isFull() {
        return slots.isFull();
    }

    int open(int after, int place) {
        int stop = create(place);
        link(stop, after);
        return stop;
    }

    /** Its loads must be gone. */
    void close(int stop) {
        unlink(stop);
        slots.release(stop);
    }

    /** Takes a stop out of the tour, to be {@linkplain #relink relinked}. */
    void unlink(int stop) {
        cost.add(0, -detourS(place(previous(stop)), place(stop), place(next(stop))));
        join(previous(stop), next(stop));
    }

    void relink(int stop, int after, int place) {
        links.set(FIELDS * stop + PLACE, place);
        link(stop, after);
    }

    private void link(int stop, int after) {
        cost.add(0, detourS(after, place(stop)));
        join(stop, next(after));
        join(after, stop);
    }

    private int create(int place) {
        int stop = slots.take();
        links.set(FIELDS * stop + PLACE, place);
        for (int i = 0; i <= drones; i++) {
            loads.set((drones + 1) * stop + i, 0);
        }
        return stop;
    }

    private void join(int from, int to) {
        links.set(FIELDS * from + NEXT, to);
        links.set(FIELDS * to + PREVIOUS, from);
    }

    void commit() {
        links.commit();
        slots.commit();
        loads.commit();
        cost.commit();
    }

    void rollBack() {
        links.rollBack();
        slots.rollBack();
        loads.rollBack();
        cost.rollBack();
    }
}
