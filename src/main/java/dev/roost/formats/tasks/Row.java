package dev.roost.formats.tasks;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import java.util.List;

/** A row of a table, with the line that an editor shows it on. */
record Row(long line, List<String> cells) {
    private static final int OWN_BYTES = 72;

    Row {
        cells = cells.stream().map(Row::trimmed).toList();
    }

    /** Counts it against a budget. Spreadsheets save empty columns by the thousand, which are dropped. */
    Row keptIn(ReadingBudget budget) {
        if (width() > FileLimits.COLUMNS.most()) {
            throw FileLimits.COLUMNS.exceeded().at("line " + line);
        }
        Row kept = narrowed();
        budget.spend(OWN_BYTES);
        kept.cells.forEach(budget::keep);
        return kept;
    }

    Row narrowed() {
        return cells.size() > FileLimits.COLUMNS.most()
                ? new Row(line, cells.subList(0, FileLimits.COLUMNS.most()))
                : this;
    }

    /** Empty past the end of a short row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last one that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Text pasted from web pages brings no-break and zero-width spaces, and direction marks. */
    private static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isInvisible(cell.charAt(start))) {
            start++;
        }
        while (end > start && isInvisible(cell.charAt(end - 1))) {
            end--;
        }
        return start == end ? "" : cell.substring(start, end);
    }

    private static boolean isInvisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
