package dev.roost.formats.tasks;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read, for a person to confirm or change.
 *
 * @param kind such as "CSV", "XLSX" or "GeoPackage"
 * @param sheets a workbook's sheets or an archive's files; empty for a plain file
 * @param encoding null for a workbook or a Shapefile
 * @param crs null while it is not known
 * @param chosen the coordinates' columns are those of the first sheet read, and null in a file that is no table
 */
public record Layout(
        String kind,
        List<String> sheets,
        @Nullable String encoding,
        @Nullable String crs,
        List<String> columns,
        Columns chosen) {}
