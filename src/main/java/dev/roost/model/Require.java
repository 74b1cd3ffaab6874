package dev.roost.model;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The checks that the records share, worded for the person who wrote the value. */
final class Require {
    /** Past any real distance or duration, and small enough that sums keep millisecond precision. */
    private static final double LARGEST = 1e9;

    private Require() {}

    static void positive(String key, double value) {
        if (!(value > 0)) {
            throw new BadInputException(key + " must be more than 0, not " + show(value));
        }
        between(key, value, 0, LARGEST);
    }

    static void notNegative(String key, double value) {
        if (!(value >= 0)) {
            throw new BadInputException(key + " must be 0 or more, not " + show(value));
        }
        between(key, value, 0, LARGEST);
    }

    static void between(String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new BadInputException(
                    key + " must be between " + show(least) + " and " + show(most) + ", not " + show(value));
        }
    }

    static void coordinate(double value) {
        between("a coordinate", value, -LARGEST, LARGEST);
    }

    static void label(String key, String value) {
        if (value.isBlank()) {
            throw new BadInputException(key + " must not be empty");
        }
        if (value.length() > Limit.LABEL.most()) {
            throw new BadInputException(key + " must have at most " + Limit.LABEL.most() + " characters");
        }
        storable(key, value);
    }

    /** PostgreSQL's text holds anything but NUL and half a surrogate pair. */
    static void storable(String key, String value) {
        if (value.indexOf('\0') >= 0) {
            throw new BadInputException(key + " must not contain a NUL character");
        }
        if (value.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw new BadInputException(key + " contains half a Unicode character");
        }
    }

    static <T> void uniqueIds(String key, List<T> items, Function<T, String> id) {
        Set<String> seen = new HashSet<>();
        for (T item : items) {
            if (!seen.add(id.apply(item))) {
                throw new BadInputException(key + ": the id \"" + id.apply(item) + "\" is used twice");
            }
        }
    }

    static String show(double value) {
        // Written out, 1e308 would fill the message with zeros.
        boolean isOrdinary = value == 0 || (Math.abs(value) > 1e-12 && Math.abs(value) < 1e15);
        return isOrdinary ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : String.valueOf(value);
    }
}
