package dev.roost.planner.search;

/**
 * How one annealing run goes from hot and lenient to cold and true.
 *
 * @param heat the first temperature, in the mean cost of one task
 * @param sharpness the first sharpness; see {@link Tariff}
 * @param overdraft how far batteries may be overdrawn at first
 */
record Cooling(double heat, double sharpness, double overdraft) {
    private static final double HOT_HEAT = 2;
    private static final double HOT_SHARPNESS = 0.2;
    private static final double OVERDRAFT = 0.15;
    private static final double LAST_HEAT = 0.25;
    private static final double LAST_SHARPNESS = 0.7;
    private static final double FIRST_INTEREST = 0.6;
    private static final double LAST_INTEREST = 6;
    private static final double REPAID_FROM = 0.9;
    private static final double QUENCH_FROM = 0.96;
    private static final double QUENCH_HEAT = 0.02;

    /** Melts the layout of the stops. */
    static final Cooling HOT = new Cooling(HOT_HEAT, HOT_SHARPNESS, OVERDRAFT);

    /** Melts the sorties, but hardly the stops. Every step of it can be flown. */
    static final Cooling WARM = new Cooling(0.5, 0.5, 0);

    /** For a handful of stops, where the true cost is no obstacle and a lenient one may mislead. */
    static final Cooling SHARP = new Cooling(HOT_HEAT, 0.95, 0);

    double heatAt(double progress) {
        return progress < QUENCH_FROM ? between(heat, LAST_HEAT, progress / QUENCH_FROM) : QUENCH_HEAT;
    }

    Tariff tariffAt(double progress) {
        if (progress >= QUENCH_FROM) {
            return Tariff.NEARLY_TRUE;
        }
        double sharpnessNow = sharpness + Math.max(0, LAST_SHARPNESS - sharpness) * progress / QUENCH_FROM;
        return overdraft > 0 && progress < REPAID_FROM
                ? new Tariff(sharpnessNow, overdraft, between(FIRST_INTEREST, LAST_INTEREST, progress / REPAID_FROM))
                : Tariff.flyable(sharpnessNow);
    }

    private static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }
}
