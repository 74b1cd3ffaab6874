package dev.roost.model;

/** The truck's driving times between numbered places. They need not be symmetric. */
@FunctionalInterface
public interface TravelTimes {
    /** Infinite where no road leads there. Safe to call from many threads. */
    double seconds(int from, int to);
}
