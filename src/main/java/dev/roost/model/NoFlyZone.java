package dev.roost.model;

import java.util.List;

/** An area that no drone enters: an outer ring, then any holes, as in a GeoJSON Polygon. */
public record NoFlyZone(String id, List<List<Position>> polygon) {
    public NoFlyZone {
        Require.label("id", id);
        polygon = polygon.stream().map(List::copyOf).toList();
        if (polygon.isEmpty()
                || polygon.stream().anyMatch(ring -> ring.stream().distinct().count() < 3)) {
            throw new BadInputException("polygon needs one or more rings of at least three different positions");
        }
    }
}
