package dev.roost.roads.atlas;

import org.locationtech.jts.geom.Coordinate;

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

    /** The units in one pixel of a tile, which is drawn 512 pixels wide. */
    static double pixel(int zoom) {
        return (WORLD >> zoom) / 512.0;
    }
}
