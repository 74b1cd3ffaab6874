package dev.roost.geo.shapes;

import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;

/** Between rings of positions and JTS's polygons. */
public final class Polygons {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Polygons() {}

    /** A valid area from an outer ring and holes, which may be open or cross themselves. */
    public static Geometry of(List<List<Position>> rings, Function<Position, Coordinate> place) {
        List<LinearRing> closed = rings.stream()
                .map(ring -> GEOMETRY.createLinearRing(
                        Stream.concat(ring.stream(), ring.stream().limit(1))
                                .map(place)
                                .toArray(Coordinate[]::new)))
                .toList();
        return GeometryFixer.fix(
                GEOMETRY.createPolygon(closed.get(0), closed.stream().skip(1).toArray(LinearRing[]::new)));
    }

    /** The polygons in a geometry, without its stray lines and points. */
    public static List<Polygon> in(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(geometry::getGeometryN)
                .filter(part -> part instanceof Polygon && !part.isEmpty())
                .map(Polygon.class::cast)
                .toList();
    }

    /** Closed rings, the outer one anticlockwise and the holes clockwise. */
    public static List<List<Position>> rings(Polygon polygon, Function<Coordinate, Position> place) {
        Polygon wound = ((Polygon) polygon.norm()).reverse();
        return Stream.concat(
                        Stream.of(wound.getExteriorRing()),
                        IntStream.range(0, wound.getNumInteriorRing()).mapToObj(wound::getInteriorRingN))
                .map(ring -> Arrays.stream(ring.getCoordinates()).map(place).toList())
                .toList();
    }

    /** The same area in pieces without holes, each cut from north to south through one. */
    public static List<Polygon> withoutHoles(Geometry area) {
        List<Polygon> pieces = new ArrayList<>();
        for (Polygon polygon : in(area)) {
            if (polygon.getNumInteriorRing() == 0) {
                pieces.add(polygon);
            } else {
                Envelope box = polygon.getEnvelopeInternal();
                double cut = polygon.getInteriorRingN(0).getEnvelopeInternal().centre().x;
                pieces.addAll(withoutHoles(between(polygon, box.getMinX() - 1, cut)));
                pieces.addAll(withoutHoles(between(polygon, cut, box.getMaxX() + 1)));
            }
        }
        return pieces;
    }

    static Geometry between(Geometry area, double west, double east) {
        Envelope box = area.getEnvelopeInternal();
        return area.intersection(GEOMETRY.toGeometry(new Envelope(west, east, box.getMinY() - 1, box.getMaxY() + 1)));
    }
}
