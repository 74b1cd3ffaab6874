package dev.roost.formats.zones;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A unit of length, by the words that files have for it. */
enum Unit {
    METRE(1, "m metre metres meter meters mtr metros metri"),
    KILOMETRE(1000, "km kms kilometre kilometres kilometer kilometers"),
    FOOT(0.3048, "ft f feet foot"),
    YARD(0.9144, "yd yds yard yards"),
    MILE(1609.344, "mi sm mile miles statutemile statutemiles"),
    NAUTICAL_MILE(1852, "nm nmi nauticalmile nauticalmiles");

    /** Any of the words, for a pattern. */
    static final String WORDS =
            Arrays.stream(values()).map(unit -> unit.words.replace(' ', '|')).collect(Collectors.joining("|"));

    final double metres;
    private final String words;

    Unit(double metres, String words) {
        this.metres = metres;
        this.words = words;
    }

    static Optional<Unit> named(String word) {
        String plain = Fields.plain(word);
        return Arrays.stream(values())
                .filter(unit -> List.of(unit.words.split(" ")).contains(plain))
                .findFirst();
    }
}
