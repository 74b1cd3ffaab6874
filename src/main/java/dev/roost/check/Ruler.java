package dev.roost.check;

import dev.roost.model.Crs;
import dev.roost.model.Position;
import dev.roost.model.Wind;
import java.util.List;
import org.locationtech.jts.math.Vector2D;

/** The checker's own measures, by the ellipsoid's radii of curvature rather than the planners' chords. */
record Ruler(Crs crs) {
    static final double TOLERANCE_S = 0.05;
    static final double SAME_PLACE_M = 1;

    private static final double FLAT_DEGREES = 1;
    private static final double SEMI_MAJOR_M = 6_378_137;
    private static final double SEMI_MINOR_M = 6_356_752.314245;

    /** The relative error allowed, which any sound projection stays within. */
    double tolerance() {
        return crs == Crs.PLANE ? 1e-6 : 0.002;
    }

    /** Whether a duration falls short of what is needed by more than rounding explains. */
    boolean isShort(double actualS, double neededS) {
        return actualS < neededS * (1 - tolerance()) - TOLERANCE_S;
    }

    double metres(Position a, Position b) {
        return leg(a, b).length();
    }

    double length(List<Position> path) {
        double lengthM = 0;
        for (int i = 1; i < path.size(); i++) {
            lengthM += metres(path.get(i - 1), path.get(i));
        }
        return lengthM;
    }

    double flightS(Position a, Position b, double airspeedMps, Wind wind) {
        Vector2D leg = leg(a, b);
        if (wind.isCalm() || leg.length() == 0) {
            return leg.length() / airspeedMps;
        }
        double offNose = Math.toRadians(wind.fromDeg()) - Math.atan2(leg.getX(), leg.getY());
        double crab = Math.asin(wind.speedMps() * Math.sin(offNose) / airspeedMps);
        return leg.length() / (airspeedMps * Math.cos(crab) - wind.speedMps() * Math.cos(offNose));
    }

    /** A share of the way along the great circle between two places on the Earth. */
    Position between(Position a, Position b, double share) {
        double[] sum = new double[3];
        for (int end = 0; end < 2; end++) {
            double weight = end == 0 ? 1 - share : share;
            double lon = Math.toRadians((end == 0 ? a : b).x());
            double lat = Math.toRadians((end == 0 ? a : b).y());
            sum[0] += weight * Math.cos(lat) * Math.cos(lon);
            sum[1] += weight * Math.cos(lat) * Math.sin(lon);
            sum[2] += weight * Math.sin(lat);
        }
        return new Position(
                Math.toDegrees(Math.atan2(sum[1], sum[0])),
                Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))));
    }

    /** How far east of {@code from} an x lies, the short way round the Earth. */
    double eastOf(double from, double x) {
        return crs == Crs.PLANE ? x - from : Math.IEEEremainder(x - from, 360);
    }

    private Vector2D leg(Position a, Position b) {
        Vector2D step = new Vector2D(eastOf(a.x(), b.x()), b.y() - a.y());
        if (crs == Crs.PLANE) {
            return step;
        }
        double latitude = Math.toRadians((a.y() + b.y()) / 2);
        double major = SEMI_MAJOR_M * Math.cos(latitude);
        double minor = SEMI_MINOR_M * Math.sin(latitude);
        double spread = Math.sqrt(major * major + minor * minor);
        double parallelM = SEMI_MAJOR_M * major / spread;
        double meridianM = SEMI_MAJOR_M * SEMI_MAJOR_M * SEMI_MINOR_M * SEMI_MINOR_M / (spread * spread * spread);
        return new Vector2D(Math.toRadians(step.getX()) * parallelM, Math.toRadians(step.getY()) * meridianM)
                .multiply(Math.abs(step.getX()) < FLAT_DEGREES ? 1 : shortcut(a, b, step));
    }

    /** How much shorter the great circle is than a line that is straight in degrees, which tells far apart or near a pole. */
    private static double shortcut(Position a, Position b, Vector2D step) {
        double east = Math.toRadians(step.getX());
        double north = Math.toRadians(step.getY());
        double haversine = Math.pow(Math.sin(north / 2), 2)
                + Math.cos(Math.toRadians(a.y())) * Math.cos(Math.toRadians(b.y())) * Math.pow(Math.sin(east / 2), 2);
        double straight = Math.hypot(east * Math.cos(Math.toRadians((a.y() + b.y()) / 2)), north);
        return 2 * Math.asin(Math.sqrt(Math.max(0, Math.min(1, haversine)))) / straight;
    }
}
