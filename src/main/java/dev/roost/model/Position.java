package dev.roost.model;

/** Longitude and latitude in degrees, or metres east and north on the plane. */
public record Position(double x, double y) {
    public Position {
        Require.coordinate(x);
        Require.coordinate(y);
        // Records tell -0.0 from 0.0; places do not.
        x += 0.0;
        y += 0.0;
    }

    @Override
    public String toString() {
        return "[" + Require.show(x) + ", " + Require.show(y) + "]";
    }
}
