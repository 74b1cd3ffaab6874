package dev.roost.geo;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;

/**
 * How far one can see from a point, at the most, in each of many narrow sectors. Among thousands of zones little is in
 * sight, and this tells which parts of the map need not be looked at. It never hides what can be seen.
 */
final class Horizon {
    private static final int SECTORS = 512;

    private final Coordinate from;
    private final double[] squaredDepth = new double[SECTORS];

    Horizon(Coordinate from, double farthestM) {
        this.from = from;
        Arrays.fill(squaredDepth, farthestM * farthestM);
    }

    /** A chain of edges hides all that is beyond its farthest point, in the sectors that it spans. */
    void block(Coordinate[] chain) {
        double angle = sector(chain[0].x, chain[0].y);
        double least = angle;
        double most = angle;
        double farthest = 0;
        for (Coordinate point : chain) {
            double turn = sector(point.x, point.y) - angle;
            angle += turn - SECTORS * Math.rint(turn / SECTORS);
            least = Math.min(least, angle);
            most = Math.max(most, angle);
            farthest = Math.max(farthest, BoxTree.squaredDistance(from, point.x, point.y, point.x, point.y));
        }
        for (int sector = (int) Math.ceil(least); sector + 1 <= most; sector++) {
            squaredDepth[sector & (SECTORS - 1)] = Math.min(squaredDepth[sector & (SECTORS - 1)], farthest);
        }
    }

    boolean mayShow(double west, double south, double east, double north) {
        double nearest = BoxTree.squaredDistance(from, west, south, east, north);
        if (nearest == 0) {
            return true;
        }
        boolean isEast = from.x < west;
        boolean isWest = from.x > east;
        boolean isNorth = from.y < south;
        boolean isSouth = from.y > north;
        // The box's outermost corners as seen from here, anticlockwise.
        int first = (int)
                sector(isNorth || (isWest && !isSouth) ? east : west, isWest || (isSouth && !isEast) ? north : south);
        int last = (int)
                sector(isSouth || (isWest && !isNorth) ? east : west, isEast || (isSouth && !isWest) ? north : south);
        for (int sector = first; sector <= first + ((last - first) & (SECTORS - 1)); sector++) {
            if (squaredDepth[sector & (SECTORS - 1)] >= nearest) {
                return true;
            }
        }
        return false;
    }

    /** Rises with the angle, anticlockwise from the east, without any trigonometry. */
    private double sector(double x, double y) {
        double east = x - from.x;
        double north = y - from.y;
        double share = east / Math.max(Double.MIN_NORMAL, Math.abs(east) + Math.abs(north));
        return (north >= 0 ? 1 - share : 3 + share) * (SECTORS / 4.0);
    }
}
