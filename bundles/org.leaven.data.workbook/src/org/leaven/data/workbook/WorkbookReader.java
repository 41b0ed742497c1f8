package org.leaven.data.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.leaven.data.read.TableReader;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;

/** Opens a workbook by its content, and chooses the sheet. A formula gives the value that was stored with it. */
public final class WorkbookReader implements TableReader {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private static boolean startsWith(byte[] start, byte[] mark) {
        return start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length);
    }

    @Override
    public boolean recognises(byte[] start) {
        return startsWith(start, ZIP) || startsWith(start, COMPOUND_FILE);
    }

    @Override
    public void read(Path file, Data options, Rows rows) throws IOException {
        try (Workbook book = open(file)) {
            rows.sheets(book.sheets().stream().map(Workbook.Sheet::name).toList());
            Workbook.Sheet sheet = options.getSheet() instanceof String name
                    ? named(book.sheets(), name)
                    : onlyWithNumbers(book, rows);
            rows.note("The sheet is " + Spelling.quote(sheet.name()) + ".");
            book.read(sheet, rows);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The libraries report a damaged file by exceptions of many kinds.
            throw new InputException(
                    "This is not a workbook of the kinds xlsx, xls or ods; or it is damaged, or has a password.",
                    "Open it in a spreadsheet program, and save it again as xlsx or CSV.");
        }
    }

    private static Workbook open(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (startsWith(in.readNBytes(COMPOUND_FILE.length), COMPOUND_FILE)) {
                return new XlsWorkbook(file);
            }
        }
        return PackedParts.check(file).contains("content.xml") ? new OdsWorkbook(file) : new XlsxWorkbook(file);
    }

    private static Workbook.Sheet named(List<Workbook.Sheet> sheets, String wanted) {
        return sheets.stream()
                .filter(sheet -> sheet.name().equals(wanted))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> wanted.equals(String.valueOf(sheet.index() + 1)))
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        "The workbook has no sheet " + Spelling.quote(wanted) + ".",
                        Spelling.remedy(
                                wanted,
                                sheets.stream().map(Workbook.Sheet::name).toList())));
    }

    private static Workbook.Sheet onlyWithNumbers(Workbook book, Rows rows) throws IOException {
        List<Workbook.Sheet> visible =
                book.sheets().stream().filter(sheet -> !sheet.isHidden()).toList();
        book.sheets().stream()
                .filter(Workbook.Sheet::isHidden)
                .forEach(sheet -> rows.note(
                        "The hidden sheet " + Spelling.quote(sheet.name()) + " is not read; --sheet takes it."));
        List<Workbook.Sheet> filled = new ArrayList<>();
        for (Workbook.Sheet sheet : visible) {
            if (visible.size() == 1 || book.hasNumbers(sheet)) {
                filled.add(sheet);
            }
        }
        if (filled.size() > 1) {
            throw new InputException(
                    "Several sheets hold numbers: "
                            + filled.stream().map(Workbook.Sheet::name).collect(Collectors.joining(", ")) + ".",
                    "Choose one with --sheet.");
        }
        return (filled.isEmpty() ? visible : filled).getFirst();
    }
}
