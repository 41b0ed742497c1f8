package org.leaven.data.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.leaven.data.read.TableReader;
import org.leaven.formula.InputException;

/** Excel's binary format of 1997 to 2003, read by Apache POI. */
final class XlsWorkbook implements Workbook {
    /** POI holds the whole workbook in memory, at about ten times its size. */
    private static final long LARGEST = 32L << 20;

    private final HSSFWorkbook book;

    XlsWorkbook(Path file) throws IOException {
        if (Files.size(file) > LARGEST) {
            throw new InputException(
                    "A binary workbook may have " + (LARGEST >> 20) + " MB.", "Save it as xlsx or CSV.");
        }
        // POI logs through Log4j, which otherwise complains on the terminal that it has nowhere to write.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        try (InputStream in = Files.newInputStream(file)) {
            book = new HSSFWorkbook(in, false);
        }
    }

    @Override
    public List<Sheet> sheets() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(i -> new Sheet(i, book.getSheetName(i), book.isSheetHidden(i) || book.isSheetVeryHidden(i)))
                .toList();
    }

    private static CellType type(Cell cell) {
        return cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
    }

    @Override
    public boolean hasNumbers(Sheet sheet) {
        return StreamSupport.stream(book.getSheetAt(sheet.index()).spliterator(), false)
                .limit(ROWS_SEARCHED)
                .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
                .anyMatch(cell -> type(cell) == CellType.NUMERIC);
    }

    @Override
    public void read(Sheet sheet, TableReader.Rows into) {
        for (Row row : book.getSheetAt(sheet.index())) {
            into.add(
                    row.getRowNum() + 1,
                    IntStream.range(0, row.getLastCellNum())
                            .mapToObj(i -> text(row.getCell(i, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK)))
                            .toList());
            if (row.getZeroHeight()) {
                into.hiddenRow(row.getRowNum() + 1);
            }
        }
        book.getSheetAt(sheet.index())
                .getMergedRegions()
                .forEach(range ->
                        into.mergedDown(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn()));
    }

    private String text(Cell cell) {
        return switch (type(cell)) {
            case NUMERIC ->
                NumberFormat.of(
                                cell.getCellStyle().getDataFormat(),
                                Objects.toString(cell.getCellStyle().getDataFormatString(), ""))
                        .text(
                                cell.getNumericCellValue(),
                                book.getInternalWorkbook().isUsing1904DateWindowing());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
