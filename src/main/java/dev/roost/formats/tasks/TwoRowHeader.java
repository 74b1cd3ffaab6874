package dev.roost.formats.tasks;

import dev.roost.formats.tasks.Heading.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes one row of a header that has "Latitude" above "Deg", "Min" and "Sec". */
final class TwoRowHeader {
    private TwoRowHeader() {}

    static List<Row> joined(List<Row> rows) {
        for (int index = 1; index < Math.min(rows.size(), Header.LATEST_ROW); index++) {
            Row upper = rows.get(index - 1);
            Row lower = rows.get(index);
            List<Heading> parts = lower.cells().stream().map(Heading::of).toList();
            int[] starts = IntStream.range(0, parts.size() - 1)
                    .filter(column -> parts.get(column).isOnly(Part.DEGREES)
                            && parts.get(column + 1).isOnly(Part.MINUTES))
                    .toArray();
            if (starts.length >= 2 && lower.cells().stream().noneMatch(Sample.NUMBER.asMatchPredicate())) {
                List<Row> joined = new ArrayList<>(rows);
                joined.set(index - 1, new Row(upper.line(), cells(upper, lower, parts, starts)));
                joined.remove(index);
                return joined;
            }
        }
        return rows;
    }

    private static List<String> cells(Row upper, Row lower, List<Heading> parts, int[] starts) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < Math.max(upper.cells().size(), parts.size()); column++) {
            cells.add(upper.cell(column) + " " + lower.cell(column));
        }
        for (int start : starts) {
            int end = start + (start + 2 < parts.size() && parts.get(start + 2).isOnly(Part.SECONDS) ? 3 : 2);
            // The title stands over any of its parts, or over a hemisphere before them.
            String title = IntStream.concat(IntStream.range(start, end), IntStream.of(Math.max(0, start - 1)))
                    .mapToObj(upper::cell)
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .orElse("");
            for (int column = start; column < end; column++) {
                cells.set(column, column == start && !title.isEmpty() ? title : title + " " + lower.cell(column));
            }
            if (start > 0 && upper.cell(start - 1).equals(title)) {
                cells.set(start - 1, title + " hemisphere");
            }
        }
        return cells;
    }
}
