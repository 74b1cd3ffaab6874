package dev.roost.planner.search.solution;

/**
 * What the search charges in place of the true cost, which is too flat in some directions and a wall in others.
 *
 * <p>A stop really costs its busiest drone's time, so shortening any other drone's flight earns nothing. It is
 * charged the drones' mean time instead, and a part of the wait for the busiest.
 *
 * <p>While the search is hot, sorties are ragged and long. Were the battery a wall then, the stops would settle too
 * close together for the tidy sorties at the end. So a sortie may overrun its battery, at a price.
 *
 * @param waitWeight the share of the wait that is charged
 * @param overrun the share of a battery by which a sortie may be too long
 * @param overrunCost the cost of each second too many
 */
public record Penalties(double waitWeight, double overrun, double overrunCost) {
    public static final Penalties NEARLY_TRUE = flyable(0.98);

    public static Penalties flyable(double waitWeight) {
        return new Penalties(waitWeight, 0, 0);
    }

    double stopCost(double longestS, double meanS) {
        return meanS + waitWeight * (longestS - meanS);
    }

    /** The penalty for a sortie that leaves this much of its battery unused, which is negative if it overruns. */
    double overrunPenalty(double roomS) {
        return overrunCost / 2 * (Math.abs(roomS) - roomS);
    }
}
