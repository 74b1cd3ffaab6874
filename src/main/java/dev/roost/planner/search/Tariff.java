package dev.roost.planner.search;

/**
 * What the search charges in place of the true cost, which is too flat in some directions and a wall in others.
 *
 * <p>A stop really costs its busiest drone's time, so shortening any other drone's flight earns nothing. It is
 * charged the drones' mean time instead, and a part of the wait for the busiest.
 *
 * <p>While the search is hot, sorties are ragged and long. Were the battery a wall then, the stops would settle too
 * close together for the tidy sorties at the end. So a sortie may overdraw its battery, at a price.
 *
 * @param sharpness the share of the wait that is charged
 * @param overdraft the share of a battery by which a sortie may be too long
 * @param interest the cost of each second overdrawn
 */
record Tariff(double sharpness, double overdraft, double interest) {
    static final Tariff NEARLY_TRUE = flyable(0.98);

    static Tariff flyable(double sharpness) {
        return new Tariff(sharpness, 0, 0);
    }

    double stopCost(double longestS, double meanS) {
        return meanS + sharpness * (longestS - meanS);
    }

    /** The interest on a sortie that leaves this much of its battery unused, which is negative if it overdraws. */
    double interestOn(double roomS) {
        return interest / 2 * (Math.abs(roomS) - roomS);
    }
}
