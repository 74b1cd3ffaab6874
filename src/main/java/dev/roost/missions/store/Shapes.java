package dev.roost.missions.store;

import dev.roost.model.Crs;
import dev.roost.model.Position;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;

/** Positions as JTS geometries, and back, without loss. */
final class Shapes {
    private static final GeometryFactory EARTH = new GeometryFactory(new PrecisionModel(), 4326);
    private static final GeometryFactory PLANE = new GeometryFactory(new PrecisionModel(), 0);

    private Shapes() {}

    static int srid(Crs crs) {
        return factory(crs).getSRID();
    }

    static Point point(Crs crs, Position at) {
        return factory(crs).createPoint(new Coordinate(at.x(), at.y()));
    }

    static LineString line(Crs crs, List<Position> path) {
        return factory(crs)
                .createLineString(
                        path.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new));
    }

    static MultiLineString lines(Crs crs, List<List<Position>> paths) {
        return factory(crs)
                .createMultiLineString(
                        paths.stream().map(path -> line(crs, path)).toArray(LineString[]::new));
    }

    static Position position(Point point) {
        return new Position(point.getX(), point.getY());
    }

    static List<Position> positions(Geometry shape) {
        return Arrays.stream(shape.getCoordinates())
                .map(corner -> new Position(corner.x, corner.y))
                .toList();
    }

    private static GeometryFactory factory(Crs crs) {
        return crs == Crs.PLANE ? PLANE : EARTH;
    }
}
