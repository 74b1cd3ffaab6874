package dev.roost.model;

/** A circle in which the truck must not stop. It may still drive through. */
public record NoParking(String id, Position at, double radiusM) {
    public static final double DEFAULT_RADIUS_M = 100;

    public NoParking {
        Require.label("id", id);
        Require.positive("radiusM", radiusM);
    }
}
