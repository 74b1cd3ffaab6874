package dev.roost.formats.export;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Writes indented XML in which any text stays text. */
final class Xml {
    private static final int PIECE_CHARACTERS = 1 << 16;
    private static final int INDENTED_PIECES = 16;
    private static final Pattern NOT_IN_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private final List<byte[]> done = new ArrayList<>();
    private final StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();

    /** The attributes are names and values by turns. */
    Xml open(String name, String... attributes) {
        text.append(indent()).append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            text.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escaped(attributes[i + 1]))
                    .append('"');
        }
        text.append(">\n");
        open.push(name);
        return this;
    }

    Xml leaf(String name, String value) {
        text.append(indent())
                .append('<')
                .append(name)
                .append('>')
                .append(escaped(value))
                .append("</")
                .append(name)
                .append(">\n");
        return this;
    }

    Xml leaf(String name, double value) {
        return leaf(name, Words.number(value, 2));
    }

    Xml close() {
        String name = open.pop();
        text.append(indent()).append("</").append(name).append(">\n");
        if (text.length() > PIECE_CHARACTERS) {
            setAside();
        }
        return this;
    }

    /** Nobody reads far into a long file, in which indentation would be nearly half the bytes. */
    private String indent() {
        return done.size() < INDENTED_PIECES ? "  ".repeat(open.size()) : "";
    }

    /** One builder for a large file would need five times its size, as it doubles and is copied. */
    private void setAside() {
        done.add(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }

    /** Closes all that is still open. */
    byte[] bytes() {
        while (!open.isEmpty()) {
            close();
        }
        setAside();
        ByteBuffer whole = ByteBuffer.allocate(
                done.stream().mapToInt(piece -> piece.length).sum());
        done.forEach(whole::put);
        return whole.array();
    }

    static String escaped(String value) {
        return NOT_IN_XML
                .matcher(value)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
