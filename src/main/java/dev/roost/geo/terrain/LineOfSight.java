package dev.roost.geo.terrain;

import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.List;

/** What the ground hides from someone at a launch point. Trees and buildings are not known, nor is unknown ground. */
public final class LineOfSight {
    private static final double EYE_M = 2;
    private static final double LOOK_EVERY_M = 100;
    private static final double SAMPLE_EVERY_M = 30;
    private static final int MOST_SAMPLES = 400;

    /** Within one spacing of SRTM's posts, the ground's own error would hide much of the sky. */
    private static final double NEAR_M = 90;

    /** Twice the Earth's radius, lengthened by a third since the air bends radio waves. */
    private static final double CURVATURE_M = 2 * 6_371_000 * 4 / 3.0;

    private final Terrain terrain;
    private final Position from;
    private final double groundM;

    private LineOfSight(Terrain terrain, Position from, double groundM) {
        this.terrain = terrain;
        this.from = from;
        this.groundM = groundM;
    }

    /** How much of a path is flown out of sight of its start. */
    public static double hiddenM(FlightPath path, Terrain terrain) {
        if (path.launchGroundM() == null || path.leastAboveGroundM() == null) {
            return 0;
        }
        List<FlightPath.Point> points = path.points();
        LineOfSight sight = new LineOfSight(terrain, points.get(0).at(), path.launchGroundM());
        double hiddenM = 0;
        for (int leg = 1; leg < points.size(); leg++) {
            FlightPath.Point start = points.get(leg - 1);
            FlightPath.Point end = points.get(leg);
            double legM = end.alongM() - start.alongM();
            int looks = (int) Math.ceil(legM / LOOK_EVERY_M);
            for (int look = 1; look <= looks; look++) {
                double share = (double) look / looks;
                if (sight.hides(
                        Surface.EARTH.between(start.at(), end.at(), share),
                        start.heightM() + share * (end.heightM() - start.heightM()))) {
                    hiddenM += legM / looks;
                }
            }
        }
        return hiddenM;
    }

    private boolean hides(Position drone, double heightM) {
        double distanceM = Surface.EARTH.metres(from, drone);
        double east = Math.IEEEremainder(drone.x() - from.x(), 360);
        double stepM = Math.max(SAMPLE_EVERY_M, distanceM / MOST_SAMPLES);
        for (double alongM = NEAR_M; alongM < distanceM; alongM += stepM) {
            double share = alongM / distanceM;
            Position under = new Position(
                    Math.IEEEremainder(from.x() + share * east, 360), from.y() + share * (drone.y() - from.y()));
            double riseM = terrain.groundM(under) - groundM + alongM * (distanceM - alongM) / CURVATURE_M;
            if (riseM > EYE_M + share * (heightM - EYE_M)) {
                return true;
            }
        }
        return false;
    }
}
