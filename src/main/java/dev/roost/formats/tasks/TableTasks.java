package dev.roost.formats.tasks;

import dev.roost.model.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a task from each row of a table. */
final class TableTasks {
    private TableTasks() {}

    static TaskFile read(List<Row> rows, @Nullable SourceCrs given) {
        Header header = Header.find(rows).orElseThrow(() -> noHeader(rows));
        PositionColumns columns = header.columns();
        Row headings = rows.get(header.index());
        List<String> names = uniqueNames(headings);
        List<Row> body = rows.subList(header.index() + 1, rows.size());
        // Degrees have no thousands, so there a lone mark is always the decimal one.
        NumberText numbers = given == null || !given.isProjected()
                ? NumberText.UNGROUPED
                : NumberText.learntFrom(
                        body.stream().flatMap(row -> Stream.of(row.cell(columns.x()), row.cell(columns.y()))));

        Finds finds = new Finds();
        for (Row row : body) {
            String where = "line " + row.line();
            if (row.width() > names.size()) {
                finds.skip(
                        where,
                        row.width() + " cells under " + names.size()
                                + " headings; a cell that holds the separator needs quotes");
            } else if (!row.cells().equals(headings.cells())) {
                try {
                    finds.point(where, columns.read(row, numbers), fields(row, names, columns));
                } catch (BadInputException e) {
                    finds.skip(where, String.valueOf(e.getMessage()));
                }
            }
        }
        boolean plainlyDegrees = columns.namedAsDegrees() && header.readableRows() > 0;
        boolean givenIsForOtherColumns = given != null && given.isProjected() && plainlyDegrees;
        return finds.toFile(SourceCrs.givenOrDegrees(givenIsForOtherColumns ? null : given, finds.positions()));
    }

    private static List<String> uniqueNames(Row headings) {
        List<String> names = new ArrayList<>();
        for (String heading : headings.cells()) {
            String name = heading.isEmpty() ? "column " + (names.size() + 1) : heading;
            names.add(names.contains(name) ? name + " (column " + (names.size() + 1) + ")" : name);
        }
        return names;
    }

    private static Map<String, String> fields(Row row, List<String> names, PositionColumns columns) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int column = 0; column < row.width(); column++) {
            if (!columns.holds(column) && !row.cell(column).isEmpty()) {
                fields.put(names.get(column), row.cell(column));
            }
        }
        return fields;
    }

    private static BadInputException noHeader(List<Row> rows) {
        return new BadInputException("no row names the coordinates' columns"
                + rows.stream()
                        .findFirst()
                        .map(row -> " (line " + row.line() + " is " + NumberText.quote(String.join(", ", row.cells()))
                                + ")")
                        .orElse("")
                + "; head them \"latitude\" and \"longitude\", or \"x\" and \"y\"");
    }
}
