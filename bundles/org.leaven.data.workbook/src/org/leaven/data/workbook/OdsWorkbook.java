package org.leaven.data.workbook;

import com.github.miachm.sods.OfficeCurrency;
import com.github.miachm.sods.OfficePercentage;
import com.github.miachm.sods.Range;
import com.github.miachm.sods.SpreadSheet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.TableReader;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;

/** An OpenDocument spreadsheet, read by SODS. */
final class OdsWorkbook implements Workbook {
    private final SpreadSheet book;

    OdsWorkbook(Path file) throws IOException {
        book = new SpreadSheet(file.toFile());
    }

    @Override
    public List<Sheet> sheets() {
        return IntStream.range(0, book.getNumSheets())
                .mapToObj(i -> new Sheet(
                        i, book.getSheet(i).getName(), book.getSheet(i).isHidden()))
                .toList();
    }

    /** The part of a sheet that has values. Its rows may be repeated a million times in a few bytes. */
    private Optional<Range> filled(Sheet sheet) {
        com.github.miachm.sods.Sheet own = book.getSheet(sheet.index());
        int rows = own.getLastRow();
        int columns = own.getLastColumn();
        if ((long) rows * columns > LabTable.MOST_CELLS) {
            throw new InputException(
                    "The sheet " + Spelling.quote(sheet.name()) + " has more than " + LabTable.MOST_CELLS + " cells.",
                    "Split it, or save it as CSV.");
        }
        return rows > 0 && columns > 0 ? Optional.of(own.getRange(0, 0, rows, columns)) : Optional.empty();
    }

    @Override
    public boolean hasNumbers(Sheet sheet) {
        return filled(sheet).stream()
                .flatMap(all -> IntStream.range(0, Math.min(ROWS_SEARCHED, all.getNumRows()))
                        .boxed()
                        .flatMap(row -> cells(all, row)))
                .anyMatch(cell -> cell.getValue() instanceof Number);
    }

    private static Stream<Range> cells(Range all, int row) {
        return IntStream.range(0, all.getNumColumns()).mapToObj(column -> all.getCell(row, column));
    }

    @Override
    public void read(Sheet sheet, TableReader.Rows into) {
        filled(sheet).ifPresent(all -> {
            for (int row = 0; row < all.getNumRows(); row++) {
                into.add(row + 1, cells(all, row).map(OdsWorkbook::text).toList());
                if (all.getSheet().rowIsHidden(row)) {
                    into.hiddenRow(row + 1);
                }
            }
        });
    }

    /** SODS repeats a merged cell over all that it covers, but one number across two columns is one measurement. */
    private static String text(Range cell) {
        if (cell.isPartOfMerge() && cell.getMergedCells()[0].getColumn() != cell.getColumn()) {
            return "";
        }
        return switch (cell.getValue()) {
            case null -> cell.getFormula() == null ? "" : NumberFormat.UNSTORED_FORMULA;
            case Number number -> NumberFormat.PLAIN.text(number.doubleValue(), false);
            case OfficePercentage share -> NumberFormat.PERCENT.text(share.getValue(), false);
            case OfficeCurrency money -> NumberFormat.PLAIN.text(money.getValue(), false);
            case Duration time -> NumberFormat.CLOCK.text(time.toMillis() / 864e5, false);
            case Object other -> other.toString();
        };
    }

    @Override
    public void close() {
        // The file was read whole.
    }
}
