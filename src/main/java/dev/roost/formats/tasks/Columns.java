package dev.roost.formats.tasks;

import dev.roost.model.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The columns that give a task's parts, by name. As an option, null leaves the choice to Roost and "" takes none.
 *
 * @param x the longitude or easting; the same as {@code y} where one column holds both
 */
public record Columns(
        @Nullable String x,
        @Nullable String y,
        @Nullable String id,
        @Nullable String dwell,
        @Nullable String urgent) {
    public static final Columns UNCHOSEN = new Columns(null, null, null, null, null);

    public Columns {
        x = TaskOptions.unlessBlank(x);
        y = TaskOptions.unlessBlank(y);
        if ((x == null) != (y == null)) {
            throw new BadInputException("name both coordinates' columns, or the same one twice if it holds both");
        }
    }

    public static Columns position(String x, String y) {
        return new Columns(x, y, null, null, null);
    }
}
