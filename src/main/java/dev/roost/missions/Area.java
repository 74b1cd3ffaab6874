package dev.roost.missions;

import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Position;
import java.util.List;
import java.util.stream.Stream;

/** A part of the Earth, as an SQL condition on a column {@code at} that a spatial index can serve. */
public record Area(String condition, List<Double> parameters) {
    /** A little under the Earth's least radius of curvature, so that a circle's box errs on the wide side. */
    private static final double LEAST_RADIUS_M = 6_300_000;

    private static final String IN_BOX = "st_intersects(on_earth(at), st_makeenvelope(?, ?, ?, ?, 4326))";

    /** West of east, or across the antimeridian. */
    public static Area box(double west, double south, double east, double north) {
        Crs.WGS84.requireValid("the south-west corner", new Position(west, south));
        Crs.WGS84.requireValid("the north-east corner", new Position(east, north));
        if (south > north) {
            throw new BadInputException("south lies above north; the order is west,south,east,north");
        }
        return west <= east
                ? new Area(IN_BOX, List.of(west, south, east, north))
                : new Area(
                        "(" + IN_BOX + " or " + IN_BOX + ")",
                        List.of(west, south, 180.0, north, -180.0, south, east, north));
    }

    public static Area circle(Position centre, double radiusM) {
        Crs.WGS84.requireValid("the centre", centre);
        if (!(radiusM >= 0)) {
            throw new BadInputException("the distance must be 0 metres or more");
        }
        Area box = boxAround(centre, radiusM / LEAST_RADIUS_M);
        return new Area(
                box.condition + " and st_dwithin(on_earth(at)::geography, st_point(?, ?)::geography, ?)",
                Stream.concat(box.parameters.stream(), Stream.of(centre.x(), centre.y(), radiusM))
                        .toList());
    }

    private static Area boxAround(Position centre, double radians) {
        double south = centre.y() - Math.toDegrees(radians);
        double north = centre.y() + Math.toDegrees(radians);
        if (south <= -90 || north >= 90) {
            return box(-180, Math.max(south, -90), 180, Math.min(north, 90));
        }
        double halfWidth = Math.toDegrees(Math.asin(Math.sin(radians) / Math.cos(Math.toRadians(centre.y()))));
        return box(
                Math.IEEEremainder(centre.x() - halfWidth, 360),
                south,
                Math.IEEEremainder(centre.x() + halfWidth, 360),
                north);
    }
}
