package dev.roost.formats.tasks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A coordinate's column, with those right after it that hold its minutes, its seconds and its hemisphere. */
record CoordinateColumn(int first, int last) {
    private static final String[] MINUTES = {
        "min", "mins", "minute", "minutes", "minuten", "minutos", "minuti", "m", "分"
    };
    private static final String[] SECONDS = {
        "sec", "secs", "second", "seconds", "sek", "sekunden", "seg", "segundos", "secondes", "secondi", "s", "秒"
    };
    private static final String[] SIDES = {
        "ns", "ew", "we", "hem", "hemi", "hemis", "hemisphere", "hemisferio", "dir", "direction", "ref"
    };

    static CoordinateColumn at(int first, List<Heading> headings) {
        int last = first;
        // Beside "Lat max", "Lat min" is a bound rather than minutes.
        boolean isBound = headings.get(first).has("max") || continues(headings, first, first + 2, "max");
        if (!isBound && continues(headings, first, first + 1, MINUTES)) {
            last += continues(headings, first, first + 2, SECONDS) ? 2 : 1;
        }
        if (last + 1 < headings.size()) {
            Heading next = headings.get(last + 1);
            boolean isSide = next.is("n s", "e w", "w e", "ns", "ew", "hemisphere")
                    || (sameAxis(headings.get(first), next) && next.has(SIDES));
            last += isSide ? 1 : 0;
        }
        return new CoordinateColumn(first, last);
    }

    /** Minutes or seconds, which must not be taken for a whole coordinate. */
    static boolean isFraction(int column, List<Heading> headings) {
        return IntStream.range(Math.max(0, column - 3), column)
                .anyMatch(earlier -> sameAxis(headings.get(earlier), headings.get(column))
                        && at(earlier, headings).holds(column));
    }

    private static boolean continues(List<Heading> headings, int first, int column, String... words) {
        // "Latitude (deg min sec)" is a whole coordinate of its own.
        if (column >= headings.size() || headings.get(column).has("d", "deg", "degrees", "grad", "grados")) {
            return false;
        }
        Heading heading = headings.get(column);
        return (heading.is(words) && headings.get(first).has("deg", "degrees", "grad", "grados", "度"))
                || (sameAxis(headings.get(first), heading) && heading.has(words));
    }

    private static boolean sameAxis(Heading a, Heading b) {
        return Stream.of(Heading.Axis.LATITUDE, Heading.Axis.LONGITUDE)
                .anyMatch(axis -> a.indexOf(axis) >= 0 && b.indexOf(axis) >= 0);
    }

    boolean holds(int column) {
        return column >= first && column <= last;
    }

    String text(Row row) {
        return first == last
                ? row.cell(first)
                : IntStream.rangeClosed(first, last)
                        .mapToObj(row::cell)
                        .collect(Collectors.joining(" "))
                        .strip();
    }
}
