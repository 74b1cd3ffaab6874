package dev.roost.formats.tasks;

import dev.roost.formats.gis.NumberText;
import dev.roost.formats.gis.SourceCrs;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A table's header row, which titles and notes may precede, and the columns chosen from it.
 *
 * @param index -1 in a table that has no header
 * @param score how well the first rows under it read as positions in those columns
 */
record Header(int index, PositionColumns columns, int score) {
    private static final int LATEST_ROW = 100;
    private static final int SAMPLED_ROWS = 100;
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
            for (PositionColumns columns :
                    wanted.x() == null ? PositionColumns.choices(rows.get(index)) : List.<PositionColumns>of()) {
                if (tried++ >= MOST_CHOICES) {
                    return Optional.ofNullable(best);
                }
                int score = score(rows, index, columns);
                // A later choice must do clearly better, or one mistyped row would decide it.
                if ((best == null || score > 1.25 * best.score) && (score > 0 || !columns.assumesOrder())) {
                    best = new Header(index, columns, score);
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

    private static Optional<Header> named(List<Row> rows, int index, Columns wanted) {
        List<String> names = names(rows, index);
        int x = names.indexOf(wanted.x());
        int y = names.indexOf(wanted.y());
        if (x < 0 || y < 0) {
            return Optional.empty();
        }
        PositionColumns columns =
                PositionColumns.of(x, y, names.stream().map(Heading::of).toList());
        return Optional.of(new Header(index, columns, score(rows, index, columns)));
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

    private static int score(List<Row> rows, int index, PositionColumns columns) {
        int width = index < 0 ? Integer.MAX_VALUE : rows.get(index).cells().size();
        return rows.subList(index + 1, Math.min(rows.size(), index + 1 + SAMPLED_ROWS)).stream()
                .filter(row -> row.width() <= width)
                .mapToInt(row -> score(row, columns))
                .sum();
    }

    /** "Länge" and "Breite" also head a building's length and width, whose figures are rounder than a position's. */
    private static int score(Row row, PositionColumns columns) {
        try {
            Position at = columns.read(row, new PositionColumns.Style(NumberText.UNGROUPED, "E", false));
            if (!SourceCrs.looksLikeDegrees(at)) {
                return columns.namedAsDegrees() ? 0 : 2;
            }
            boolean isRound =
                    DoubleStream.of(at.x(), at.y()).anyMatch(value -> Math.abs(Math.IEEEremainder(value, 0.01)) < 1e-9);
            return isRound && !columns.namedBeyondDoubt() ? 1 : 2;
        } catch (BadInputException e) {
            return 0;
        }
    }
}
