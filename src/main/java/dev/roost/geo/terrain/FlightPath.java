package dev.roost.geo.terrain;

import dev.roost.geo.Surface;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sortie with heights, which are all above its launch point.
 *
 * @param launchGroundM the launch point's height above the sea, or null where it is unknown
 * @param unknownM the length flown over unknown terrain
 * @param leastAboveGroundM over known terrain; null where there is none, as is the most
 * @param keepsBand false where the drone needs heights that its stop's other drones use
 */
public record FlightPath(
        List<Point> points,
        List<ProfilePoint> profile,
        Band band,
        @Nullable Double launchGroundM,
        double unknownM,
        @Nullable Double leastAboveGroundM,
        @Nullable Double mostAboveGroundM,
        boolean keepsBand) {
    /** Planning samples the ground less finely than this path was measured. */
    private static final double TOLERANCE_M = 0.5;

    /** A point to fly to. {@code waypoint} is its index in the sortie, or {@link #ADDED} where the terrain needs it. */
    public record Point(Position at, double alongM, double heightM, int waypoint) {
        public static final int ADDED = -1;
    }

    /** The drone and the ground, both above the launch point; the ground is null where it is unknown. */
    public record ProfilePoint(
            double alongM, double heightM, @Nullable Double groundM) {}

    /** A path with heights of its own, and no ground to measure them against. */
    public static FlightPath overUnknownGround(List<Position> places, List<Double> heightsM, Band band) {
        List<Point> points = new ArrayList<>();
        double alongM = 0;
        for (int i = 0; i < places.size(); i++) {
            alongM += Surface.EARTH.metres(places.get(Math.max(0, i - 1)), places.get(i));
            points.add(new Point(places.get(i), alongM, heightsM.get(i), i));
        }
        List<ProfilePoint> profile = points.stream()
                .map(point -> new ProfilePoint(point.alongM, point.heightM, null))
                .toList();
        return new FlightPath(List.copyOf(points), profile, band, null, alongM, null, null, true);
    }

    public FlightPath withoutProfile() {
        return new FlightPath(
                points, List.of(), band, launchGroundM, unknownM, leastAboveGroundM, mostAboveGroundM, keepsBand);
    }

    /** The same path over the same ground, with other points to fly to. */
    public FlightPath withPoints(List<Point> others) {
        return new FlightPath(
                others, profile, band, launchGroundM, unknownM, leastAboveGroundM, mostAboveGroundM, keepsBand);
    }

    /** The same altitudes from a launch point whose height is measured, and so much lower than was thought. */
    public FlightPath launchedFrom(double groundM, double lowerM) {
        return new FlightPath(
                points.stream()
                        .map(point -> new Point(point.at, point.alongM, point.heightM + lowerM, point.waypoint))
                        .toList(),
                profile.stream()
                        .map(point -> new ProfilePoint(
                                point.alongM,
                                point.heightM + lowerM,
                                point.groundM == null ? null : point.groundM + lowerM))
                        .toList(),
                band,
                groundM,
                unknownM,
                leastAboveGroundM,
                mostAboveGroundM == null ? null : Math.max(mostAboveGroundM, points.get(0).heightM + lowerM),
                keepsBand);
    }

    public double lengthM() {
        return points.get(points.size() - 1).alongM();
    }

    public boolean isTerrainKnown() {
        return unknownM == 0 && launchGroundM != null && leastAboveGroundM != null;
    }

    public boolean breaks(HeightLimits limits) {
        return mostAboveGroundM != null && mostAboveGroundM > limits.ceilingM() + TOLERANCE_M;
    }

    public boolean isUnder(HeightLimits limits) {
        return leastAboveGroundM != null && leastAboveGroundM < limits.clearanceM() - TOLERANCE_M;
    }
}
