package dev.roost.formats.tasks;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Archive;
import dev.roost.model.BadInputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Looks through a workbook before the library does, and with the same XML parser. The library believes what it reads:
 * it fills a row up to any column, and its table of texts up to any index, until the heap is full.
 */
final class WorkbookCheck {
    private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{0,3}\\$?\\d*");
    private static final int WIDEST_ROW = 16_384;
    private static final int LONGEST_NUMBER = 400;
    private static final int LONGEST_TOKEN_BYTES = 4_000_000;
    /** The library looks through all the array formulas for each cell. */
    private static final long MOST_FORMULA_LOOKS = 2_000_000_000;

    private static final int ITEM_BYTES = 64;

    private final ReadingBudget budget;
    private long sharedTexts;
    private int lastSharedText = -1;
    private long cells;
    private long arrayFormulas;
    private int cellsInRow;
    private String cellType = "n";
    private long tokenBytes;

    private WorkbookCheck(ReadingBudget budget) {
        this.budget = budget;
    }

    static void require(Archive parts, ReadingBudget budget) {
        WorkbookCheck check = new WorkbookCheck(budget);
        parts.forEachEntry(check::read);
        requireSound(check.lastSharedText < check.sharedTexts);
        if (check.cells * check.arrayFormulas > MOST_FORMULA_LOOKS) {
            throw new BadInputException("the workbook has too many array formulas; save it as CSV");
        }
    }

    private void read(InputStream part) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            read(factory.createXMLStreamReader(metered(part)));
        } catch (BadInputException e) {
            throw e;
        } catch (XMLStreamException | RuntimeException notXml) {
            // A picture, or a fault at which the library will stop too.
            tokenBytes = 0;
        }
    }

    private void read(XMLStreamReader xml) throws XMLStreamException {
        int depth = 0;
        boolean isSheet = false;
        while (xml.hasNext()) {
            tokenBytes = 0;
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                FileLimits.XML_DEPTH.require(++depth);
                isSheet |= xml.getLocalName().equals("sheetData");
                if (isSheet && xml.getLocalName().equals("v")) {
                    value(xml);
                    depth--;
                } else {
                    start(xml, isSheet);
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (xml.hasText() && !isSheet) {
                budget.spend(xml.getText().length());
            }
        }
    }

    private void start(XMLStreamReader xml, boolean isSheet) {
        switch (xml.getLocalName()) {
            case "row" -> cellsInRow = 0;
            case "c" -> {
                String address = xml.getAttributeValue(null, "r");
                String type = xml.getAttributeValue(null, "t");
                requireSound(!isSheet || ++cellsInRow <= WIDEST_ROW);
                requireSound(address == null || CELL_ADDRESS.matcher(address).matches());
                cellType = type == null ? "n" : type;
                cells++;
            }
            case "f" -> arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
            case "si" -> {
                sharedTexts++;
                budget.spend(ITEM_BYTES);
            }
            case "sheet", "xf", "numFmt", "Relationship" -> budget.spend(4 * ITEM_BYTES);
            default -> {}
        }
    }

    private void value(XMLStreamReader xml) {
        try {
            String text = xml.getElementText();
            requireSound(!cellType.equals("n") || text.length() <= LONGEST_NUMBER);
            if (cellType.equals("s") && !text.isEmpty()) {
                lastSharedText = Math.max(lastSharedText, Integer.parseInt(text));
            }
        } catch (XMLStreamException | NumberFormatException e) {
            requireSound(false);
        }
    }

    /** The parser holds a whole text or attribute in memory, however long. */
    private InputStream metered(InputStream part) {
        return new FilterInputStream(part) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                tokenBytes += count;
                requireSound(tokenBytes <= LONGEST_TOKEN_BYTES);
                return count;
            }
        };
    }

    private static void requireSound(boolean holds) {
        if (!holds) {
            throw new BadInputException("the workbook is damaged; save it again as XLSX or CSV");
        }
    }
}
