package dev.roost.geo;

import dev.roost.model.Position;
import org.locationtech.jts.geom.Coordinate;

/**
 * Metres east and north of an origin, for JTS. On the Earth it is azimuthal equidistant: distances from the
 * origin are true, and others are within 0.005% up to 100 km out.
 */
public final class LocalProjection {
    private final Surface surface;
    private final Position origin;
    private final Vector3 centre;
    private final Vector3 east;
    private final Vector3 north;

    public LocalProjection(Surface surface, Position origin) {
        this.surface = surface;
        this.origin = origin;
        this.centre = surface.embed(origin);
        this.east = surface.direction(origin, 1, 0);
        this.north = surface.direction(origin, 0, 1);
    }

    public Coordinate toMetres(Position at) {
        Vector3 offset = surface.embed(at).minus(centre);
        double x = offset.dot(east);
        double y = offset.dot(north);
        double level = Math.sqrt(x * x + y * y);
        double distanceM = surface.metres(origin, at);
        return level == 0
                ? new Coordinate(distanceM, 0)
                : new Coordinate(x * (distanceM / level), y * (distanceM / level));
    }

    /** The most that any short distance is lengthened this far from the origin. */
    double mostStretchWithin(double distanceM) {
        double angle = Math.min(3, distanceM / Surface.MEAN_RADIUS_M);
        return surface == Surface.PLANE || angle == 0 ? 1 : angle / StrictMath.sin(angle);
    }

    public Position toPosition(Coordinate metres) {
        Vector3 level = east.times(metres.x).plus(north.times(metres.y));
        double angle = level.length() / Surface.MEAN_RADIUS_M;
        if (surface == Surface.PLANE || angle == 0) {
            return surface.below(centre.plus(level));
        }
        Vector3 up = new Vector3(
                east.y() * north.z() - east.z() * north.y(),
                east.z() * north.x() - east.x() * north.z(),
                east.x() * north.y() - east.y() * north.x());
        Vector3 drop = up.times(Surface.MEAN_RADIUS_M * (StrictMath.cos(angle) - 1));
        return surface.below(
                centre.plus(level.times(StrictMath.sin(angle) / angle)).plus(drop));
    }
}
