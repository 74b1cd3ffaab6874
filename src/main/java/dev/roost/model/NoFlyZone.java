package dev.roost.model;

import java.util.List;

/**
 * An area that no drone enters.
 *
 * @param polygon an outer ring, then any holes, as in a GeoJSON Polygon
 * @param marginM how far from it detours keep
 */
public record NoFlyZone(String id, List<List<Position>> polygon, double marginM) {
    public static final double DEFAULT_MARGIN_M = 20;

    public NoFlyZone(String id, List<List<Position>> polygon) {
        this(id, polygon, DEFAULT_MARGIN_M);
    }

    public static double requireMargin(double marginM) {
        Require.between("marginM", marginM, 1, 10_000);
        return marginM;
    }

    public NoFlyZone {
        Require.label("id", id);
        requireMargin(marginM);
        polygon = polygon.stream().map(List::copyOf).toList();
        if (polygon.isEmpty()
                || polygon.stream().anyMatch(ring -> ring.stream().distinct().count() < 3)) {
            throw new BadInputException("polygon needs one or more rings of at least three different positions");
        }
    }
}
