package dev.roost.planner.search;

/**
 * What the search charges for a stop. It really costs its busiest drone's time, but that is flat almost everywhere:
 * shortening any other drone's flight earns nothing. So it is charged the drones' mean time, and a part of the wait
 * for the busiest.
 *
 * @param sharpness the share of a long wait that is charged
 * @param softS the wait below which little is charged, so that tasks can pass between nearly equal sorties
 */
record Blend(double sharpness, double softS) {
    static final Blend NEARLY_TRUE = new Blend(0.98, 0);

    double cost(double longestS, double meanS) {
        double waitS = longestS - meanS;
        return meanS + sharpness * (Math.sqrt(waitS * waitS + softS * softS) - softS);
    }
}
