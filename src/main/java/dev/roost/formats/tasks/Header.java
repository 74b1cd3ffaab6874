package dev.roost.formats.tasks;

import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.Position;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table's header row, which titles and notes may precede, and the columns chosen from it.
 *
 * @param index -1 in a table that has no header
 * @param score how well the first rows under it read as positions in those columns
 */
record Header(int index, Sample sample, PositionColumns columns, int score) {
    static final int LATEST_ROW = 100;

    private static final int MOST_CHOICES = 300;
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d[.,°'′] ?\\d");
    private static final Pattern NUMERIC = Pattern.compile("[-+]?\\d[\\d.,\\s°'\"]*[NSEW]?");

    static Optional<Header> find(List<Row> rows, Columns wanted) {
        Header best = null;
        int tried = 0;
        int latest = Math.min(rows.size(), LATEST_ROW);
        for (int index = 0; index < latest; index++) {
            // Every row of degrees with N and E would be tried as a header, at great cost.
            if (index > 0 && isData(rows.get(index - 1)) && isData(rows.get(index))) {
                continue;
            }
            Sample sample = Sample.under(rows, index, rows.get(index).cells());
            for (PositionColumns columns :
                    wanted.x() == null ? PositionColumns.choices(sample) : List.<PositionColumns>of()) {
                if (tried++ >= MOST_CHOICES) {
                    return Optional.ofNullable(best);
                }
                Header header = new Header(index, sample, columns, score(sample, columns));
                if ((best == null || header.beats(best)) && (header.score > 0 || !columns.assumesOrder())) {
                    best = header;
                }
            }
        }
        if (wanted.x() == null) {
            return Optional.ofNullable(best);
        }
        return IntStream.concat(IntStream.of(likeliestRow(rows)), IntStream.range(0, latest))
                .mapToObj(index -> named(rows, index, wanted))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A later choice must do clearly better, or one mistyped row would decide it. */
    private boolean beats(Header earlier) {
        boolean isRival = index == earlier.index
                && columns.isOnePair()
                && columns.namedAsDegrees() == earlier.columns.namedAsDegrees()
                && 1.25 * score > earlier.score;
        // Of two pairs, one that is the same in every row is a depot's or a substation's.
        return score > 1.25 * earlier.score || (isRival && earlier.places() == 1 && places() > 1);
    }

    private long places() {
        return sample.rows().stream()
                .flatMap(row -> columns.roughly(row).stream())
                .distinct()
                .count();
    }

    private static Optional<Header> named(List<Row> rows, int index, Columns wanted) {
        List<String> names = names(rows, index);
        int x = names.indexOf(wanted.x());
        int y = names.indexOf(wanted.y());
        if (x < 0 || y < 0) {
            return Optional.empty();
        }
        Sample sample =
                Sample.under(rows, index, index < 0 ? names : rows.get(index).cells());
        PositionColumns columns = PositionColumns.of(x, y, sample);
        return Optional.of(new Header(index, sample, columns, score(sample, columns)));
    }

    /** Where no names are known, the header is the first full row without a number, if it comes before the data. */
    static int likeliestRow(List<Row> rows) {
        List<Row> first = rows.subList(0, Math.min(rows.size(), LATEST_ROW));
        long fullest = first.stream().mapToLong(Header::filled).max().orElse(0);
        for (int index = 0; index < first.size(); index++) {
            if (filled(first.get(index)) > fullest / 2) {
                return first.get(index).cells().stream().anyMatch(NUMERIC.asMatchPredicate()) ? -1 : index;
            }
        }
        return -1;
    }

    private static boolean isData(Row row) {
        return row.cells().stream().anyMatch(cell -> TWO_NUMBERS.matcher(cell).find());
    }

    private static long filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** A different name for each column. */
    static List<String> names(List<Row> rows, int index) {
        List<String> headings = index >= 0
                ? rows.get(index).cells()
                : Collections.nCopies(rows.stream().mapToInt(Row::width).max().orElse(0), "");
        Set<String> names = new LinkedHashSet<>();
        for (String heading : headings) {
            String number = "column " + (names.size() + 1);
            String name = heading.isEmpty() ? number : heading;
            while (!names.add(name)) {
                name += " (" + number + ")";
            }
        }
        return List.copyOf(names);
    }

    private static int score(Sample sample, PositionColumns columns) {
        return sample.rows().stream()
                .filter(row -> row.width() <= sample.headings().size())
                .mapToInt(row -> columns.isReference()
                        ? Grids.isReference(columns.reference(row), true) ? 2 : 0
                        : columns.roughly(row).map(at -> score(at, columns)).orElse(0))
                .sum();
    }

    /** "Länge" and "Breite" also head a building's length and width, whose figures are rounder than a position's. */
    static int score(Position at, PositionColumns columns) {
        if (!SourceCrs.looksLikeDegrees(at)) {
            return columns.namedAsDegrees() ? 0 : 2;
        }
        boolean isRound = PositionDoubts.isMultiple(at.x(), 100) || PositionDoubts.isMultiple(at.y(), 100);
        return isRound && !columns.namedBeyondDoubt() ? 1 : 2;
    }
}
