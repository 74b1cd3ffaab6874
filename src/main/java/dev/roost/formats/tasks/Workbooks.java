package dev.roost.formats.tasks;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.formats.gis.Archive;
import dev.roost.formats.gis.NumberText;
import dev.roost.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads an XLSX workbook's sheets. */
final class Workbooks {
    /** Empty cells take no memory, but they take time. */
    private static final long MOST_CELLS = 100_000_000;

    private Workbooks() {}

    static List<Sheet> read(byte[] content, Archive parts, ReadingBudget budget) {
        WorkbookCheck.require(parts, budget);

        List<Sheet> pages = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            var sheets = book.getSheets().toList();
            FileLimits.LAYERS.require(sheets.size());
            for (var sheet : sheets) {
                boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
                pages.add(Sheet.of(String.valueOf(sheet.getName()), hidden, rows(sheet, budget), budget));
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("the workbook is damaged; save it again as XLSX or CSV", e);
        }
        return pages;
    }

    private static List<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet, ReadingBudget budget) throws IOException {
        List<Row> rows = new ArrayList<>();
        long passed = 0;
        try (var stream = sheet.openStream()) {
            for (var each = stream.iterator(); each.hasNext(); ) {
                var cells = each.next();
                Row row = new Row(
                        cells.getRowNum(), cells.stream().map(Workbooks::text).toList());
                passed += 1 + row.cells().size();
                if (row.width() > 0) {
                    rows.add(new Row(row.line(), row.cells().subList(0, row.width())).keptIn(budget));
                }
                if (passed > MOST_CELLS) {
                    throw new BadInputException(
                            "the sheet " + NumberText.quote(sheet.getName()) + " is too large; split it");
                }
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
            return cell == null || cell.getValue() == null
                    ? ""
                    : cell.getValue().toString();
        }
        return Sheet.text(
                number, cell.getDataFormatString(), () -> cell.getType() == CellType.NUMBER ? cell.asDate() : null);
    }
}
