package dev.roost.web.api;

import dev.roost.missions.Area;
import dev.roost.missions.Cursor;
import dev.roost.missions.MissionFilter;
import dev.roost.missions.store.MissionStatus;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query of the mission list. */
public class ListParameters {
    private static final int DEFAULT_LIMIT = 50;
    private static final int MOST = 500;

    @RestQuery
    @Nullable
    String q;

    @RestQuery
    @Nullable
    String status;

    @RestQuery
    @Nullable
    String from;

    @RestQuery
    @Nullable
    String to;

    @RestQuery
    @Nullable
    String bbox;

    @RestQuery
    @Nullable
    String near;

    @RestQuery
    @Nullable
    String limit;

    @RestQuery
    @Nullable
    String cursor;

    MissionFilter filter() {
        return new MissionFilter(
                Inputs.optional("q", q, text -> List.of(text.split("\\s+", -1))).orElse(List.of()),
                Inputs.optional("status", status, ListParameters::statuses).orElse(List.of()),
                Inputs.optional("from", from, text -> time(text, false)).orElse(null),
                Inputs.optional("to", to, text -> time(text, true)).orElse(null),
                Stream.concat(
                                Inputs.optional("bbox", bbox, ListParameters::box).stream(),
                                Inputs.optional("near", near, ListParameters::circle).stream())
                        .toList());
    }

    @Nullable
    Cursor after() {
        return Inputs.optional("cursor", cursor, Cursor::parse).orElse(null);
    }

    int pageSize() {
        return Inputs.optional("limit", limit, text -> (int) Inputs.wholeNumber(text, 1, MOST))
                .orElse(DEFAULT_LIMIT);
    }

    private static List<MissionStatus> statuses(String text) {
        return Arrays.stream(text.split(",", -1)).map(ListParameters::status).toList();
    }

    private static MissionStatus status(String text) {
        return Arrays.stream(MissionStatus.values())
                .filter(status -> status.label().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("\"" + text + "\" is not one of "
                        + Arrays.stream(MissionStatus.values())
                                .map(MissionStatus::label)
                                .toList()));
    }

    /** The start of a day or an instant, or the first moment after it. */
    private static Instant time(String text, boolean after) {
        try {
            if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
                return LocalDate.parse(text)
                        .plusDays(after ? 1 : 0)
                        .atStartOfDay()
                        .toInstant(ZoneOffset.UTC);
            }
            if (text.matches("\\d{4}-.*")) {
                // An offset's plus sign arrives as a space unless the client escaped it.
                return OffsetDateTime.parse(text.replace(' ', '+')).toInstant().plus(after ? 1 : 0, ChronoUnit.MICROS);
            }
        } catch (DateTimeException e) {
            throw new BadInputException(notATime(text), e);
        }
        throw new BadInputException(notATime(text));
    }

    private static String notATime(String text) {
        return "\"" + text + "\" is neither a date such as 2026-05-31 nor a time such as 2026-05-31T14:00:00Z";
    }

    private static Area box(String text) {
        double[] sides = numbers(text, 4, "west,south,east,north");
        return Area.box(sides[0], sides[1], sides[2], sides[3]);
    }

    private static Area circle(String text) {
        double[] values = numbers(text, 3, "longitude,latitude,metres");
        return Area.circle(new Position(values[0], values[1]), values[2]);
    }

    private static double[] numbers(String text, int count, String form) {
        String[] parts = text.split(",", -1);
        if (parts.length != count) {
            throw new BadInputException("it must be " + count + " numbers: " + form);
        }
        return Arrays.stream(parts).mapToDouble(Inputs::number).toArray();
    }
}
