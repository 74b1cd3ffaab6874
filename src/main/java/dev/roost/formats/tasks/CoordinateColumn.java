package dev.roost.formats.tasks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A coordinate's column, with those right after it that hold its minutes, its seconds and its hemisphere. */
record CoordinateColumn(int first, int last) {
    private static final String[] MINUTES = {"min", "mins", "minute", "minutes", "minuten", "minutos", "minuti", "m", "分"};
    private static final String[] SECONDS = {"sec", "secs", "second", "seconds", "sek", "sekunden", "seg", "segundos", "secondes", "secondi", "s", "秒"};
    private static final String[] SIDES = {"ns", "ew", "we", "hem", "hemi", "hemis", "hemisphere", "hemisferio", "dir", "direction", "ref"};

    static CoordinateColumn at(int first, List<Heading> headings) {
        int last = first;
        // "Lat min" is followed by "Lat max" where it is a bound rather than minutes.
        if (continues(headings, last + 1, MINUTES) && !continues(headings, last + 2, "max")) {
            last += continues(headings, last + 2, SECONDS) ? 2 : 1;
        }
        if (last + 1 < headings.size()) {
            Heading next = headings.get(last + 1);
            boolean isSide = next.is("n s", "e w", "w e", "ns", "ew", "hemisphere") || (namesAxis(next) && next.has(SIDES));
            last += isSide ? 1 : 0;
        }
        return new CoordinateColumn(first, last);
    }

    /** Minutes or seconds, which must not be taken for a whole coordinate. */
    static boolean isFraction(int column, List<Heading> headings) {
        return IntStream.range(Math.max(0, column - 3), column)
                .anyMatch(earlier -> namesAxis(headings.get(earlier)) && at(earlier, headings).holds(column));
    }

    private static boolean continues(List<Heading> headings, int column, String... words) {
        if (column >= headings.size()) {
            return false;
        }
        Heading heading = headings.get(column);
        return (heading.is(words) && String.join("", heading.words()).length() > 1) || (namesAxis(heading) && heading.has(words));
    }

    private static boolean namesAxis(Heading heading) {
        return heading.indexOf(Heading.Axis.LATITUDE) >= 0 || heading.indexOf(Heading.Axis.LONGITUDE) >= 0;
    }

    boolean holds(int column) {
        return column >= first && column <= last;
    }

    String text(Row row) {
        return first == last ? row.cell(first) : IntStream.rangeClosed(first, last).mapToObj(row::cell).collect(Collectors.joining(" ")).strip();
    }
}
