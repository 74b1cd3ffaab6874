package dev.roost.planner.search;

/** The truck's side of a solution: a linked tour of stops, each drone's load at each, and the cost of it all. */
final class Stops {
    /** Where the truck is now. A real stop if it is parked. */
    static final int START = 0;

    static final int END = 1;
    static final int NONE = -1;

    private static final int NEXT = 0;
    private static final int PREVIOUS = 1;
    private static final int PLACE = 2;
    private static final int FIELDS = 3;

    private static final int LONGEST = 0;
    private static final int LOADS = 1;

    private final Landscape landscape;
    private final int drones;
    private final UndoableInts links;
    private final Slots slots;

    /** A row for each stop, which ends with each drone's load. */
    private final UndoableDoubles loads;

    private final UndoableDoubles cost;
    private final int rowSize;

    private Tariff tariff = Tariff.NEARLY_TRUE;
    private double meanWeight;
    private double halfSharpness;

    Stops(Landscape landscape, Trail trail, int capacity) {
        this.landscape = landscape;
        this.drones = landscape.drones;
        this.links = trail.ints(FIELDS * capacity);
        this.slots = new Slots(trail, capacity);
        this.rowSize = LOADS + drones;
        this.cost = trail.doubles(1);

        // Rows are added as stops open: with many drones, one for every stop that could be would fill the heap.
        this.loads = trail.doubles(0);
    }

    void clear(int startPlace, Tariff newTariff) {
        tariff = newTariff;
        meanWeight = (1 - tariff.sharpness()) / drones;
        halfSharpness = tariff.sharpness() / 2;
        slots.clear();
        create(startPlace);
        create(landscape.ground.basePlace());
        join(START, END);
        cost.set(0, landscape.legS(startPlace, place(END)));
    }

    double cost() {
        return cost.get(0);
    }

    Tariff tariff() {
        return tariff;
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
        return loads.get(rowSize * stop + LOADS + drone);
    }

    double longestS(int stop) {
        return loads.get(rowSize * stop + LONGEST);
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
        // Twice the positive part, without a branch that the processor could never predict.
        return leastCostOfAdding(seconds) + halfSharpness * (overS + Math.abs(overS));
    }

    /** The same for a drone with time to spare. */
    double leastCostOfAdding(double seconds) {
        return meanWeight * seconds;
    }

    /** The same at a stop that is yet to be opened. */
    double costOfFirstLoad(double seconds) {
        return tariff.stopCost(seconds, seconds / drones);
    }

    void addLoad(int stop, int drone, double seconds) {
        int row = rowSize * stop;
        loads.add(row + LOADS + drone, seconds);
        double longestS = 0;
        for (int other = 0; other < drones; other++) {
            longestS = Math.max(longestS, loads.get(row + LOADS + other));
        }
        cost.add(0, meanWeight * seconds + tariff.sharpness() * (longestS - loads.get(row + LONGEST)));
        loads.set(row + LONGEST, longestS);
    }

    void charge(double amount) {
        cost.add(0, amount);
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
