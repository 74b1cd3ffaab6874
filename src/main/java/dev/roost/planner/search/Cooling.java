package dev.roost.planner.search;

/**
 * How one annealing run goes from hot and blunt to cold and sharp.
 *
 * @param heat the first temperature, in the mean cost of one task
 * @param sharpness the first sharpness; see {@link Stops}
 */
record Cooling(double heat, double sharpness) {
    private static final double HOT_HEAT = 1.2;
    private static final double HOT_SHARPNESS = 0.35;
    private static final double WARM_HEAT = 0.5;
    private static final double WARM_SHARPNESS = 0.5;
    private static final double LAST_HEAT = 0.2;
    private static final double LAST_SHARPNESS = 0.7;
    private static final double FIRST_SOFTNESS = 1;
    private static final double LAST_SOFTNESS = 0.2;
    private static final double QUENCH_FROM = 0.97;

    /** Melts the layout of the stops. */
    static final Cooling HOT = new Cooling(HOT_HEAT, HOT_SHARPNESS);

    /** Melts the sorties, but hardly the stops. */
    static final Cooling WARM = new Cooling(WARM_HEAT, WARM_SHARPNESS);

    /** For a handful of stops, where the true cost is no obstacle and the blend may mislead. */
    static final Cooling SHARP = new Cooling(HOT_HEAT, 0.95);

    double heatAt(double progress) {
        double cooled = heat * StrictMath.pow(LAST_HEAT / heat, progress);
        return progress < QUENCH_FROM ? cooled : cooled / 10;
    }

    Blend blendAt(double progress, double unitS) {
        if (progress >= QUENCH_FROM) {
            return Blend.NEARLY_TRUE;
        }
        double last = Math.max(sharpness, LAST_SHARPNESS);
        return new Blend(
                sharpness + (last - sharpness) * progress,
                unitS * FIRST_SOFTNESS * StrictMath.pow(LAST_SOFTNESS / FIRST_SOFTNESS, progress));
    }
}
