package dev.roost.formats.zones;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.roost.formats.Json;
import dev.roost.formats.gis.NumberText;
import dev.roost.model.BadInputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A feature's properties, found by their letters and digits alone, since no two publishers spell a key alike. */
final class Fields {
    private static final int LONGEST_NAME = 120;
    private static final int LONGEST_KEY = 60;
    private static final Set<String> BLANKS = Set.of("", "-", "null", "NULL", "<Null>", "&lt;Null&gt;", "None", "N/A");
    private static final List<String> NAME_KEYS =
            List.of(("name title nom nombre nome naam navn nazwa bezeichnung label 名称"
                            + " zonename nameen txtname generatednameen generatednamede facility apt1name designator identifier id")
                    .split(" "));

    /** {@code key} is what is compared, and {@code written} what the file has. */
    record Field(String key, String written, String value) {
        String quoted() {
            return written + " is " + NumberText.quote(value);
        }
    }

    private final Map<String, Field> byKey = new LinkedHashMap<>();

    Fields(Map<String, String> fields) {
        fields.forEach((written, value) -> {
            if (written.length() <= LONGEST_KEY && !BLANKS.contains(value.strip())) {
                String key = plain(written);
                byKey.putIfAbsent(key, new Field(key, written, value.strip()));
            }
        });
    }

    static String plain(String text) {
        StringBuilder letters = new StringBuilder();
        text.codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(letter -> letters.appendCodePoint(Character.toLowerCase(letter)));
        return letters.toString();
    }

    Collection<Field> all() {
        return byKey.values();
    }

    /** The value of the first of these keys that has one, or nothing. */
    String first(String... keys) {
        return Arrays.stream(keys)
                .filter(byKey::containsKey)
                .map(key -> Objects.requireNonNull(byKey.get(key)).value())
                .findFirst()
                .orElse("");
    }

    String name() {
        return NAME_KEYS.stream()
                .filter(byKey::containsKey)
                .map(key -> inEnglish(first(key))
                        .replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}]+", " ")
                        .strip())
                .filter(name -> !name.isEmpty())
                .map(name -> name.replaceFirst("^(.{" + LONGEST_NAME + "}).+", "$1…"))
                .findFirst()
                .orElse("");
    }

    /** ED-318 gives a name in several languages. */
    private static String inEnglish(String name) {
        return listed(json(name))
                .min(Comparator.comparing(text -> !text.path("lang").asText().startsWith("en")))
                .map(text -> text.isObject() ? text.path("text").asText("") : text.asText(""))
                .orElse("");
    }

    /** Every format keeps a nested value as its JSON text. */
    static JsonNode json(String value) {
        if (value.isEmpty()) {
            return MissingNode.getInstance();
        }
        try {
            return value.startsWith("{") || value.startsWith("[")
                    ? Json.parse(value).node()
                    : TextNode.valueOf(value);
        } catch (BadInputException notJson) {
            return TextNode.valueOf(value);
        }
    }

    static Stream<JsonNode> listed(JsonNode node) {
        return node.isArray() ? node.valueStream() : Stream.of(node).filter(one -> !one.isMissingNode());
    }
}
