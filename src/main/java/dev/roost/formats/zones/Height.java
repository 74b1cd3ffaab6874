package dev.roost.formats.zones;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.formats.gis.NumberText;
import dev.roost.formats.zones.Fields.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A zone's lower or upper limit.
 *
 * @param text as the file has it, with its unit and reference
 * @param metres the least that it can be; 0 where that is not clear
 */
record Height(String text, double metres, Datum datum) {
    enum Datum {
        GROUND,
        SEA,
        /** The ground or the sea. */
        UNSTATED,
        NO_UNIT,
        UNREADABLE
    }

    /** A flight level lies this much lower when the pressure at sea level is 953 hPa. */
    private static final double LOW_PRESSURE_M = 500;
    /** The most by which the sea stands above the WGS84 ellipsoid. */
    private static final double GEOID_M = 90;

    private static final String ABOVE_GROUND = "agl|gnd|sfc|asfc|agnd|ground|surface|aboveground|abovegroundlevel";
    private static final String ABOVE_SEA = "amsl|msl|asl|qnh|alt|abovesealevel|abovemeansealevel";
    private static final String KEY_END = "(?:limit|lim|ceiling|vertical|altitude|alt|height|level|value|val)*"
            + "(?:(units?|uom)|(ref|reference|referencedatum|datum|code|type|verti|refer)|(" + Unit.WORDS
            + "|fl)?(agl|amsl|msl)?)";
    private static final Pattern LOWER = Pattern.compile("(?:lower|floor|lwr|bottom|untergrenze|plancher)" + KEY_END);
    private static final Pattern UPPER = Pattern.compile("(?:upper|ceiling|ceil|upr|top|obergrenze|plafond)" + KEY_END);
    private static final Pattern SURFACE =
            Pattern.compile("(?s)(gnd|sfc|surface|ground|sol|-\\d|0+([.,]0*)?(?![\\d.,])).*");
    private static final Pattern LEVEL = Pattern.compile("fl ?(\\d{1,3})(?: std)?");
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,2},\\d{3}(?= ?f)|\\d{1,6}(?:[.,]\\d{1,20})?) ?(?:("
            + Unit.WORDS + "|fl)(?![a-z]))? ?([a-z][a-z\\d ._-]*)?");
    /** The codes of openAIP. */
    private static final Map<String, String> UNIT_CODES = Map.of("0", "m", "1", "ft", "6", "FL");

    private static final Map<String, String> DATUM_CODES = Map.of("0", "AGL", "1", "AMSL", "2", "STD");

    static Optional<Height> floor(Fields fields) {
        // Some files repeat a limit in other units, and without its reference.
        return all(LOWER, fields).stream()
                .min(Comparator.comparing((Height height) -> !height.isSurface())
                        .thenComparing(height -> height.datum.compareTo(Datum.SEA) > 0)
                        .thenComparing(height -> height.datum != Datum.SEA)
                        .thenComparingDouble(Height::metres));
    }

    static Optional<Height> top(Fields fields) {
        return all(UPPER, fields).stream().findFirst();
    }

    static boolean isGivenIn(Fields fields) {
        return floor(fields).isPresent() || top(fields).isPresent();
    }

    static boolean reads(Field field) {
        return LOWER.matcher(field.key()).matches()
                || UPPER.matcher(field.key()).matches();
    }

    boolean isSurface() {
        return datum == Datum.GROUND && metres == 0;
    }

    private static List<Height> all(Pattern end, Fields fields) {
        String unit = fields.first(
                "uomdimensions",
                "uomdimensi",
                "altitudeunit",
                "altunit",
                "heightunit",
                "verticalunit",
                "uom",
                "unit",
                "units");
        String reference = fields.first("verticalreference", "altitudereference", "heightreference", "altref");
        List<Map.Entry<Matcher, String>> values = new ArrayList<>();
        for (Field field : fields.all()) {
            Matcher key = end.matcher(field.key());
            if (!key.matches()) {
                continue;
            }
            if (key.group(1) != null) {
                unit = field.value();
            } else if (key.group(2) != null) {
                reference = field.value();
            } else {
                values.add(Map.entry(key, field.value()));
            }
        }
        List<Height> heights = new ArrayList<>();
        for (Map.Entry<Matcher, String> value : values) {
            heights.add(of(
                    Fields.json(value.getValue()),
                    Objects.requireNonNullElse(value.getKey().group(3), unit),
                    Objects.requireNonNullElse(value.getKey().group(4), reference)));
        }
        return heights;
    }

    private static Height of(JsonNode value, String unit, String reference) {
        if (!value.has("value")) {
            return parse(value.isTextual() ? value.asText() : value.toString(), unit, reference);
        }
        String ownUnit = value.path("unit").asText(unit);
        String datum =
                value.path("referenceDatum").asText(value.path("reference").asText(reference));
        return parse(
                value.path("value").asText(),
                UNIT_CODES.getOrDefault(ownUnit, ownUnit),
                DATUM_CODES.getOrDefault(datum, datum));
    }

    /** The value's own unit and reference come before those given beside it. */
    private static Height parse(String value, String unitBeside, String referenceBeside) {
        String written = shortened(value);
        String lower = written.toLowerCase(Locale.ROOT);
        Matcher level = LEVEL.matcher(lower);
        if (level.matches()) {
            return measured(written, Double.parseDouble(level.group(1)), "fl", "");
        }
        Matcher amount = AMOUNT.matcher(lower);
        if (!amount.matches()) {
            return new Height(written, 0, SURFACE.matcher(lower).matches() ? Datum.GROUND : Datum.UNREADABLE);
        }
        String unit = Objects.requireNonNullElse(
                amount.group(2), shortened(unitBeside).toLowerCase(Locale.ROOT));
        String reference = Objects.requireNonNullElse(amount.group(3), shortened(referenceBeside));
        boolean isBare = amount.group(3) == null;
        String text = written + (amount.group(2) == null && isBare ? " " + unit : "") + (isBare ? " " + reference : "");
        boolean hasThousands = unit.startsWith("f") && amount.group(1).matches("\\d+,\\d{3}");
        double number = NumberText.UNGROUPED.parse(amount.group(1).replace(",", hasThousands ? "" : "."));
        return measured(text.replaceAll(" +", " ").strip(), number, unit, Fields.plain(reference));
    }

    private static Height measured(String text, double number, String unitWord, String reference) {
        if (number == 0) {
            return new Height(text, 0, Datum.GROUND);
        }
        if (unitWord.equals("fl") && number < 1000) {
            return new Height(text, 100 * number * Unit.FOOT.metres - LOW_PRESSURE_M, Datum.SEA);
        }
        Unit unit = Unit.named(unitWord).orElse(null);
        if (unit != Unit.METRE && unit != Unit.FOOT) {
            return new Height(text, 0, Datum.NO_UNIT);
        }
        double metres = number * (unit == Unit.FOOT ? Unit.FOOT.metres : 1);
        if (reference.matches(ABOVE_GROUND)) {
            return new Height(text, metres, Datum.GROUND);
        }
        if (reference.matches(ABOVE_SEA)) {
            return new Height(text, metres, Datum.SEA);
        }
        return switch (reference) {
            case "std" -> new Height(text, metres - LOW_PRESSURE_M, Datum.SEA);
            case "wgs84", "w84" -> new Height(text, metres - GEOID_M, Datum.SEA);
            case "" -> new Height(text, metres, Datum.UNSTATED);
            default -> new Height(text, 0, Datum.UNREADABLE);
        };
    }

    private static String shortened(String text) {
        String quoted = NumberText.quote(text.replaceAll("[\\s\\p{Cc}]+", " "));
        return quoted.substring(1, quoted.length() - 1);
    }
}
