package dev.roost.geo.shapes;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Circles as polygons. */
public final class Circles {
    private static final double MOST_RADIUS_M = 500_000;
    private static final double WANTED_EXCESS_M = 5;
    private static final int FEWEST_CORNERS = 24;
    private static final int MOST_CORNERS = 96;
    /** Covers the difference between the ellipsoid and the sphere on which other tools draw the same circle. */
    private static final double ALLOWANCE = 1.006;

    private Circles() {}

    /** A closed ring that contains the whole circle: its sides touch the circle, and its corners lie outside. */
    public static List<Position> around(Position centre, double radiusM) {
        return around(Surface.EARTH, centre, radiusM);
    }

    public static List<Position> around(Surface surface, Position centre, double radiusM) {
        if (!(radiusM > 0 && radiusM <= MOST_RADIUS_M)) {
            throw new BadInputException("a circle's radius must be more than 0 and at most 500 km");
        }
        int needed = (int) Math.ceil(Math.PI / StrictMath.acos(radiusM / (radiusM + WANTED_EXCESS_M)));
        int corners = Math.max(FEWEST_CORNERS, Math.min(MOST_CORNERS, needed));
        double cornerM = ALLOWANCE * radiusM / StrictMath.cos(Math.PI / corners);
        LocalProjection local = new LocalProjection(surface, centre);
        return IntStream.rangeClosed(0, corners)
                .mapToDouble(corner -> 2 * Math.PI * (corner % corners) / corners)
                .mapToObj(angle -> local.toPosition(
                        new Coordinate(cornerM * StrictMath.cos(angle), cornerM * StrictMath.sin(angle))))
                .toList();
    }
}
