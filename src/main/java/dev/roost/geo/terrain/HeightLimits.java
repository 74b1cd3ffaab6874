package dev.roost.geo.terrain;

import dev.roost.model.RealFlight;

/**
 * The heights above the ground between which drones fly.
 *
 * @param clearanceM the least, which must clear trees, masts and the terrain's own error
 * @param ceilingM the most
 */
public record HeightLimits(double clearanceM, double ceilingM) {
    public static final HeightLimits DEFAULT =
            new HeightLimits(RealFlight.DEFAULT_CLEARANCE_M, RealFlight.DEFAULT_CEILING_M);

    /** The gap between the bands of drones aloft together, where there is room for it. */
    public static final double SEPARATION_M = 5;

    public HeightLimits {
        RealFlight.requireHeights(clearanceM, ceilingM);
    }

    public static HeightLimits of(RealFlight flight) {
        return new HeightLimits(flight.clearanceM(), flight.ceilingM());
    }

    /** The share of these heights for one of a stop's drones, counted from 0 at the bottom. */
    public Band band(int rank, int drones) {
        double gapM = gapM(drones);
        double depthM = (ceilingM - clearanceM - gapM * (drones - 1)) / drones;
        double lowM = clearanceM + rank * (depthM + gapM);
        return new Band(lowM, lowM + depthM);
    }

    /** The gaps never take more than half of the room. */
    public double gapM(int drones) {
        return Math.min(SEPARATION_M, (ceilingM - clearanceM) / (2 * drones - 1));
    }
}
