package dev.roost.formats;

import com.fasterxml.jackson.databind.JsonNode;
import dev.roost.model.BadInputException;
import dev.roost.model.Limit;
import dev.roost.model.Maximum;
import dev.roost.model.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JSON value that knows its path, such as {@code tasks[3].at}, so that every refusal names its place. */
public final class JsonValue {
    private static final int LONGEST_QUOTE = 40;

    private final JsonNode node;
    private final String path;

    private JsonValue(JsonNode node, String path) {
        this.node = node;
        this.path = path;
    }

    public static JsonValue root(JsonNode node) {
        return new JsonValue(node, "");
    }

    public JsonNode node() {
        return node;
    }

    /** A null counts as absent. */
    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    /** Requires an object, whatever its keys. */
    public JsonValue anyObject() {
        require(node.isObject(), "an object in { }");
        return this;
    }

    /** Requires an object with no keys but these. */
    public JsonValue object(String... keys) {
        anyObject();
        List<String> known = List.of(keys);
        node.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw fault("unknown key \"" + shortened(key) + "\"; " + Spelling.hint(key, known));
            }
        });
        return this;
    }

    /** The value under a key, which may be absent. */
    public JsonValue get(String key) {
        return new JsonValue(node.path(key), path.isEmpty() ? key : path + "." + key);
    }

    public <T> @Nullable T ifPresent(Function<JsonValue, T> read) {
        return isPresent() ? read.apply(this) : null;
    }

    public double number() {
        require(node.isNumber() && Double.isFinite(node.doubleValue()), "a number");
        return node.doubleValue();
    }

    public double number(double absent) {
        return isPresent() ? number() : absent;
    }

    public int integer() {
        require(node.isNumber() && node.doubleValue() == node.intValue(), "a whole number");
        return node.intValue();
    }

    public String text() {
        require(node.isTextual(), "text in quotes");
        return node.textValue();
    }

    public String text(String absent) {
        return isPresent() ? text() : absent;
    }

    public boolean flag(boolean absent) {
        require(!isPresent() || node.isBoolean(), "true or false");
        return node.asBoolean(absent);
    }

    public Position position() {
        require(
                node.isArray()
                        && node.size() == 2
                        && node.get(0).isNumber()
                        && node.get(1).isNumber(),
                "a position of two numbers, such as [-0.73, 52.67]");
        return build(() -> new Position(node.get(0).doubleValue(), node.get(1).doubleValue()));
    }

    public <T> List<T> list(Function<JsonValue, T> read) {
        require(node.isArray(), "a list in [ ]");
        List<T> items = new ArrayList<>(node.size());
        for (int i = 0; i < node.size(); i++) {
            items.add(read.apply(new JsonValue(node.get(i), path + "[" + i + "]")));
        }
        return items;
    }

    /** Refuses a list that is too long before it reads any of it. */
    public JsonValue within(Limit limit) {
        return within(limit.maximum());
    }

    public JsonValue within(Maximum limit) {
        return build(() -> {
            limit.require(node.size());
            return this;
        });
    }

    public <T> List<T> listOrEmpty(Function<JsonValue, T> read) {
        return isPresent() ? list(read) : List.of();
    }

    /** Runs a validating constructor, and gives its refusal this value's path. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (Located e) {
            throw e;
        } catch (BadInputException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    public BadInputException fault(String message) {
        return new Located(path.isEmpty() ? message : path + ": " + message);
    }

    private void require(boolean holds, String expected) {
        if (holds) {
            return;
        }
        String subject = path.isEmpty() ? "the document" : path;
        if (!isPresent()) {
            throw new Located(subject + " is missing; it must be " + expected);
        }
        // Printing a long list, only to quote its start, would take as much memory as the document.
        String found =
                node.size() <= LONGEST_QUOTE ? node.toString() : node.isArray() ? "a long list" : "a large object";
        throw new Located(subject + " must be " + expected + ", not " + shortened(found));
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    }

    /** A refusal that already names its place. */
    private static final class Located extends BadInputException {
        private static final long serialVersionUID = 1L;

        Located(String message) {
            super(message);
        }
    }
}
