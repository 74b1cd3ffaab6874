package dev.roost.formats.tasks;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Archive;
import dev.roost.formats.gis.NumberText;
import dev.roost.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads an XLSX workbook's sheets as rows of text. A formula gives the value that was saved with it. */
final class Workbooks {
    /** Excel shows 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    /** Empty cells take no memory, but they take time. */
    private static final long MOST_CELLS = 100_000_000;

    record Page(String name, boolean hidden, List<Row> rows) {}

    private Workbooks() {}

    static List<Page> read(byte[] content, Archive parts, ReadingBudget budget) {
        WorkbookCheck.require(parts, budget);

        List<Page> pages = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            FileLimits.LAYERS.require(sheets.size());
            for (Sheet sheet : sheets) {
                boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
                pages.add(new Page(String.valueOf(sheet.getName()), hidden, rows(sheet, budget)));
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("the workbook is damaged; save it again as XLSX or CSV", e);
        }
        pages.removeIf(page -> page.rows().isEmpty());
        if (pages.isEmpty()) {
            throw new BadInputException("the workbook is empty");
        }
        return pages;
    }

    private static List<Row> rows(Sheet sheet, ReadingBudget budget) throws IOException {
        List<Row> rows = new ArrayList<>();
        int width = 0;
        long passed = 0;
        try (var stream = sheet.openStream()) {
            for (var each = stream.iterator(); each.hasNext(); ) {
                var cells = each.next();
                Row row = new Row(
                        cells.getRowNum(), cells.stream().map(Workbooks::text).toList());
                passed += 1 + row.cells().size();
                if (row.width() > 0) {
                    rows.add(new Row(row.line(), row.cells().subList(0, row.width())).keptIn(budget));
                    width = Math.max(width, row.width());
                }
                if (passed > MOST_CELLS) {
                    throw new BadInputException(
                            "the sheet " + NumberText.quote(sheet.getName()) + " is too large; split it");
                }
            }
        }
        // A cell beyond the headings is a column without a name here, never a stray separator.
        int widest = width;
        budget.spend((long) Integer.BYTES * widest * rows.size());
        return rows.stream()
                .map(row -> new Row(
                        row.line(),
                        IntStream.range(0, widest).mapToObj(row::cell).toList()))
                .toList();
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
            return cell == null || cell.getValue() == null
                    ? ""
                    : cell.getValue().toString();
        }
        String format = String.valueOf(cell.getDataFormatString()).replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
        if (cell.getType() == CellType.NUMBER && format.matches("(?i).*(yy|dd|d/m|m/d).*")) {
            LocalDateTime time = cell.asDate();
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        return Math.abs(number.scale()) > 400
                ? number.toString()
                : number.round(SHOWN).stripTrailingZeros().toPlainString();
    }
}
