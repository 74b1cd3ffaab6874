package dev.roost.formats.tasks;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Archive;
import dev.roost.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the sheets of an OpenDocument spreadsheet as a stream, since one ends with a million repeated empty rows. */
final class OdsWorkbooks {
    private static final String CONTENT = "content.xml";
    private static final int LONGEST_NUMBER = 400;

    private final XMLStreamReader xml;
    private final ReadingBudget budget;
    private final Set<String> hiddenStyles = new HashSet<>();
    private int depth;

    private OdsWorkbooks(XMLStreamReader xml, ReadingBudget budget) {
        this.xml = xml;
        this.budget = budget;
    }

    static boolean isOpenDocument(Archive parts) {
        return parts.endingIn(CONTENT).contains(CONTENT)
                && !parts.endingIn("mimetype", "manifest.xml").isEmpty();
    }

    static List<Sheet> read(Archive parts, ReadingBudget budget) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        byte[] content = parts.bytes(CONTENT);
        // The parser holds a whole attribute or comment, however long.
        budget.requireRoom(3L * content.length);
        try {
            // Read as characters, because the parser prints what it cannot decode.
            return new OdsWorkbooks(
                            factory.createXMLStreamReader(
                                    new InputStreamReader(new ByteArrayInputStream(content), StandardCharsets.UTF_8)),
                            budget)
                    .sheets();
        } catch (BadInputException e) {
            throw e;
        } catch (XMLStreamException | RuntimeException e) {
            throw new BadInputException("the spreadsheet is damaged or has a password; save it again without one", e);
        }
    }

    private List<Sheet> sheets() throws XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        String style = "";
        while (depth == 0) {
            next();
        }
        while (nextInside(1)) {
            switch (xml.getLocalName()) {
                case "style" -> style = attribute("name");
                case "table-properties" -> {
                    if (attribute("display").equals("false")) {
                        hiddenStyles.add(budget.keep(style));
                    }
                }
                case "table" -> {
                    FileLimits.LAYERS.require(sheets.size() + 1L);
                    boolean hidden = hiddenStyles.contains(attribute("style-name"));
                    sheets.add(Sheet.of(attribute("name"), hidden, rows(), budget));
                }
                default -> {}
            }
        }
        return sheets;
    }

    private List<Row> rows() throws XMLStreamException {
        List<Row> rows = new ArrayList<>();
        long line = 1;
        for (int table = depth; nextInside(table); ) {
            if (xml.getLocalName().equals("table-row")) {
                int repeats = count("number-rows-repeated");
                List<String> cells = cells();
                for (int i = 0; !cells.isEmpty() && i < repeats; i++) {
                    rows.add(new Row(line + i, cells).keptIn(budget));
                }
                line += repeats;
            }
        }
        return rows;
    }

    private List<String> cells() throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        long column = 0;
        for (int row = depth; nextInside(row); ) {
            int repeats = count("number-columns-repeated");
            String text = cell();
            if (!text.isBlank()) {
                FileLimits.COLUMNS.require(column + repeats);
                cells.addAll(Collections.nCopies((int) column - cells.size(), ""));
                cells.addAll(Collections.nCopies(repeats, text));
            }
            column += repeats;
        }
        return cells;
    }

    /** The value rather than what is shown, which is rounded. */
    private String cell() throws XMLStreamException {
        String value =
                switch (attribute("value-type")) {
                    case "float", "percentage", "currency" -> number(attribute("value"));
                    case "date" -> attribute("date-value").replace("T00:00:00", "");
                    case "time" ->
                        Sheet.clock(Duration.parse(attribute("time-value")).toMillis() / 1000.0);
                    case "boolean" -> attribute("boolean-value");
                    default -> attribute("string-value");
                };
        String shown = shown();
        return value.isEmpty() ? shown : value;
    }

    /** The cell's own paragraphs, without those of its comments and drawings. */
    private String shown() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inParagraph = false;
        for (int cell = depth; depth >= cell; ) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT && depth == cell + 1) {
                inParagraph = xml.getLocalName().equals("p");
                text.append(inParagraph && !text.isEmpty() ? "\n" : "");
            } else if (event == XMLStreamConstants.START_ELEMENT && inParagraph) {
                text.append(xml.getLocalName().matches("s|tab|line-break") ? " " : "");
            } else if (xml.isCharacters() && inParagraph && depth > cell) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    private static String number(String value) {
        return value.isEmpty() || value.length() > LONGEST_NUMBER ? "" : Sheet.text(new BigDecimal(value));
    }

    /** Moves to the next element inside the one at this depth, or to that one's end. */
    private boolean nextInside(int outer) throws XMLStreamException {
        while (depth >= outer) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int next() throws XMLStreamException {
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        FileLimits.XML_DEPTH.require(depth);
        return event;
    }

    private int count(String name) {
        return attribute(name).isEmpty() ? 1 : Math.max(1, Integer.parseInt(attribute(name)));
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
