package dev.roost.formats.tasks;

import java.util.List;

/** A row of a table, with the line that an editor shows it on. */
record Row(long line, List<String> cells) {
    Row {
        cells = cells.stream().map(Row::trimmed).toList();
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
        return cell.substring(start, end);
    }

    private static boolean isInvisible(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
