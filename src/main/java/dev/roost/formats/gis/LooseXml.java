package dev.roost.formats.gis;

import dev.roost.model.BadInputException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Parses XML with the faults that map tools forgive. It reads no DTD, so no entity is ever fetched or expanded. */
public final class LooseXml {
    private static final int DEEPEST = 200;
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");
    private static final Pattern TO_MEND = Pattern.compile(
            "<!\\[CDATA\\[|<!--|<\\?xml\\s[^<>]*>|<description>"
                    + "|&(?!(?:amp|lt|gt|quot|apos|#\\d{2,7}|#x\\p{XDigit}{1,6});)|<(?![\\p{L}_/!?])|[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");

    private LooseXml() {}

    /** The encoding that an XML declaration names, if there is one. */
    public static @Nullable String declaredEncoding(byte[] content) {
        Matcher declared =
                ENCODING.matcher(new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1));
        return declared.find() ? declared.group(1) : null;
    }

    public static Element parse(String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            return tree(factory.createXMLStreamReader(new StringReader(mended(text))));
        } catch (XMLStreamException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
            throw new BadInputException(
                    place + "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""), e);
        }
    }

    private static Element tree(XMLStreamReader reader) throws XMLStreamException {
        Deque<Element> open = new ArrayDeque<>();
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Element element = element(reader);
                if (open.size() >= DEEPEST) {
                    throw new BadInputException(
                            "line " + element.line() + ": elements are nested more than " + DEEPEST + " deep");
                }
                if (!open.isEmpty()) {
                    open.element().children().add(element);
                }
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Element closed = open.pop();
                if (open.isEmpty()) {
                    return closed;
                }
            } else if (reader.isCharacters() && !open.isEmpty()) {
                open.element().content().append(reader.getText());
            }
        }
        throw new BadInputException("the XML has no elements");
    }

    private static Element element(XMLStreamReader reader) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(plain(reader.getAttributeLocalName(i)), reader.getAttributeValue(i));
        }
        return new Element(
                plain(reader.getLocalName()),
                reader.getLocation().getLineNumber(),
                Map.copyOf(attributes),
                new ArrayList<>(),
                new StringBuilder(0));
    }

    private static String plain(String name) {
        return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    /** Escapes bare signs and the raw HTML of descriptions, and keeps every line where it was. */
    private static String mended(String text) {
        StringBuilder out = new StringBuilder(text.length());
        Matcher fault = TO_MEND.matcher(text);
        int done = 0;
        while (fault.find(done)) {
            out.append(text, done, fault.start());
            String found = fault.group();
            String closer = Map.of("<![CDATA[", "]]>", "<!--", "-->", "<description>", "</description>")
                    .getOrDefault(found, "");
            int end = text.indexOf(closer, fault.end());
            if (end < 0) {
                return out.append(text, fault.start(), text.length()).toString();
            }
            String inner = text.substring(fault.end(), end);
            done = end + closer.length();
            out.append(
                    switch (found) {
                        case "&" -> "&amp;";
                        case "<" -> "&lt;";
                        case "<![CDATA[" -> found + inner.replaceAll("[\\p{Cntrl}&&[^\\t\\r\\n]]", "") + closer;
                        case "<description>" ->
                            found + mended(inner.contains("<![CDATA[") ? inner : inner.replace("<", "&lt;")) + closer;
                        default -> (found + inner).replaceAll("[^\\r\\n]", "");
                    });
        }
        return out.append(text, done, text.length()).toString();
    }
}
