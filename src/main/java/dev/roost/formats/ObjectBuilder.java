package dev.roost.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.model.Position;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object in one expression, leaving out what is null or at its default. */
final class ObjectBuilder {
    private static final int SHORT_LIST = 100;

    private final ObjectNode node = Json.MAPPER.createObjectNode();

    ObjectBuilder text(String key, @Nullable String value) {
        if (value != null) {
            node.put(key, value);
        }
        return this;
    }

    ObjectBuilder number(String key, double value) {
        return set(key, Json.number(value));
    }

    ObjectBuilder numberIfAny(String key, @Nullable Number value) {
        return value == null ? this : number(key, value.doubleValue());
    }

    ObjectBuilder flagIfSet(String key, boolean value) {
        if (value) {
            node.put(key, true);
        }
        return this;
    }

    ObjectBuilder position(String key, Position at) {
        return set(key, Json.position(at));
    }

    <T> ObjectBuilder list(String key, @Nullable List<T> items, Function<T, ? extends JsonNode> toJson) {
        if (items == null) {
            return this;
        }
        return set(key, items.size() > SHORT_LIST ? Json.view(items, toJson) : Json.array(items, toJson));
    }

    <T> ObjectBuilder listUnlessEmpty(String key, List<T> items, Function<T, ? extends JsonNode> toJson) {
        return items.isEmpty() ? this : list(key, items, toJson);
    }

    ObjectBuilder set(String key, @Nullable JsonNode value) {
        if (value != null) {
            node.set(key, value);
        }
        return this;
    }

    ObjectNode build() {
        return node;
    }
}
