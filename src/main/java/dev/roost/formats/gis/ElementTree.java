package dev.roost.formats.gis;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Builds a document's elements, within a budget. */
final class ElementTree {
    private static final int ELEMENT_BYTES = 64;
    private static final int ATTRIBUTE_BYTES = 24;
    /** The parser keeps a name of its own as well. */
    private static final int NAME_BYTES = 300;

    private record Open(
            String name, int line, Map<String, String> attributes, List<Element> children, StringBuilder text) {}

    private final ReadingBudget budget;
    private final Map<String, String> plainNames = new HashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();

    ElementTree(ReadingBudget budget) {
        this.budget = budget;
    }

    Element read(XMLStreamReader reader) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(start(reader));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Element closed = close(open.pop());
                if (open.isEmpty()) {
                    return closed;
                }
                open.element().children().add(closed);
            } else if (reader.isCharacters() && !open.isEmpty()) {
                open.element().text().append(reader.getText());
            }
        }
        throw new BadInputException("the XML has no elements");
    }

    private Open start(XMLStreamReader reader) {
        int line = reader.getLocation().getLineNumber();
        if (open.size() >= FileLimits.XML_DEPTH.most()) {
            throw FileLimits.XML_DEPTH.exceeded().at("line " + line);
        }
        budget.spend(ELEMENT_BYTES + (long) ATTRIBUTE_BYTES * reader.getAttributeCount());
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(plain(reader.getAttributeLocalName(i)), budget.keep(reader.getAttributeValue(i)));
        }
        return new Open(
                plain(reader.getLocalName()), line, Map.copyOf(attributes), new ArrayList<>(), new StringBuilder());
    }

    private Element close(Open element) {
        String text = budget.keep(element.text().toString().strip());
        return new Element(
                element.name(),
                element.line(),
                element.attributes(),
                List.copyOf(element.children()),
                text.isEmpty() ? "" : text);
    }

    private String plain(String written) {
        return plainNames.computeIfAbsent(written, name -> {
            budget.spend(NAME_BYTES);
            return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
        });
    }
}
