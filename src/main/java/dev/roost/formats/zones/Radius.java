package dev.roost.formats.zones;

import dev.roost.formats.gis.NumberText;
import dev.roost.formats.zones.Fields.Field;
import dev.roost.formats.zones.Notes.Note;
import dev.roost.model.BadInputException;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How far a zone reaches from its point or line.
 *
 * @param doubt what the operator should check
 */
record Radius(double metres, @Nullable Note doubt) {
    /** A smaller number without a unit is more likely kilometres or miles. */
    private static final double LEAST_PLAUSIBLE_M = 25;

    private static final Pattern KEY = Pattern.compile("(?:zone|circle|nofly|safety|exclusion)?"
            + "(radius|rayon|raggio|straal|diameter|buffer|bufferzone|buff)(?:radius|dist|distance|size)?(?:in)?("
            + Unit.WORDS + ")?");
    private static final Pattern VALUE = Pattern.compile("([^\\p{L}]{1,40}(?:[eE]\\d{1,2})?)(\\p{L}[\\p{L} .]{0,20})?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9](\\d?,|\\.)\\d{3}");

    /** The largest, where there are several. */
    static Optional<Radius> of(Fields fields) {
        return fields.all().stream()
                .flatMap(field -> of(field, fields).stream())
                .max(Comparator.comparingDouble(Radius::metres));
    }

    /** Beside an outline a buffer may be drawn already, or still be meant. */
    static Optional<Note> besideOutline(Fields fields) {
        return fields.all().stream()
                .filter(field -> field.key().contains("buff")
                        && KEY.matcher(field.key()).matches()
                        && !field.value().matches("[0.]+"))
                .findFirst()
                .map(field -> new Note(
                        field.quoted() + "; its outline is taken to include that buffer",
                        "their outlines are taken to include their buffers",
                        field.quoted()));
    }

    private static Optional<Radius> of(Field field, Fields fields) {
        Matcher key = KEY.matcher(field.key());
        if (!key.matches()) {
            return Optional.empty();
        }
        Matcher value = VALUE.matcher(field.value());
        if (!value.matches()) {
            throw new BadInputException(field.quoted() + ", which is not a distance");
        }
        String stem = key.group(1);
        // A Shapefile cuts a key at ten letters.
        String beside = fields.first(
                stem + "unit",
                stem + "units",
                stem + "uom",
                stem + "uni",
                "uom" + stem,
                "distanceunit",
                "distanceunits");
        String own = Objects.requireNonNullElse(value.group(2), Objects.requireNonNullElse(key.group(2), beside));
        String word = own.isEmpty() ? fields.first("unit", "units", "uom") : own;
        Unit unit = Unit.named(word).orElse(null);
        if (unit == null && !own.isEmpty()) {
            throw new BadInputException(field.written() + " is in " + NumberText.quote(own) + ", which is not a unit");
        }
        String digits = value.group(1).strip();
        boolean isSmallUnit = unit == null || unit.metres <= 1;
        double number = NumberText.UNGROUPED.parse(
                isSmallUnit && THOUSANDS.matcher(digits).matches() ? digits.replaceAll("[.,]", "") : digits);
        double amount = stem.equals("diameter") ? number / 2 : number;
        if (unit == Unit.FOOT && own.isEmpty() && Height.isGivenIn(fields)) {
            return Optional.of(new Radius(amount, Terms.RADIUS_BESIDE_FEET));
        }
        if (unit != null) {
            return Optional.of(new Radius(amount * unit.metres, null));
        }
        String advice = "taken as metres. If that is wrong, name the unit in the file, as in radius_km or radius_nm";
        Note doubt = new Note(
                field.quoted() + " in no known unit; " + advice,
                "a radius in no known unit; " + advice,
                field.quoted());
        return Optional.of(new Radius(amount, amount < LEAST_PLAUSIBLE_M || !word.isEmpty() ? doubt : null));
    }
}
