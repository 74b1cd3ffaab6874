package dev.roost.formats.tasks;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Layer;
import java.nio.charset.Charset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file, a sheet or an archive's file, read as far as its features.
 *
 * @param name empty for a plain file
 * @param table the table that the features came from, if they did
 */
record Source(
        String name,
        String kind,
        @Nullable Charset encoding,
        Layer layer,
        @Nullable Table table,
        Remarks remarks) {
    static Source of(String name, String kind, @Nullable Charset encoding, Table table, ReadingBudget budget) {
        Remarks remarks = new Remarks();
        return new Source(name, kind, encoding, table.layer(budget, remarks), table, remarks);
    }

    static Source of(String name, String kind, @Nullable Charset encoding, Layer layer) {
        return new Source(name, kind, encoding, layer, null, new Remarks());
    }

    /** The systems that its rows named for themselves; its layer is then in WGS84. */
    Set<String> ownSystems() {
        return table == null ? Set.of() : table.ownSystems();
    }

    /** Why no position can be taken from it, where that is for want of columns. */
    Optional<String> lackOfColumns() {
        return table == null ? Optional.empty() : table.lack();
    }

    String place(String where) {
        return name.isEmpty() ? where : name + ", " + where;
    }

    Layout layout(List<String> sheets, @Nullable String crs, @Nullable TaskFields fields) {
        Set<String> columns = new LinkedHashSet<>(table == null ? List.of() : table.names());
        Columns chosen = table == null ? Columns.UNCHOSEN : table.chosen();
        if (fields != null) {
            columns.addAll(fields.names());
        }
        return new Layout(
                kind,
                sheets,
                encoding == null ? null : encoding.name(),
                crs,
                List.copyOf(columns),
                fields == null ? chosen : fields.chosen(chosen));
    }
}
