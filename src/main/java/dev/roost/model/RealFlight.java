package dev.roost.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What flying costs beside the level way, and the heights that it keeps to.
 *
 * @param launchS lost in taking off, on top of the first climb
 * @param landS lost in landing, on top of the last descent
 * @param brakeS lost in stopping for a task
 * @param clearanceM the least height above the ground
 * @param ceilingM the most
 * @param maxAboveLaunchM how far above its launch point the autopilot will fly
 * @param maxBelowLaunchM how far below it
 */
public record RealFlight(
        double climbMps,
        double descentMps,
        double launchS,
        double landS,
        double brakeS,
        double clearanceM,
        double ceilingM,
        @Nullable Double maxAboveLaunchM,
        @Nullable Double maxBelowLaunchM) {
    public static final double DEFAULT_CLEARANCE_M = 50;
    public static final double DEFAULT_CEILING_M = 120;

    /** ArduCopter on its default rates at 12 m/s. */
    public static final RealFlight ARDUCOPTER = arduCopterAt(12);

    private static final double HIGHEST_M = 5000;

    public RealFlight {
        Require.between("climbMps", climbMps, 0.1, 1000);
        Require.between("descentMps", descentMps, 0.1, 1000);
        Require.notNegative("launchS", launchS);
        Require.notNegative("landS", landS);
        Require.notNegative("brakeS", brakeS);
        requireHeights(clearanceM, ceilingM);
        if (maxAboveLaunchM != null && !(maxAboveLaunchM >= ceilingM)) {
            throw new BadInputException("maxAboveLaunchM must be at least the ceiling of " + Require.show(ceilingM)
                    + " m, not " + Require.show(maxAboveLaunchM));
        }
        if (maxBelowLaunchM != null) {
            Require.notNegative("maxBelowLaunchM", maxBelowLaunchM);
        }
    }

    /** Refuses heights above the ground between which no drone could fly. */
    public static void requireHeights(double clearanceM, double ceilingM) {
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

    /** The time of a straight leg: the longest of flying its slope, climbing and descending. */
    public double legS(double levelS, double riseM, double speedMps) {
        double riseS = riseM / speedMps;
        return Math.max(Math.sqrt(levelS * levelS + riseS * riseS), Math.max(riseM / climbMps, -riseM / descentMps));
    }

    /** ArduCopter on its default rates, as its simulator flies. Stopping takes longer from a higher speed. */
    public static RealFlight arduCopterAt(double speedMps) {
        double brakeS = Math.round(32 + 4 * speedMps) / 10.0;
        return new RealFlight(2.5, 1.5, 3, 33, brakeS, DEFAULT_CLEARANCE_M, DEFAULT_CEILING_M, null, null);
    }

    /** Whether the autopilot flies at all heights between these, which are above the launch point. */
    public boolean allowsHeights(double lowestM, double highestM) {
        return (maxAboveLaunchM == null || highestM <= maxAboveLaunchM)
                && (maxBelowLaunchM == null || lowestM >= -maxBelowLaunchM);
    }

    public RealFlight withHeights(double newClearanceM, double newCeilingM) {
        return new RealFlight(
                climbMps,
                descentMps,
                launchS,
                landS,
                brakeS,
                newClearanceM,
                newCeilingM,
                maxAboveLaunchM,
                maxBelowLaunchM);
    }
}
