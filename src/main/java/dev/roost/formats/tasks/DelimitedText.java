package dev.roost.formats.tasks;

import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV or TSV text into rows, with the separator under which its coordinates make sense. */
final class DelimitedText {
    private static final int SAMPLED_ROWS = 200;

    private DelimitedText() {}

    static List<Row> rows(String text) {
        // The first of equals wins, and commas come late because they also occur inside numbers and names.
        char separator = Stream.of('\t', ';', '|', ',', '，', ' ')
                .min(Comparator.comparingInt(candidate -> -fitness(text, candidate)))
                .orElseThrow();
        List<Row> rows = new ArrayList<>();
        long brokenLine = split(text, separator, Integer.MAX_VALUE, rows);
        if (brokenLine > 0) {
            throw new BadInputException("line " + brokenLine + ": a quote opens here and never closes");
        }
        return rows;
    }

    private static int fitness(String text, char separator) {
        List<Row> sample = new ArrayList<>();
        split(text, separator, SAMPLED_ROWS, sample);
        boolean splits = 2 * sample.stream().filter(row -> row.width() > 1).count() >= sample.size();
        // Under a wrong separator "x;y" still reads as one column, so of two that read alike, the one that splits wins.
        return Header.find(sample, Columns.UNCHOSEN)
                        .map(header -> 2 + 2 * header.score())
                        .orElse(0)
                + (splits ? 1 : 0);
    }

    /** Adds the rows that are not empty. Returns the line at which the text cannot be split, or 0. */
    private static long split(String text, char separator, int mostRows, List<Row> rows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ')
                .setTrailingData(true)
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> records = parser.iterator(); rows.size() < mostRows && records.hasNext(); ) {
                Stream<String> cells = records.next().stream();
                Row row = new Row(
                        line,
                        cells.filter(cell -> separator != ' ' || !cell.isEmpty())
                                .toList());
                if (row.width() > 0) {
                    rows.add(row);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return line;
        }
    }
}
