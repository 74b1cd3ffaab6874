package dev.roost.geo.shapes;

import dev.roost.geo.LocalProjection;
import dev.roost.geo.Surface;
import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Limit;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Places for tasks along a drawn line or across a drawn area. */
public final class Spacing {
    public static final int MOST_POINTS = Limit.DRAWN_TASKS.most();

    private static final double LEAST_SPACING_M = 1;
    private static final double SAME_SPOT_M = 0.5;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Spacing() {}

    /** The line's start, a point after each spacing along it, and its end. */
    public static List<Position> along(Surface surface, List<Position> line, double spacingM) {
        require(surface, line, 2, spacingM);
        double lengthM = surface.length(line);
        if (lengthM / spacingM + 2 > MOST_POINTS) {
            throw tooMany(lengthM / (MOST_POINTS - 2));
        }
        List<Position> points = new ArrayList<>();
        double passedM = 0;
        for (int i = 1; i < line.size(); i++) {
            double legM = surface.metres(line.get(i - 1), line.get(i));
            while (points.size() * spacingM < passedM + legM) {
                points.add(surface.between(line.get(i - 1), line.get(i), (points.size() * spacingM - passedM) / legM));
            }
            passedM += legM;
        }
        Position end = line.get(line.size() - 1);
        if (Stream.of(points.get(0), points.get(points.size() - 1))
                .allMatch(at -> surface.metres(at, end) > SAME_SPOT_M)) {
            points.add(end);
        }
        return points;
    }

    /** A square grid inside an outer ring and outside its holes, row by row; one point where the area is too small. */
    public static List<Position> across(Surface surface, List<List<Position>> rings, double spacingM) {
        require(surface, rings.isEmpty() ? List.of() : rings.get(0), 3, spacingM);
        rings.forEach(ring -> requireOn(surface, ring));
        ScenarioLimits.requireOutline(rings);
        LocalProjection local = new LocalProjection(surface, rings.get(0).get(0));
        Geometry area = Polygons.of(rings, local::toMetres);
        if (area.getArea() < 1) {
            throw new BadInputException("the area has no inside; draw corners that are not in a line");
        }
        Envelope box = area.getEnvelopeInternal();
        double leastSpacingM = Math.max(Math.sqrt(area.getArea() / MOST_POINTS), box.getHeight() / MOST_POINTS);
        if (spacingM < leastSpacingM) {
            throw tooMany(leastSpacingM);
        }
        List<Position> points = new ArrayList<>();
        double firstX = firstOf(box.getMinX(), box.getWidth(), spacingM);
        double firstY = firstOf(box.getMinY(), box.getHeight(), spacingM);
        for (int row = 0; firstY + row * spacingM < box.getMaxY(); row++) {
            double y = firstY + row * spacingM;
            Geometry inside = area.intersection(GEOMETRY.createLineString(
                    new Coordinate[] {new Coordinate(box.getMinX() - 1, y), new Coordinate(box.getMaxX() + 1, y)}));
            for (int part = 0; part < inside.getNumGeometries() && !inside.isEmpty(); part++) {
                Envelope run = inside.getGeometryN(part).getEnvelopeInternal();
                for (long column = (long) Math.ceil((run.getMinX() - firstX) / spacingM);
                        firstX + column * spacingM < run.getMaxX();
                        column++) {
                    points.add(local.toPosition(new Coordinate(firstX + column * spacingM, y)));
                    if (points.size() > MOST_POINTS) {
                        throw tooMany(1.1 * spacingM);
                    }
                }
            }
        }
        return points.isEmpty()
                ? List.of(local.toPosition(area.getInteriorPoint().getCoordinate()))
                : points;
    }

    /** Centres the grid, so that no edge is more than half a spacing from it. */
    private static double firstOf(double start, double extentM, double spacingM) {
        double gaps = Math.max(0, Math.ceil((extentM - SAME_SPOT_M) / spacingM) - 1);
        return start + (extentM - gaps * spacingM) / 2;
    }

    private static void require(Surface surface, List<Position> corners, int fewest, double spacingM) {
        if (!(spacingM >= LEAST_SPACING_M && Double.isFinite(spacingM))) {
            throw new BadInputException("the spacing must be 1 m or more");
        }
        if (corners.stream().distinct().count() < fewest || surface.length(corners) == 0) {
            throw new BadInputException("draw at least " + fewest + " different points");
        }
        Limit.ZONE_VERTICES.require(corners.size());
        requireOn(surface, corners);
    }

    private static void requireOn(Surface surface, List<Position> corners) {
        corners.forEach(at -> (surface == Surface.EARTH ? Crs.WGS84 : Crs.PLANE).requireValid("a drawn point", at));
    }

    private static BadInputException tooMany(double leastSpacingM) {
        return new BadInputException("that would be more than " + MOST_POINTS + " tasks; choose a spacing of "
                + (long) Math.ceil(leastSpacingM) + " m or more, or draw less");
    }
}
