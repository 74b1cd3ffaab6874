package dev.roost.execution.flown;

import dev.roost.geo.Surface;
import dev.roost.geo.Vector3;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * One flight as it was recorded.
 *
 * @param fixes in order of time, and at least one
 * @param hasLaunch false if the record begins in the air, at {@code launchS}
 * @param hasLanding false if it ends in the air, at {@code landingS}
 */
public record Track(double launchS, double landingS, List<Fix> fixes, boolean hasLaunch, boolean hasLanding) {
    private static final double TOLERANCE_M = 0.5;
    /** Simplifying a stretch may take the square of its length in time. */
    private static final int LONGEST_STRETCH = 512;

    public Track {
        fixes = List.copyOf(fixes);
    }

    public double airborneS() {
        return landingS - launchS;
    }

    public boolean isWhole() {
        return hasLaunch && hasLanding;
    }

    public Position start() {
        return fixes.get(0).at();
    }

    /** Without the fixes that steady flight between the others explains, so that a stop keeps its length. */
    public Track simplified() {
        List<Vector3> points =
                fixes.stream().map(fix -> Surface.EARTH.embed(fix.at())).toList();
        List<Fix> kept = new ArrayList<>(List.of(fixes.get(0)));
        for (int from = 0; from < fixes.size() - 1; from += LONGEST_STRETCH) {
            simplify(points, from, Math.min(fixes.size() - 1, from + LONGEST_STRETCH), kept);
        }
        return new Track(launchS, landingS, kept, hasLaunch, hasLanding);
    }

    private void simplify(List<Vector3> points, int from, int to, List<Fix> kept) {
        Fix first = fixes.get(from);
        Fix last = fixes.get(to);
        Vector3 way = points.get(to).minus(points.get(from));
        int worst = from;
        double worstM = TOLERANCE_M;
        for (int i = from + 1; i < to; i++) {
            double share = (fixes.get(i).timeS() - first.timeS()) / (last.timeS() - first.timeS());
            double offM = Math.hypot(
                    points.get(from).plus(way.times(share)).minus(points.get(i)).length(),
                    first.heightM()
                            + share * (last.heightM() - first.heightM())
                            - fixes.get(i).heightM());
            if (offM > worstM) {
                worst = i;
                worstM = offM;
            }
        }
        if (worst == from) {
            kept.add(last);
        } else {
            simplify(points, from, worst, kept);
            simplify(points, worst, to, kept);
        }
    }
}
