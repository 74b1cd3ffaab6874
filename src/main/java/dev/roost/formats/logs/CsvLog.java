package dev.roost.formats.logs;

import dev.roost.formats.FileLimits;
import dev.roost.formats.gis.NumberText;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads the CSV logs of DJI's converters, Airdata and Litchi, a row at a time. */
final class CsvLog {
    private static final int LINES_BEFORE_HEADER = 20;
    private static final int LONGEST_LINE = 100_000;
    private static final double DAY_S = 86_400;
    /** Airdata's clock shows whole seconds. One that is further from the elapsed time shows a pause. */
    private static final double CLOCK_STEP_S = 3;

    private final LogColumns columns;
    private final Rows rows;
    /** What is added to the elapsed time to give the clock's. */
    private double offsetS;

    private boolean hasClock;
    private double lastClockS = Double.NaN;
    private int read;
    private int unread;
    private String firstFault = "";

    private CsvLog(LogColumns columns, LogBuilder log) {
        this.columns = columns;
        this.rows = new Rows(log, columns.isAboveLaunch());
    }

    /** Returns the name of its format. */
    static String read(String text, LogBuilder log) {
        List<String> start = text.lines()
                .filter(line -> !line.isBlank())
                .limit(LINES_BEFORE_HEADER)
                .toList();
        for (String line : start) {
            for (char separator : new char[] {',', ';', '\t', '|'}) {
                CSVFormat format = CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreSurroundingSpaces(true)
                        .setTrailingData(true)
                        .setLenientEof(true)
                        .get();
                Optional<LogColumns> columns = LogColumns.of(cells(line, format));
                if (columns.isPresent()) {
                    FileLimits.COLUMNS.require(columns.get().headings().size());
                    new CsvLog(columns.get(), log).readBelow(line, text, format, log);
                    return columns.get().format();
                }
            }
        }
        throw new BadInputException("it has no columns of latitude and longitude; a flight log is " + FlightLogs.KINDS);
    }

    /** Each line is split by itself, since the apps leave stray quotes in their messages. */
    private static List<String> cells(String line, CSVFormat format) {
        if (line.length() > LONGEST_LINE) {
            return List.of();
        }
        if (line.indexOf('"') < 0) {
            return List.of(line.split(Pattern.quote(format.getDelimiterString()), -1));
        }
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readBelow(String header, String text, CSVFormat format, LogBuilder log) {
        if (columns.elapsed() < 0 && columns.clock() < 0) {
            throw new BadInputException("it has no column of times, so it is a route and not a flight's record");
        }
        boolean isBelow = false;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            if (line.equals(header)) {
                isBelow = true;
            } else if (isBelow) {
                List<String> cells = cells(line, format);
                boolean isCutShort =
                        !lines.hasNext() && cells.size() < columns.headings().size() - 1;
                take(isCutShort ? List.of() : cells, number);
            }
        }
        if (unread > read) {
            throw new BadInputException(firstFault);
        }
        if (unread > 0) {
            log.note("rows that cannot be read: " + unread + "; the first is " + firstFault);
        }
        rows.finish();
    }

    private void take(List<String> cells, int line) {
        try {
            double lon = number(cells, columns.lon());
            double lat = number(cells, columns.lat());
            if (Double.isNaN(lon + lat)) {
                return;
            }
            if (Math.abs(lon) > 180 || Math.abs(lat) > 90) {
                throw new BadInputException(lat + ", " + lon + " is no latitude and longitude");
            }
            double heightM = number(cells, columns.height()) * columns.heightUnitM();
            rows.add(timeS(cells), lon, lat, heightM, isAirborne(cells));
            read++;
        } catch (BadInputException e) {
            firstFault = unread == 0 ? "line " + line + ": " + e.getMessage() : firstFault;
            unread++;
        }
    }

    private double timeS(List<String> cells) {
        double elapsedS = number(cells, columns.elapsed()) * columns.elapsedUnitS();
        String clock = cell(cells, columns.clock());
        double datedS = columns.isClockLocal() ? Double.NaN : LogTime.dated(clock);
        if (columns.elapsed() < 0) {
            return Double.isNaN(datedS) ? undated(clock) : datedS;
        }
        if (Double.isNaN(elapsedS)) {
            throw new BadInputException("it has no time");
        }
        double clockS = datedS >= FlightLog.EARLIEST_DATE_S ? datedS : Double.NaN;
        if (Math.abs(clockS - elapsedS - offsetS) > CLOCK_STEP_S) {
            if (!hasClock) {
                rows.delay(clockS - elapsedS);
            }
            hasClock = true;
            offsetS = clockS - elapsedS;
        }
        return elapsedS + offsetS;
    }

    /** A time of day, which goes on past midnight; or a count of seconds, or of milliseconds since 1970. */
    private double undated(String clock) {
        double timeS = LogTime.ofDay(clock);
        if (Double.isNaN(timeS)) {
            if (!NumberText.isBare(clock)) {
                throw new BadInputException(NumberText.quote(clock) + " is not a time with its seconds");
            }
            double count = Double.parseDouble(clock);
            return count >= FlightLog.LATEST_DATE_S ? count / 1000 : count;
        }
        offsetS += timeS < lastClockS - DAY_S / 2 ? DAY_S : 0;
        lastClockS = timeS;
        return timeS + offsetS;
    }

    private @Nullable Boolean isAirborne(List<String> cells) {
        boolean isOpposite = columns.airborne() < 0;
        return switch (cell(cells, isOpposite ? columns.grounded() : columns.airborne())
                .toLowerCase(Locale.ROOT)) {
            case "sky", "true", "1" -> Boolean.valueOf(!isOpposite);
            case "ground", "false", "0" -> Boolean.valueOf(isOpposite);
            default -> null;
        };
    }

    /** NaN for an empty cell. */
    private double number(List<String> cells, int column) {
        String cell = cell(cells, column);
        // A latitude always has decimals, so the other mark is the one between thousands.
        char grouping = cell(cells, columns.lat()).contains(",") ? '.' : ',';
        return cell.isEmpty() ? Double.NaN : new NumberText(grouping).parse(cell);
    }

    private static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column).strip() : "";
    }
}
