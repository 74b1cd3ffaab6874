package dev.roost.formats.gis;

import java.util.List;
import java.util.Map;

/** A placemark, record or row. {@code where} finds it in its file, as in "line 12" or "feature 3". */
public record Feature(String where, List<Shape> shapes, Map<String, String> fields) {
    public Feature {
        shapes = shapes.isEmpty() ? List.of(new Shape.Unreadable("no geometry")) : List.copyOf(shapes);
    }

    public static Feature unreadable(String where, String reason) {
        return new Feature(where, List.of(new Shape.Unreadable(reason)), Map.of());
    }
}
