package dev.roost.formats.tasks;

import org.jspecify.annotations.Nullable;

/**
 * What a person says about a file, over what Roost would find. Null or blank text says nothing.
 *
 * @param crs an EPSG code
 * @param sheet the one sheet, or file of an archive, to read
 * @param swap whether the two coordinates stand the other way round
 */
public record TaskOptions(
        @Nullable String crs,
        @Nullable String sheet,
        @Nullable String encoding,
        Columns columns,
        boolean swap) {
    public static final TaskOptions NONE = new TaskOptions(null, null, null, Columns.UNCHOSEN, false);

    public TaskOptions {
        crs = unlessBlank(crs);
        sheet = unlessBlank(sheet);
        encoding = unlessBlank(encoding);
    }

    static @Nullable String unlessBlank(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }

    public TaskOptions swapped() {
        return new TaskOptions(crs, sheet, encoding, columns, !swap);
    }
}
