package dev.roost.geo.terrain;

import dev.roost.model.Position;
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
    /** A point to fly to. {@code waypoint} is its index in the sortie, or {@link #ADDED} where the terrain needs it. */
    public record Point(Position at, double alongM, double heightM, int waypoint) {
        public static final int ADDED = -1;
    }

    /** The drone and the ground, both above the launch point; the ground is null where it is unknown. */
    public record ProfilePoint(
            double alongM, double heightM, @Nullable Double groundM) {}

    public FlightPath withoutProfile() {
        return new FlightPath(
                points, List.of(), band, launchGroundM, unknownM, leastAboveGroundM, mostAboveGroundM, keepsBand);
    }

    public double lengthM() {
        return points.get(points.size() - 1).alongM();
    }

    public boolean isTerrainKnown() {
        return unknownM == 0 && launchGroundM != null;
    }

    public boolean breaks(HeightLimits limits) {
        return mostAboveGroundM != null && mostAboveGroundM > limits.ceilingM();
    }
}
