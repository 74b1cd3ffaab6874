package dev.roost.roads.demo;

import dev.roost.model.Position;

/** Metres east and north of the demo's centre, which lies in the open North Atlantic. */
record Spot(double x, double y) {
    static final double HALF_WIDTH_M = 15_000;
    static final double HALF_HEIGHT_M = 12_000;

    private static final double CENTRE_LON = -28;
    private static final double CENTRE_LAT = 46;
    private static final double METRES_PER_DEGREE_NORTH = 111_151;
    private static final double METRES_PER_DEGREE_EAST = 77_463;

    static Spot km(double east, double north) {
        return new Spot(east * 1000, north * 1000);
    }

    static Spot degrees(double lon, double lat) {
        return new Spot((lon - CENTRE_LON) * METRES_PER_DEGREE_EAST, (lat - CENTRE_LAT) * METRES_PER_DEGREE_NORTH);
    }

    double metresTo(Spot other) {
        return StrictMath.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    /** In radians, anticlockwise from east. */
    double headingTo(Spot other) {
        return StrictMath.atan2(other.y - y, other.x - x);
    }

    Spot step(double heading, double metres) {
        return new Spot(x + metres * StrictMath.cos(heading), y + metres * StrictMath.sin(heading));
    }

    Spot towards(Spot other, double share) {
        return new Spot(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    /** Below zero outside the map. */
    double metresToEdge() {
        return Math.min(HALF_WIDTH_M - Math.abs(x), HALF_HEIGHT_M - Math.abs(y));
    }

    /** Rounded to OSM's seven decimals. */
    Position position() {
        return new Position(
                Math.round((CENTRE_LON + x / METRES_PER_DEGREE_EAST) * 1e7) / 1e7,
                Math.round((CENTRE_LAT + y / METRES_PER_DEGREE_NORTH) * 1e7) / 1e7);
    }
}
