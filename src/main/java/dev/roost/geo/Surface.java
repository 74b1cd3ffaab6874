package dev.roost.geo;

import dev.roost.model.Crs;
import dev.roost.model.NoParking;
import dev.roost.model.Position;
import java.util.List;

/**
 * Measures on the WGS84 ellipsoid or on the plane. All trigonometry here is {@link StrictMath}'s, so that a
 * seeded plan has the same bytes on every machine.
 */
public enum Surface {
    EARTH {
        @Override
        public Vector3 embed(Position at) {
            double lon = StrictMath.toRadians(at.x());
            double lat = StrictMath.toRadians(at.y());
            double sinLat = StrictMath.sin(lat);
            double normalM = EQUATOR_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
            double fromAxisM = normalM * StrictMath.cos(lat);
            return new Vector3(
                    fromAxisM * StrictMath.cos(lon),
                    fromAxisM * StrictMath.sin(lon),
                    normalM * (1 - ECCENTRICITY_SQUARED) * sinLat);
        }

        @Override
        public Position below(Vector3 point) {
            double fromAxisM = Math.sqrt(point.x() * point.x() + point.y() * point.y());
            return new Position(
                    StrictMath.toDegrees(StrictMath.atan2(point.y(), point.x())),
                    StrictMath.toDegrees(StrictMath.atan2(point.z(), fromAxisM * (1 - ECCENTRICITY_SQUARED))));
        }

        @Override
        public Vector3 direction(Position at, double east, double north) {
            double sinLon = StrictMath.sin(StrictMath.toRadians(at.x()));
            double cosLon = StrictMath.cos(StrictMath.toRadians(at.x()));
            double sinLat = StrictMath.sin(StrictMath.toRadians(at.y()));
            double cosLat = StrictMath.cos(StrictMath.toRadians(at.y()));
            return new Vector3(
                    -east * sinLon - north * sinLat * cosLon, east * cosLon - north * sinLat * sinLon, north * cosLat);
        }

        @Override
        public double metres(Position a, Position b) {
            double chordM = embed(a).minus(embed(b)).length();
            return 2 * MEAN_RADIUS_M * StrictMath.asin(Math.min(1, chordM / (2 * MEAN_RADIUS_M)));
        }
    },

    PLANE {
        @Override
        public Vector3 embed(Position at) {
            return new Vector3(at.x(), at.y(), 0);
        }

        @Override
        public Position below(Vector3 point) {
            return new Position(point.x(), point.y());
        }

        @Override
        public Vector3 direction(Position at, double east, double north) {
            return new Vector3(east, north, 0);
        }

        @Override
        public double metres(Position a, Position b) {
            return embed(a).minus(embed(b)).length();
        }
    };

    static final double MEAN_RADIUS_M = 6_371_008.8;
    private static final double EQUATOR_RADIUS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

    public static Surface of(Crs crs) {
        return crs == Crs.PLANE ? PLANE : EARTH;
    }

    /**
     * The position in Cartesian metres. A straight line there is shorter than the way over the ground by a
     * millimetre in 10 km, at any latitude and across the antimeridian, so flights need no map projection.
     */
    public abstract Vector3 embed(Position at);

    /** The position on the surface under, or over, a point near it. */
    public abstract Position below(Vector3 point);

    /** A level vector at a position, from its east and north parts. */
    public abstract Vector3 direction(Position at, double east, double north);

    public abstract double metres(Position a, Position b);

    /** Whether a place lies where parking is forbidden. */
    public boolean isInAny(Position at, List<NoParking> circles) {
        for (NoParking circle : circles) {
            if (metres(circle.at(), at) <= circle.radiusM()) {
                return true;
            }
        }
        return false;
    }

    public double length(List<Position> path) {
        double lengthM = 0;
        for (int i = 1; i < path.size(); i++) {
            lengthM += metres(path.get(i - 1), path.get(i));
        }
        return lengthM;
    }

    /** The position a share of the way from {@code a} to {@code b}. */
    public Position between(Position a, Position b, double share) {
        if (share <= 0 || share >= 1 || a.equals(b)) {
            return share >= 1 ? b : a;
        }
        Vector3 start = embed(a);
        return below(start.plus(embed(b).minus(start).times(share)));
    }
}
