package dev.roost.formats.tasks;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table's headings and the first rows under them, from which the meaning of its columns is judged. */
record Sample(List<Heading> headings, List<Row> rows) {
    static final Pattern NUMBER = Pattern.compile("[-+]?\\d+([.,]\\d+)?");

    private static final int ROWS = 100;

    /** @param index of the header row; -1 where there is none */
    static Sample under(List<Row> rows, int index, List<String> headings) {
        return new Sample(
                headings.stream().map(Heading::of).toList(),
                rows.subList(index + 1, Math.min(rows.size(), index + 1 + ROWS)));
    }

    Heading heading(int column) {
        return column < headings.size() ? headings.get(column) : Heading.of("");
    }

    Stream<String> values(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }

    /** A few mistyped cells do not change what a column is. */
    boolean mostly(int column, Pattern form) {
        long matching = values(column).filter(form.asMatchPredicate()).count();
        return matching > 0 && 3 * matching >= 2 * values(column).count();
    }

    boolean any(int column, Pattern form) {
        return values(column).anyMatch(form.asMatchPredicate());
    }
}
