package dev.roost.formats.tasks;

import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Feature;
import dev.roost.formats.gis.Layer;
import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file or a sheet, with a feature for each row under its header. */
final class Table {
    private final List<Row> rows;
    private final TaskOptions options;
    private final @Nullable Header header;
    private final List<String> names;

    Table(List<Row> rows, TaskOptions options) {
        this.rows = rows;
        this.options = options;
        this.header = Header.find(rows, options.columns()).orElse(null);
        this.names = Header.names(rows, header == null ? Header.likeliestRow(rows) : header.index());
    }

    List<String> names() {
        return names;
    }

    Columns chosen() {
        return header == null
                ? Columns.UNCHOSEN
                : Columns.position(
                        names.get(header.columns().x()),
                        names.get(header.columns().y()));
    }

    Optional<String> lack() {
        if (header != null) {
            return Optional.empty();
        }
        String x = options.columns().x();
        String found = rows.isEmpty()
                ? "it is empty"
                : "the columns are " + String.join(", ", names.subList(0, Math.min(names.size(), 30)));
        return Optional.of(
                x != null
                        ? "no row has the headings \"" + x + "\" and \""
                                + options.columns().y() + "\"; " + found
                        : "no row names the coordinates' columns (" + found
                                + "); head them \"latitude\" and \"longitude\", or choose them (on the command line, with --x and --y)");
    }

    /** A column that holds both coordinates under a name such as "Position" does not say which comes first. */
    boolean assumesOrder() {
        return header != null
                && !options.swap()
                && header.columns().assumesOrder()
                && body(header).stream()
                        .noneMatch(row -> row.cell(header.columns().x()).matches("(?is).*[NSEW].*"));
    }

    Layer layer(ReadingBudget budget) {
        if (header == null) {
            return new Layer(List.of(), null);
        }
        PositionColumns columns = header.columns();
        List<Row> body = body(header);
        // Degrees have no thousands, so there a lone mark is always the decimal one.
        boolean inDegrees = columns.namedAsDegrees() && header.score() > 0;
        NumberText numbers = inDegrees
                ? NumberText.UNGROUPED
                : NumberText.learntFrom(
                        body.stream().flatMap(row -> Stream.of(row.cell(columns.x()), row.cell(columns.y()))));
        PositionColumns.Style style = new PositionColumns.Style(numbers, columns.meaningOfO(body), options.swap());
        List<Feature> features = new ArrayList<>();
        for (Row row : body) {
            String where = "line " + row.line();
            if (row.width() > names.size()) {
                features.add(Feature.unreadable(
                                where,
                                row.width() + " cells under " + names.size()
                                        + " headings; a cell that holds the separator needs quotes")
                        .keptIn(budget));
            } else if (header.index() < 0
                    || !row.cells().equals(rows.get(header.index()).cells())) {
                Shape point = Shape.orUnreadable(() -> new Shape.Point(columns.read(row, style)));
                features.add(new Feature(where, List.of(point), fields(row, columns)).keptIn(budget));
            }
        }
        return new Layer(features, inDegrees ? Layer.DEGREES : null);
    }

    private List<Row> body(Header under) {
        return rows.subList(under.index() + 1, rows.size());
    }

    private Map<String, String> fields(Row row, PositionColumns columns) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int column = 0; column < row.width(); column++) {
            if (!columns.holds(column) && !row.cell(column).isEmpty()) {
                fields.put(names.get(column), row.cell(column));
            }
        }
        return fields;
    }
}
