package dev.roost.formats.logs;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as logs write them, in seconds; NaN for a text that is none. */
final class LogTime {
    private static final String TIME = "(\\d{1,2}):(\\d\\d):(\\d\\d(?:[.,]\\d{1,9})?)\\h?(?:([AP])\\.?M\\.?)?";
    private static final Pattern DATED = Pattern.compile(
            "(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)[T ]" + TIME + "(?:Z|UTC|([+-]\\d\\d(?::?\\d\\d)?))?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern OF_DAY = Pattern.compile("(?<![\\d:])" + TIME, Pattern.CASE_INSENSITIVE);

    private LogTime() {}

    /** Since 1970, for a date that begins with its year. Without an offset it is UTC. */
    static double dated(String text) {
        Matcher match = DATED.matcher(text.strip());
        if (!match.matches()) {
            return Double.NaN;
        }
        try {
            LocalDate date = LocalDate.of(
                    Integer.parseInt(match.group(1)),
                    Integer.parseInt(match.group(2)),
                    Integer.parseInt(match.group(3)));
            ZoneOffset offset = match.group(8) == null ? ZoneOffset.UTC : ZoneOffset.of(match.group(8));
            return date.toEpochSecond(LocalTime.MIDNIGHT, offset) + ofDay(match, 4);
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    /** Since midnight, whatever date stands beside it. */
    static double ofDay(String text) {
        Matcher match = OF_DAY.matcher(text);
        return match.find() ? ofDay(match, 1) : Double.NaN;
    }

    private static double ofDay(Matcher match, int group) {
        int hour = Integer.parseInt(match.group(group));
        String half = match.group(group + 3);
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
        }
        return 3600.0 * hour
                + 60.0 * Integer.parseInt(match.group(group + 1))
                + Double.parseDouble(match.group(group + 2).replace(',', '.'));
    }
}
