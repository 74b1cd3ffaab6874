package dev.roost.geo.terrain;

import dev.roost.model.BadInputException;
import java.util.Locale;

/**
 * The heights above the ground between which drones fly.
 *
 * @param clearanceM the least, which must clear trees, masts and the terrain's own error
 * @param ceilingM the most
 */
public record HeightLimits(double clearanceM, double ceilingM) {
    public static final HeightLimits DEFAULT = new HeightLimits(50, 120);

    /** The gap between the bands of drones aloft together, where there is room for it. */
    public static final double SEPARATION_M = 5;

    private static final double HIGHEST_M = 5000;

    public HeightLimits {
        if (!(clearanceM >= 2 && ceilingM <= HIGHEST_M)) {
            throw new BadInputException("the clearance must be 2 m or more, and the ceiling 5000 m or less");
        }
        if (!(ceilingM >= clearanceM + 1)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "a clearance of %.0f m and a ceiling of %.0f m cannot both be met; set the ceiling above the clearance",
                    clearanceM,
                    ceilingM));
        }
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
