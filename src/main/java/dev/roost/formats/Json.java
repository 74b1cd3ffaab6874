package dev.roost.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import dev.roost.model.BadInputException;
import dev.roost.model.Position;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;

/** Parses and prints JSON the same way for every format. */
public final class Json {
    private static final int DEEPEST_NESTING = 64;

    /** Jackson's own number printer gives the same digits on every JDK. */
    public static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST_NESTING)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Json() {}

    public static JsonValue parse(byte[] content) {
        return parse(Text.decode(content));
    }

    public static JsonValue parse(String text) {
        if (text.isBlank()) {
            throw new BadInputException("it is empty; JSON was expected");
        }
        try {
            return JsonValue.root(MAPPER.readTree(text));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
            throw new BadInputException(place + "not valid JSON: " + plainCause(e), e);
        }
    }

    private static String plainCause(JsonProcessingException e) {
        if (e instanceof JsonEOFException) {
            return "it ends too early; the file may be cut short";
        }
        if (e instanceof MismatchedInputException) {
            return "more follows the end of the first value";
        }
        return e.getOriginalMessage().replaceAll("(?s)(: enable `| \\((for|start marker) |, from `).*", "");
    }

    public static byte[] bytes(JsonNode node) {
        try {
            return MAPPER.writeValueAsBytes(node);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A whole number prints without a fraction. */
    public static JsonNode number(double value) {
        return value == (long) value ? LongNode.valueOf((long) value) : DoubleNode.valueOf(value);
    }

    public static ArrayNode position(Position at) {
        return MAPPER.createArrayNode().add(number(at.x())).add(number(at.y()));
    }

    public static <T> ArrayNode array(List<T> items, Function<T, ? extends JsonNode> toJson) {
        ArrayNode array = MAPPER.createArrayNode();
        items.forEach(item -> array.add(toJson.apply(item)));
        return array;
    }
}
