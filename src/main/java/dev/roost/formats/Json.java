package dev.roost.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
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
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Parses and prints JSON the same way for every format. */
public final class Json {
    /** The tree of a text no longer than this is small, whatever the text holds. */
    private static final int SHORT_TEXT = 100_000;

    private static final int LONGEST_STRING = 5_000_000;
    /** Scenarios and plans take about this much of the memory of their trees. */
    private static final double MODEL_SHARE = 0.3;

    /** Jackson's own number printer gives the same digits on every JDK. */
    public static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(FileLimits.JSON_DEPTH.most())
                            .maxStringLength(LONGEST_STRING)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Json() {}

    public static JsonValue parse(byte[] content) {
        ReadingBudget budget = new ReadingBudget();
        return parse(Text.decode(content, Text.charsetOf(content, null), budget), budget, MODEL_SHARE);
    }

    public static JsonValue parse(String text) {
        return parse(text, new ReadingBudget(), MODEL_SHARE);
    }

    /** For a reader that counts what it makes of the tree against the same budget. */
    public static JsonValue parse(String text, ReadingBudget budget) {
        return parse(text, budget, 0);
    }

    private static JsonValue parse(String text, ReadingBudget budget, double keptShare) {
        if (text.isBlank()) {
            throw new BadInputException("it is empty; JSON was expected");
        }
        try {
            return JsonValue.root(
                    text.length() <= SHORT_TEXT ? MAPPER.readTree(text) : JsonTree.read(text, budget, keptShare));
        } catch (JsonProcessingException e) {
            if (e instanceof StreamConstraintsException
                    && e.getOriginalMessage().contains("nesting depth")) {
                throw FileLimits.JSON_DEPTH.exceeded();
            }
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
            throw new BadInputException(place + "not valid JSON: " + plainCause(e), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String plainCause(JsonProcessingException e) {
        if (e instanceof JsonEOFException || e.getOriginalMessage().startsWith("Unexpected end-of-input")) {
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

    /** A list that cannot be changed, and whose items are made as they are read, so that they are never all in memory. */
    public static <T> ArrayNode view(List<T> items, Function<T, ? extends JsonNode> toJson) {
        return view(items.size(), index -> toJson.apply(items.get(index)));
    }

    static ArrayNode view(int size, IntFunction<JsonNode> item) {
        return new ArrayNode(MAPPER.getNodeFactory(), new AbstractList<>() {
            @Override
            public JsonNode get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        });
    }

    public static <T> ArrayNode array(List<T> items, Function<T, ? extends JsonNode> toJson) {
        ArrayNode array = MAPPER.createArrayNode();
        items.forEach(item -> array.add(toJson.apply(item)));
        return array;
    }
}
