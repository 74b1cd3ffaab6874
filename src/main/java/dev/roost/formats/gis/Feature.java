package dev.roost.formats.gis;

import dev.roost.formats.ReadingBudget;
import dev.roost.model.Attributes;
import java.util.List;
import java.util.Map;

/** A placemark, record or row. {@code where} finds it in its file, as in "line 12" or "feature 3". */
public record Feature(String where, List<Shape> shapes, Map<String, String> fields) {
    private static final int OWN_BYTES = 96;
    private static final int SHAPE_BYTES = 48;
    private static final int POSITION_BYTES = 40;

    public Feature {
        shapes = shapes.isEmpty() ? List.of(new Shape.Unreadable("no geometry")) : List.copyOf(shapes);
        fields = Attributes.copyOf(fields);
    }

    /** Counts it against a budget. */
    public Feature keptIn(ReadingBudget budget) {
        long bytes = OWN_BYTES + where.length() + bytesOf(fields);
        for (Shape shape : shapes) {
            bytes += SHAPE_BYTES
                    + (shape instanceof Shape.Unreadable fault
                            ? fault.reason().length()
                            : (long) POSITION_BYTES * shape.positions().size());
        }
        budget.spend(bytes);
        return this;
    }

    /** The memory that fields take once packed. */
    public static long bytesOf(Map<String, String> fields) {
        return fields.isEmpty() ? 0 : OWN_BYTES + (long) Long.BYTES * fields.size() + Attributes.characters(fields);
    }

    public static Feature unreadable(String where, String reason) {
        return new Feature(where, List.of(new Shape.Unreadable(reason)), Map.of());
    }
}
