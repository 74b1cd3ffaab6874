package dev.roost.formats.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.roost.formats.Json;
import dev.roost.model.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and names as files and people can take them. */
final class Words {
    private static final int LONGEST_SLUG = 40;

    private Words() {}

    /** With at most so many decimals, and never an exponent. */
    static String number(double value, int decimals) {
        return rounded(value, decimals).toPlainString();
    }

    /** To about a millimetre. */
    static String degrees(double value) {
        return number(value, 8);
    }

    static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    static JsonNode json(double value, int decimals) {
        return Json.MAPPER.getNodeFactory().rawValueNode(new RawValue(number(value, decimals)));
    }

    /** A file name that every controller takes: DJI's refuse even an underscore or a dot. */
    static String slug(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String slug = plain.substring(0, Math.min(plain.length(), LONGEST_SLUG)).replaceAll("^-|-$", "");
        return slug.isEmpty() ? "mission" : slug;
    }

    static <T extends Enum<T>> T choice(T[] choices, String label, String what) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(label.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("\"" + label + "\" is not " + what + "; choose from "
                        + Arrays.stream(choices)
                                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))));
    }
}
