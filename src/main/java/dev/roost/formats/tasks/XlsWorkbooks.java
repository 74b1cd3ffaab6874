package dev.roost.formats.tasks;

import dev.roost.formats.FileLimits;
import dev.roost.formats.ReadingBudget;
import dev.roost.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;

/** Reads the sheets of an Excel 97–2003 workbook. */
final class XlsWorkbooks {
    private static final int MAGIC = 0xD0CF11E0;
    /** The library makes objects of every cell and row. */
    private static final int GROWTH = 25;

    private XlsWorkbooks() {}

    /** True of any of Office's old files, and of its new ones when they have a password. */
    static boolean isOffice(byte[] content) {
        return content.length > 4 && ByteBuffer.wrap(content).getInt() == MAGIC;
    }

    static List<Sheet> read(byte[] content, ReadingBudget budget) {
        budget.requireRoom((long) GROWTH * content.length);
        try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(content));
                HSSFWorkbook book = new HSSFWorkbook(files, false)) {
            FileLimits.LAYERS.require(book.getNumberOfSheets());
            List<Sheet> sheets = new ArrayList<>();
            for (int i = 0; i < book.getNumberOfSheets(); i++) {
                boolean hidden = book.isSheetHidden(i) || book.isSheetVeryHidden(i);
                sheets.add(Sheet.of(book.getSheetName(i), hidden, rows(book.getSheetAt(i), budget), budget));
            }
            return sheets;
        } catch (BadInputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new BadInputException("the workbook has a password; save it without one", e);
        } catch (OldExcelFormatException e) {
            throw new BadInputException("this is a workbook of Excel 95 or before; save it as XLSX or CSV", e);
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("this Office file is no workbook, or is damaged; save it as XLSX or CSV", e);
        }
    }

    private static List<Row> rows(HSSFSheet sheet, ReadingBudget budget) {
        List<Row> rows = new ArrayList<>();
        for (var cells : sheet) {
            List<String> texts = new ArrayList<>();
            for (Cell cell : cells) {
                while (texts.size() < cell.getColumnIndex()) {
                    texts.add("");
                }
                texts.add(text(cell));
            }
            Row row = new Row(cells.getRowNum() + 1L, texts);
            if (row.width() > 0) {
                rows.add(row.keptIn(budget));
            }
        }
        return rows;
    }

    private static String text(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case NUMERIC ->
                Sheet.text(
                        BigDecimal.valueOf(cell.getNumericCellValue()),
                        cell.getCellStyle().getDataFormatString(),
                        cell::getLocalDateTimeCellValue);
            default -> "";
        };
    }
}
