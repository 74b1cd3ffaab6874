package dev.roost.geo;

import dev.roost.model.Position;
import org.locationtech.jts.geom.Coordinate;

/**
 * Longitude and latitude scaled to metres at an origin. Unlike a true projection it keeps straight what is straight
 * in degrees, which is how a zone's edges are defined.
 */
final class Chart {
    private static final double STEP_DEG = 0.001;
    private static final double HIGHEST_DEG = 89.9;

    private final Surface surface;
    private final Position origin;
    private final double eastM;
    private final double northM;

    Chart(Surface surface, Position origin) {
        this.surface = surface;
        this.origin = origin;
        Position at = new Position(0, Math.max(-HIGHEST_DEG, Math.min(HIGHEST_DEG, origin.y())));
        this.eastM = surface == Surface.PLANE ? 1 : surface.metres(at, new Position(STEP_DEG, at.y())) / STEP_DEG;
        this.northM = surface == Surface.PLANE ? 1 : surface.metres(at, new Position(0, at.y() + STEP_DEG)) / STEP_DEG;
    }

    Coordinate toMetres(Position at) {
        return new Coordinate(wrapped(at.x() - origin.x()) * eastM, (at.y() - origin.y()) * northM);
    }

    Position toPosition(Coordinate metres) {
        return new Position(wrapped(origin.x() + metres.x / eastM), origin.y() + metres.y / northM);
    }

    private double wrapped(double x) {
        return surface == Surface.PLANE ? x : Math.IEEEremainder(x, 360);
    }
}
