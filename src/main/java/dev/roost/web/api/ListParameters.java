package dev.roost.web.api;

import dev.roost.missions.filter.Area;
import dev.roost.missions.filter.Cursor;
import dev.roost.missions.filter.MissionFilter;
import dev.roost.missions.filter.MissionFilter.Rehearsals;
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
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query of the mission list and of the history. */
public class ListParameters {
    private static final int DEFAULT_LIMIT = 50;
    private static final int MOST = 500;

    @RestQuery
    @Parameter(description = "Words that are all in the mission's name or its region's, or a task's whole id or name")
    @Nullable
    String q;

    @RestQuery
    @Parameter(description = "One or more statuses with commas between")
    @Nullable
    String status;

    @RestQuery
    @Parameter(description = "The first UTC date or RFC 3339 time")
    @Nullable
    String from;

    @RestQuery
    @Parameter(description = "The last UTC date or RFC 3339 time")
    @Nullable
    String to;

    @RestQuery
    @Parameter(description = "west,south,east,north")
    @Nullable
    String bbox;

    @RestQuery
    @Parameter(description = "longitude,latitude,metres")
    @Nullable
    String near;

    @RestQuery
    @Parameter(description = "longitude,latitude of each corner, with commas between")
    @Nullable
    String polygon;

    @RestQuery
    @Parameter(
            description =
                    "include, exclude or only. By default missions include them, and visits and unserved tasks do not")
    @Nullable
    String rehearsals;

    @RestQuery
    @Parameter(description = "Rows in a page: 1 to 500, by default 50")
    @Nullable
    String limit;

    @RestQuery
    @Parameter(description = "The next of the page before")
    @Nullable
    String cursor;

    MissionFilter filter() {
        return filter(Rehearsals.INCLUDE);
    }

    public MissionFilter filter(Rehearsals unlessGiven) {
        return new MissionFilter(
                Inputs.optional("q", q, text -> List.of(text.split("\\s+", -1))).orElse(List.of()),
                Inputs.optional("status", status, ListParameters::statuses).orElse(List.of()),
                Inputs.optional("from", from, text -> time(text, false)).orElse(null),
                Inputs.optional("to", to, text -> time(text, true)).orElse(null),
                Stream.of(
                                Inputs.optional("bbox", bbox, ListParameters::box),
                                Inputs.optional("near", near, ListParameters::circle),
                                Inputs.optional("polygon", polygon, ListParameters::polygon))
                        .flatMap(Optional::stream)
                        .toList(),
                Inputs.optional("rehearsals", rehearsals, text -> oneOf(Rehearsals.values(), text))
                        .orElse(unlessGiven));
    }

    public @Nullable Cursor after() {
        return Inputs.optional("cursor", cursor, Cursor::parse).orElse(null);
    }

    public int pageSize() {
        return Inputs.optional("limit", limit, text -> (int) Inputs.wholeNumber(text, 1, MOST))
                .orElse(DEFAULT_LIMIT);
    }

    private static List<MissionStatus> statuses(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(status -> oneOf(MissionStatus.values(), status))
                .toList();
    }

    private static <T extends Enum<T>> T oneOf(T[] choices, String text) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("\"" + text + "\" is not one of "
                        + Arrays.toString(choices).toLowerCase(Locale.ROOT)));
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

    private static Area polygon(String text) {
        int corners = (text.split(",", -1).length + 1) / 2;
        double[] values = numbers(text, 2 * corners, "a longitude and a latitude for each corner");
        return Area.polygon(IntStream.range(0, corners)
                .mapToObj(i -> new Position(values[2 * i], values[2 * i + 1]))
                .toList());
    }

    private static double[] numbers(String text, int count, String form) {
        String[] parts = text.split(",", -1);
        if (parts.length != count) {
            throw new BadInputException("it must be " + count + " numbers: " + form);
        }
        return Arrays.stream(parts).mapToDouble(Inputs::number).toArray();
    }
}
