package dev.roost.geo;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/** A convex corner of the obstacles. Shortest ways bend nowhere else. */
record Corner(Coordinate at, Vector2D toPrevious, Vector2D toNext) {
    /** Corners stand this far off, so that a leg between two does not touch the edge that it follows. */
    static final double STAND_OFF_M = 0.02;

    private static final double TANGENT_TOLERANCE_M = 0.1;

    static List<Corner> of(Geometry obstacles) {
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < obstacles.getNumGeometries(); i++) {
            // In normal form the inside lies to the right of every ring.
            if (obstacles.getGeometryN(i).norm() instanceof Polygon polygon) {
                collect(polygon.getExteriorRing(), corners);
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    collect(polygon.getInteriorRingN(hole), corners);
                }
            }
        }
        return corners;
    }

    private static void collect(LinearRing ring, List<Corner> corners) {
        int count = ring.getNumPoints() - 1;
        for (int i = 0; i < count; i++) {
            Coordinate at = ring.getCoordinateN(i);
            Vector2D back = new Vector2D(at, ring.getCoordinateN((i + count - 1) % count)).normalize();
            Vector2D on = new Vector2D(at, ring.getCoordinateN(i + 1)).normalize();
            if (cross(back.getX(), back.getY(), on) > 0) {
                Vector2D outward = on.subtract(back).rotateByQuarterCircle(1).normalize();
                corners.add(new Corner(outward.multiply(STAND_OFF_M).translate(at), back, on));
            }
        }
    }

    /** Whether a line from there only grazes this corner. No shortest way uses any other. */
    boolean isTangentFrom(Coordinate there) {
        double previousSide = cross(there.x - at.x, there.y - at.y, toPrevious);
        double nextSide = cross(there.x - at.x, there.y - at.y, toNext);
        return previousSide * nextSide >= 0
                || Math.min(Math.abs(previousSide), Math.abs(nextSide)) < TANGENT_TOLERANCE_M;
    }

    private static double cross(double x, double y, Vector2D other) {
        return x * other.getY() - y * other.getX();
    }
}
