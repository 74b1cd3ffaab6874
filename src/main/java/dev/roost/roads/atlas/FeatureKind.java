package dev.roost.roads.atlas;

import java.util.Locale;

/** What the map shows, each with its shape and the first tile zoom that holds it. The store keeps the ordinals. */
public enum FeatureKind {
    EXTENT(Shape.AREA, 0),
    BUILT_UP(Shape.AREA, 6),
    WOOD(Shape.AREA, 6),
    WATER(Shape.AREA, 0),
    SUBSTATION(Shape.AREA, 11),
    CAR_PARK(Shape.AREA, 13),
    BUILDING(Shape.AREA, 14),
    COAST(Shape.LINE, 0),
    RIVER(Shape.LINE, 7),
    STREAM(Shape.LINE, 10),
    RAILWAY(Shape.LINE, 9),
    POWER_LINE(Shape.LINE, 9),
    MINOR_POWER_LINE(Shape.LINE, 12),
    TRACK(Shape.LINE, 11),
    SERVICE(Shape.LINE, 12),
    STREET(Shape.LINE, 11),
    LANE(Shape.LINE, 10),
    TERTIARY(Shape.LINE, 9),
    SECONDARY(Shape.LINE, 8),
    PRIMARY(Shape.LINE, 6),
    TRUNK(Shape.LINE, 5),
    MOTORWAY(Shape.LINE, 4),
    CITY(Shape.POINT, 0),
    TOWN(Shape.POINT, 6),
    VILLAGE(Shape.POINT, 9),
    SUBURB(Shape.POINT, 12),
    HAMLET(Shape.POINT, 11),
    TOWER(Shape.POINT, 12),
    POLE(Shape.POINT, 13),
    MAST(Shape.POINT, 12),
    TURBINE(Shape.POINT, 11);

    enum Shape {
        AREA,
        LINE,
        POINT
    }

    final Shape shape;
    final int firstZoom;

    FeatureKind(Shape shape, int firstZoom) {
        this.shape = shape;
        this.firstZoom = firstZoom;
    }

    /** The name in tiles: {@code power-line}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isRoad() {
        return compareTo(TRACK) >= 0 && compareTo(MOTORWAY) <= 0;
    }
}
