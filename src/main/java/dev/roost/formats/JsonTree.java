package dev.roost.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.roost.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;

/**
 * Builds the tree of a long document, in little memory. A tree takes ten times as much as its text, so the items of
 * the outermost lists stay text, and each is parsed when it is asked for.
 */
final class JsonTree {
    private static final ObjectReader ITEMS =
            Json.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    /** An object with more keys than this is not a record, so its keys are not shared with others'. */
    private static final int SHARED_KEYS = 50;

    private final String text;
    private final JsonParser parser;
    private final ReadingBudget budget;
    private long itemBytes;

    private JsonTree(String text, JsonParser parser, ReadingBudget budget) {
        this.text = text;
        this.parser = parser;
        this.budget = budget;
    }

    /** @param keptShare how much of an item's tree the caller's own objects will take, unless it counts them itself */
    static JsonNode read(String text, ReadingBudget budget, double keptShare) throws IOException {
        try (JsonParser parser = Json.MAPPER.createParser(text)) {
            JsonTree tree = new JsonTree(text, parser, budget);
            JsonToken first = parser.nextToken();
            if (first == null) {
                throw new BadInputException("it is empty; JSON was expected");
            }
            JsonNode root = first == JsonToken.START_OBJECT ? tree.object() : tree.member();
            if (parser.nextToken() != null) {
                throw new BadInputException("not valid JSON: more follows the end of the first value");
            }
            budget.spend((long) (keptShare * tree.itemBytes));
            return root;
        }
    }

    private JsonNode object() throws IOException {
        ObjectNode object = Json.MAPPER.createObjectNode();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            budget.spend(tokenBytes());
            String key = parser.currentName();
            parser.nextToken();
            object.set(key, member());
        }
        return object;
    }

    private JsonNode member() throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            int start = start();
            budget.spend(skip());
            return parse(start, end());
        }
        IntStream.Builder bounds = IntStream.builder();
        long largest = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            bounds.add(start());
            long bytes = skip();
            bounds.add(end());
            budget.spend(4 * Integer.BYTES + Math.max(0, bytes - largest));
            largest = Math.max(largest, bytes);
            itemBytes += bytes;
        }
        int[] at = bounds.build().toArray();
        return Json.view(at.length / 2, item -> parse(at[2 * item], at[2 * item + 1]));
    }

    /** Passes a value, and returns the memory that its tree would take. */
    private long skip() throws IOException {
        long bytes = 0;
        int depth = 0;
        do {
            JsonToken token = parser.currentToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;

            bytes += tokenBytes();
            budget.requireRoom(bytes);
        } while (depth > 0 && parser.nextToken() != null);
        return bytes;
    }

    /** The sizes of Jackson's nodes, with the lists, maps and strings inside them. */
    private long tokenBytes() throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> 160;
            case START_ARRAY -> 104;
            case FIELD_NAME -> parser.getParsingContext().getCurrentIndex() < SHARED_KEYS ? 64 : 180;
            case VALUE_STRING -> 64 + 2L * parser.getTextLength();
            case END_OBJECT, END_ARRAY -> 0;
            default -> 30;
        };
    }

    private int start() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }

    private int end() {
        return (int) parser.currentLocation().getCharOffset();
    }

    private JsonNode parse(int start, int end) {
        try {
            return ITEMS.readTree(text.substring(start, end));
        } catch (IOException e) {
            throw new UncheckedIOException("The text was valid a moment ago", e);
        }
    }
}
