package dev.roost.formats.gis;

import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Parses XML with the faults that map tools forgive. It reads no DTD, so no entity is ever fetched or expanded. */
public final class LooseXml {
    private static final Map<String, String> CLOSERS =
            Map.of("<![CDATA[", "]]>", "<!--", "-->", "<description>", "</description>");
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

    public static Element parse(String text, ReadingBudget budget) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            // Mending makes two copies, in which a bare sign takes up to five characters.
            long signs = text.chars().filter(c -> c == '&' || c == '<').count();
            budget.requireRoom(3 * (text.length() + 4 * signs));
            return new ElementTree(budget)
                    .read(factory.createXMLStreamReader(new StringReader(budget.keep(mended(text)))));
        } catch (XMLStreamException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
            throw new BadInputException(
                    place + "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""), e);
        }
    }

    /** Escapes bare signs and the raw HTML of descriptions, and keeps every line where it was. */
    private static String mended(String text) {
        StringBuilder out = new StringBuilder(text.length());
        Matcher fault = TO_MEND.matcher(text);
        int done = 0;
        while (fault.find(done)) {
            out.append(text, done, fault.start());
            String found = fault.group();
            String closer = CLOSERS.getOrDefault(found, "");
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
