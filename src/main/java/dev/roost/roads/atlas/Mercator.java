package dev.roost.roads.atlas;

import dev.roost.model.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Web Mercator in whole units of under 4 cm, counted east and south from the world's north-west corner. */
final class Mercator {
    static final int BITS = 30;
    static final int WORLD = 1 << BITS;

    private static final double HIGHEST_LATITUDE = 85.051_128;

    private Mercator() {}

    static Coordinate of(double lon, double lat) {
        double sine = Math.sin(Math.toRadians(Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, lat))));
        double south = 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
        return new Coordinate(Math.rint((lon + 180) / 360 * WORLD), Math.rint(south * WORLD));
    }

    /** A box that holds one of longitudes and latitudes. */
    static Envelope around(Envelope degrees) {
        Envelope box = new Envelope(of(degrees.getMinX(), degrees.getMinY()), of(degrees.getMaxX(), degrees.getMaxY()));
        box.expandBy(1);
        return box;
    }

    /** To seven decimals, as OSM has them. */
    static Position position(Coordinate units) {
        double lat = StrictMath.toDegrees(StrictMath.atan(StrictMath.sinh(Math.PI * (1 - 2 * units.y / WORLD))));
        return new Position(Math.rint((units.x / WORLD * 360 - 180) * 1e7) / 1e7, Math.rint(lat * 1e7) / 1e7);
    }

    /** The units in one pixel of a tile, which is drawn 512 pixels wide. */
    static double pixel(int zoom) {
        return (WORLD >> zoom) / 512.0;
    }
}
