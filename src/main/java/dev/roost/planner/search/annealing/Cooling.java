package dev.roost.planner.search.annealing;

import dev.roost.planner.search.solution.Penalties;

/**
 * How one annealing run goes from hot and lenient to cold and true.
 *
 * @param temperature the first temperature, in the mean cost of one task
 * @param waitWeight the first weight of the wait; see {@link Penalties}
 * @param overrun how far batteries may be overrun at first
 */
record Cooling(double temperature, double waitWeight, double overrun) {
    private static final double HOT_TEMPERATURE = 2;
    private static final double HOT_WAIT_WEIGHT = 0.2;
    private static final double OVERRUN = 0.15;
    private static final double LAST_TEMPERATURE = 0.25;
    private static final double LAST_WAIT_WEIGHT = 0.7;
    private static final double FIRST_OVERRUN_COST = 0.6;
    private static final double LAST_OVERRUN_COST = 6;
    private static final double FLYABLE_FROM = 0.9;
    private static final double QUENCH_FROM = 0.96;
    private static final double QUENCH_TEMPERATURE = 0.02;

    /** Hot enough to rearrange the stops. */
    static final Cooling HOT = new Cooling(HOT_TEMPERATURE, HOT_WAIT_WEIGHT, OVERRUN);

    /** Rearranges the sorties, but hardly the stops. Every step of it can be flown. */
    static final Cooling WARM = new Cooling(0.5, 0.5, 0);

    /** For a handful of stops, where the true cost is no obstacle and a lenient one may mislead. */
    static final Cooling SHARP = new Cooling(HOT_TEMPERATURE, 0.95, 0);

    double temperatureAt(double progress) {
        return progress < QUENCH_FROM
                ? between(temperature, LAST_TEMPERATURE, progress / QUENCH_FROM)
                : QUENCH_TEMPERATURE;
    }

    Penalties penaltiesAt(double progress) {
        if (progress >= QUENCH_FROM) {
            return Penalties.NEARLY_TRUE;
        }
        double waitWeightNow = waitWeight + Math.max(0, LAST_WAIT_WEIGHT - waitWeight) * progress / QUENCH_FROM;
        return overrun > 0 && progress < FLYABLE_FROM
                ? new Penalties(
                        waitWeightNow, overrun, between(FIRST_OVERRUN_COST, LAST_OVERRUN_COST, progress / FLYABLE_FROM))
                : Penalties.flyable(waitWeightNow);
    }

    private static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }
}
