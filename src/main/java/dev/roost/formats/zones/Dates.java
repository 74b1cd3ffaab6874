package dev.roost.formats.zones;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.gis.NumberText;
import dev.roost.formats.zones.Fields.Field;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** When a zone applies. Without periods it always does. */
record Dates(List<Period> periods) {
    private static final int MOST_TOLD = 3;
    private static final Pattern START = Pattern.compile(
            "(start|begin)(date|time|datetime|dateti)?|date(start|from)|fromdate|(valid|active|effective)from");
    private static final Pattern END = Pattern.compile("end(date|time|datetime|datetim)?|date(end|to)|todate|until"
            + "|(valid|active|effective)(to|until|till)|expires|(expiry|expiration|expire|exp)(date)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.]?(\\d\\d)[-/.]?(\\d\\d)(?:[T Z].{0,30})?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})(?:[T ,].{0,30})?");
    /** Tools write a missing date as the first that they can count, in 1970 or before. */
    private static final Instant PLACEHOLDERS = Instant.parse("1971-01-01T00:00:00Z");
    /** Where a day ends last. */
    private static final ZoneOffset LATEST = ZoneOffset.ofHours(-12);

    record Period(String start, String end, boolean hasHours) {
        boolean hasPassed(Instant now) {
            // An end before its start is a slip, and tells nothing.
            return latest(end)
                    .filter(at -> at.isBefore(now)
                            && latest(start).filter(now::isBefore).isEmpty())
                    .isPresent();
        }

        String text() {
            return ((start.isEmpty() ? "" : " from " + shown(start))
                            + (end.isEmpty() ? "" : " until " + shown(end))
                            + (hasHours ? " at set hours" : ""))
                    .strip();
        }
    }

    static Dates of(Fields fields) {
        List<Period> listed = Fields.listed(Fields.json(fields.first("applicability", "limitedapplicability")))
                .map(Dates::period)
                .toList();
        if (!listed.isEmpty() || isYes(fields.first("permanent"))) {
            return new Dates(listed);
        }
        List<String> ends = values(END, fields).toList();
        return new Dates(List.of(new Period(
                values(START, fields).findFirst().orElse(""),
                ends.stream()
                        .max(Comparator.comparing(end -> latest(end).orElse(Instant.MIN)))
                        .orElse(""),
                !fields.first("timesofuse", "schedule").matches("(?i)|continuous|h24|\\[]"))));
    }

    static boolean reads(Field field) {
        return START.matcher(field.key()).matches() || END.matcher(field.key()).matches();
    }

    boolean havePassed(Instant now) {
        return !periods.isEmpty() && periods.stream().allMatch(period -> period.hasPassed(now));
    }

    /** Nothing if the zone always applies. */
    String text() {
        if (periods.stream().anyMatch(period -> period.text().isEmpty())) {
            return "";
        }
        return periods.stream().limit(MOST_TOLD).map(Period::text).collect(Collectors.joining(" and "))
                + (periods.size() > MOST_TOLD ? " and at other times" : "");
    }

    private static Stream<String> values(Pattern key, Fields fields) {
        return fields.all().stream()
                .filter(field -> key.matcher(field.key()).matches())
                .map(Field::value);
    }

    private static Period period(JsonNode period) {
        if (isYes(period.path("permanent").asText())) {
            return new Period("", "", false);
        }
        return new Period(
                period.path("startDateTime").asText(""),
                period.path("endDateTime").asText(""),
                !period.path("schedule").isEmpty()
                        || !period.path("dailyPeriod").isEmpty());
    }

    private static boolean isYes(String word) {
        return word.matches("(?i)yes|y|true|1");
    }

    private static String shown(String date) {
        if (isMillis(date)) {
            return Instant.ofEpochMilli(Long.parseLong(date)).toString();
        }
        return latest(date).isPresent() ? date : NumberText.quote(date);
    }

    /** As Esri's services give a date. Twelve digits could as well be a date and a time. */
    private static boolean isMillis(String date) {
        return date.matches("\\d{13}");
    }

    /** The last moment that a date can mean. */
    private static Optional<Instant> latest(String date) {
        return (isMillis(date)
                        ? Optional.of(Instant.ofEpochMilli(Long.parseLong(date)))
                        : exact(date)
                                .or(() -> day(date)
                                        .map(day ->
                                                day.plusDays(1).atStartOfDay().toInstant(LATEST))))
                .filter(PLACEHOLDERS::isBefore);
    }

    private static Optional<Instant> exact(String date) {
        try {
            return date.isEmpty() || date.length() > 40
                    ? Optional.empty()
                    : Optional.of(OffsetDateTime.parse(date).toInstant());
        } catch (DateTimeException notExact) {
            return Optional.empty();
        }
    }

    private static Optional<LocalDate> day(String date) {
        Matcher first = YEAR_FIRST.matcher(date);
        if (first.matches()) {
            return day(first.group(1), first.group(2), first.group(3));
        }
        Matcher last = YEAR_LAST.matcher(date);
        if (!last.matches()) {
            return Optional.empty();
        }
        // With dots the day comes first; otherwise the month may.
        Optional<LocalDate> monthFirst =
                last.group(2).equals(".") ? Optional.empty() : day(last.group(4), last.group(1), last.group(3));
        return Stream.concat(day(last.group(4), last.group(3), last.group(1)).stream(), monthFirst.stream())
                .max(Comparator.naturalOrder());
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
