package dev.roost.formats.tasks;

import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV or TSV text into rows, with the separator under which its coordinates make sense. */
final class DelimitedText {
    private static final int SAMPLED_ROWS = 200;
    private static final int SAMPLED_CHARACTERS = 1_000_000;
    private static final int BYTES_A_SEPARATOR = 56;

    private DelimitedText() {}

    static List<Row> rows(String text, ReadingBudget budget) {
        String start = text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS));
        // The first of equals wins, and commas come late because they also occur inside numbers and names.
        char separator = Stream.of('\t', ';', '|', ',', '，', ' ')
                .min(Comparator.comparingInt(candidate -> -fitness(start, candidate)))
                .orElseThrow();
        List<Row> rows = new ArrayList<>();
        // The parser makes a whole row before it can be looked at, and quotes can make a row of the whole text.
        budget.requireRoom(
                BYTES_A_SEPARATOR * text.chars().filter(c -> c == separator).count() + text.length());
        long brokenLine = split(text, separator, Integer.MAX_VALUE, row -> rows.add(row.keptIn(budget)));
        if (brokenLine > 0) {
            throw new BadInputException("line " + brokenLine + ": a quote opens here and never closes");
        }
        return rows;
    }

    private static int fitness(String text, char separator) {
        List<Row> sample = new ArrayList<>();
        split(text, separator, SAMPLED_ROWS, row -> sample.add(row.narrowed()));
        boolean splits = 2 * sample.stream().filter(row -> row.width() > 1).count() >= sample.size();
        // Under a wrong separator "x;y" still reads as one column, so of two that read alike, the one that splits wins.
        return Header.find(sample, Columns.UNCHOSEN)
                        .map(header -> 2 + 2 * header.score())
                        .orElse(0)
                + (splits ? 1 : 0);
    }

    /** Gives the rows that are not empty. Returns the line at which the text cannot be split, or 0. */
    private static long split(String text, char separator, int mostRows, Consumer<Row> found) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ')
                .setTrailingData(true)
                .get();
        long line = 1;
        int rows = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> records = parser.iterator(); rows < mostRows && records.hasNext(); ) {
                Stream<String> cells = records.next().stream();
                Row row = new Row(
                        line,
                        cells.filter(cell -> separator != ' ' || !cell.isEmpty())
                                .toList());
                if (row.width() > 0) {
                    found.accept(row);
                    rows++;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return line;
        }
    }
}
