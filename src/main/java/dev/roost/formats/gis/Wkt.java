package dev.roost.formats.gis;

import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads well-known text, as a table's cell holds it. */
public final class Wkt {
    private static final Pattern START = Pattern.compile(
            "(?i)(SRID=\\d+;)?(?=MULTI(POINT|LINESTRING|POLYGON)|LINESTRING|POLYGON|GEOMETRYCOLLECTION)");
    private static final Pattern COLLECTION = Pattern.compile("(?i)COLLECTION");
    private static final int LONGEST = 1_000_000;
    /** JTS reads each by recursion. */
    private static final int MOST_COLLECTIONS = 20;

    private Wkt() {}

    public static boolean isMoreThanAPoint(String cell) {
        return START.matcher(cell).lookingAt();
    }

    public static List<Shape> shapes(String cell) {
        if (cell.length() > LONGEST || COLLECTION.matcher(cell).results().count() > MOST_COLLECTIONS) {
            throw new BadInputException("a geometry too large for a cell; export it as GeoPackage");
        }
        try {
            List<Shape> shapes = new ArrayList<>();
            add(new WKTReader().read(START.matcher(cell).replaceFirst("")), shapes);
            return shapes;
        } catch (ParseException | RuntimeException e) {
            throw new BadInputException(NumberText.quote(cell) + " is not valid WKT", e);
        }
    }

    private static void add(Geometry geometry, List<Shape> shapes) {
        if (geometry instanceof GeometryCollection parts) {
            for (int i = 0; i < parts.getNumGeometries(); i++) {
                add(parts.getGeometryN(i), shapes);
            }
        } else if (geometry instanceof Point && !geometry.isEmpty()) {
            shapes.add(new Shape.Point(positions(geometry).get(0)));
        } else if (geometry instanceof LineString && !geometry.isEmpty()) {
            shapes.add(new Shape.Line(positions(geometry)));
        } else if (geometry instanceof Polygon area && !geometry.isEmpty()) {
            List<List<Position>> rings = new ArrayList<>(List.of(positions(area.getExteriorRing())));
            for (int i = 0; i < area.getNumInteriorRing(); i++) {
                rings.add(positions(area.getInteriorRingN(i)));
            }
            shapes.add(new Shape.Area(rings));
        }
    }

    private static List<Position> positions(Geometry geometry) {
        return Arrays.stream(geometry.getCoordinates())
                .map(at -> new Position(at.x, at.y))
                .toList();
    }
}
