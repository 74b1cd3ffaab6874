package dev.roost.missions.filter;

import dev.roost.model.BadInputException;
import dev.roost.model.Crs;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes a valid shape between 180° west and east of corners as people draw them: in any order, even crossing. */
final class Outline {
    private static final int MOST_CORNERS = 200;
    private static final GeometryFactory DEGREES = new GeometryFactory();

    private Outline() {}

    static Geometry through(List<Position> corners) {
        if (corners.size() < 3 || corners.size() > MOST_CORNERS) {
            throw new BadInputException("a polygon needs from 3 to " + MOST_CORNERS + " corners");
        }
        corners.forEach(corner -> Crs.WGS84.requireValid("a corner", corner));
        Geometry whole = GeometryFixer.fix(DEGREES.createPolygon(ring(corners)));
        if (whole.getArea() == 0) {
            throw new BadInputException("the corners enclose nothing");
        }
        Envelope span = whole.getEnvelopeInternal();
        List<Geometry> parts = new ArrayList<>();
        for (long turn = Math.round(span.getMinX() / 360); turn <= Math.round(span.getMaxX() / 360); turn++) {
            Geometry moved =
                    AffineTransformation.translationInstance(-360.0 * turn, 0).transform(whole);
            PolygonExtracter.getPolygons(within(moved, new Envelope(-180, 180, -90, 90)), parts);
        }
        return OverlayNGRobust.union(parts);
    }

    static Geometry within(Geometry shape, Envelope box) {
        return OverlayNGRobust.overlay(shape, DEGREES.toGeometry(box), OverlayNG.INTERSECTION);
    }

    /** Each edge takes the short way round. Corners that circle the Earth enclose the nearer pole. */
    private static Coordinate[] ring(List<Position> corners) {
        boolean spansTheMap = corners.stream().allMatch(corner -> Math.abs(corner.x()) == 180);
        List<Coordinate> ring = new ArrayList<>();
        double lon = corners.get(0).x();
        for (int i = 0; i <= corners.size(); i++) {
            Position corner = corners.get(i % corners.size());
            lon = corner.x() + (spansTheMap ? 0 : 360 * Math.rint((lon - corner.x()) / 360));
            ring.add(new Coordinate(lon, corner.y()));
        }
        Coordinate first = ring.get(0);
        if (lon != first.x) {
            double pole = corners.stream().mapToDouble(Position::y).sum() < 0 ? -90 : 90;
            ring.addAll(List.of(new Coordinate(lon, pole), new Coordinate(first.x, pole), first));
        }
        return ring.toArray(Coordinate[]::new);
    }
}
