package dev.roost.missions.filter;

import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

/**
 * A part of the Earth, as SQL conditions from coarse to exact: which missions' extents may meet it, the boxes in which
 * to look among a mission's tasks, and whether it holds a point.
 */
public final class Area {
    /** A little under the Earth's least radius of curvature, so that a circle's box errs on the wide side. */
    private static final double LEAST_RADIUS_M = 6_300_000;

    /** A thin polygon on a slant, such as one along a power line, fills little of one box but much of several. */
    private static final int POLYGON_STRIPS = 12;

    /** Degrees enough to cover the rounding where an edge is cut. */
    private static final double SLACK = 1e-9;

    /** They share no point, so a task is found once. */
    private final List<Envelope> boxes;

    private final UnaryOperator<Clause> holdsPoint;
    private final UnaryOperator<Clause> mayMeetExtent;

    private Area(List<Envelope> boxes, UnaryOperator<Clause> holdsPoint, UnaryOperator<Clause> mayMeetExtent) {
        this.boxes = boxes;
        this.holdsPoint = holdsPoint;
        this.mayMeetExtent = mayMeetExtent;
    }

    /** West of east, or across the antimeridian. */
    public static Area box(double west, double south, double east, double north) {
        Crs.WGS84.requireValid("the south-west corner", new Position(west, south));
        Crs.WGS84.requireValid("the north-east corner", new Position(east, north));
        if (south > north) {
            throw new BadInputException("south lies above north; the order is west,south,east,north");
        }
        List<Envelope> boxes = west <= east
                ? List.of(new Envelope(west, east, south, north))
                : List.of(new Envelope(west, 180, south, north), new Envelope(-180, east, south, north));
        return new Area(boxes, point -> inAny(boxes, point), extent -> Clause.TRUE);
    }

    /** True to the metre on the WGS84 ellipsoid. */
    public static Area circle(Position centre, double radiusM) {
        Crs.WGS84.requireValid("the centre", centre);
        if (!(radiusM >= 0)) {
            throw new BadInputException("the distance must be 0 metres or more");
        }
        List<Envelope> boxes = boxAround(centre, (radiusM + 1) / LEAST_RADIUS_M).boxes;
        Clause middle = Clause.of("st_point(?, ?)::geography", centre.x(), centre.y());
        return new Area(
                boxes,
                point -> Clause.of("? and st_dwithin(?::geography, ?, ?)", inAny(boxes, point), point, middle, radiusM),
                // No degree is 112 km long, so half an extent's diagonal is less than 56 km for each of its degrees.
                extent -> Clause.of(
                        "st_distance(st_centroid(?)::geography, ?, false) <= ? + 56000 * st_maxdistance(?, ?)",
                        extent,
                        middle,
                        1.01 * radiusM + 1,
                        extent,
                        extent));
    }

    /** Its edges are straight in longitude and latitude, as in GeoJSON. */
    public static Area polygon(List<Position> corners) {
        Geometry outline = Outline.through(corners);
        Clause shape = Clause.of("st_geomfromwkb(?, 4326)", (Object) new WKBWriter().write(outline));
        UnaryOperator<Clause> meets = other -> Clause.of("st_intersects(?, ?)", shape, other);
        return new Area(strips(outline), meets, meets);
    }

    /** @param point an SQL expression for a position on the Earth */
    Clause holds(String point) {
        return holdsPoint.apply(Clause.of(point));
    }

    /** A rough and quick test of a mission's extent, which its GiST index serves. */
    Clause isNear(String extent) {
        return Clause.any(boxes.stream()
                .map(box -> Clause.of(
                        extent + " && st_makeenvelope(?, ?, ?, ?, 4326)",
                        box.getMinX(),
                        box.getMinY(),
                        box.getMaxX(),
                        box.getMaxY()))
                .toList());
    }

    /** A closer and slower test, which is false only for an extent that has no part in the area. */
    Clause mayMeet(String extent) {
        return mayMeetExtent.apply(Clause.of(extent));
    }

    /** A query for the rows in the area that a table has for the mission {@code m}, as {@link MissionFilter} selects it. */
    Clause rowsOf(String table) {
        // "offset 0" keeps PostgreSQL to this order: first the boxes, then for each a range of the index by place.
        return Clause.of(
                """
                select found.* from unnest(?, ?, ?, ?) part(west, south, east, north), lateral (
                    select * from ? where mission_id = m.id
                        and st_x(at) between part.west and part.east and st_y(at) between part.south and part.north
                        and ? offset 0) found
                where part.west <= m.east and part.east >= m.west and part.south <= m.north and part.north >= m.south""",
                sides(Envelope::getMinX),
                sides(Envelope::getMinY),
                sides(Envelope::getMaxX),
                sides(Envelope::getMaxY),
                Clause.of(table),
                holds("at"));
    }

    private Clause sides(ToDoubleFunction<Envelope> side) {
        return Clause.of(
                "?::float8[]", (Object) boxes.stream().mapToDouble(side).toArray());
    }

    private static Clause inAny(List<Envelope> boxes, Clause point) {
        return Clause.any(boxes.stream()
                .map(box -> Clause.of(
                        "st_x(?) between ? and ? and st_y(?) between ? and ?",
                        point,
                        box.getMinX(),
                        box.getMaxX(),
                        point,
                        box.getMinY(),
                        box.getMaxY()))
                .toList());
    }

    private static List<Envelope> strips(Geometry outline) {
        Envelope whole = outline.getEnvelopeInternal();
        List<Envelope> strips = new ArrayList<>();
        double west = whole.getMinX();
        for (int i = POLYGON_STRIPS - 1; i >= 0; i--) {
            double east = whole.getMaxX() - i * whole.getWidth() / POLYGON_STRIPS;
            Envelope part = Outline.within(outline, new Envelope(west - SLACK, east + SLACK, -90, 90))
                    .getEnvelopeInternal();
            if (!part.isNull() && west <= east) {
                strips.add(new Envelope(west, east, part.getMinY() - SLACK, part.getMaxY() + SLACK));
            }
            west = Math.nextUp(east);
        }
        return strips;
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
