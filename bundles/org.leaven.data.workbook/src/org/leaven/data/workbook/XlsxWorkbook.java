package org.leaven.data.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.read.TableReader;

/** Excel's xlsx, streamed by fastexcel. That does not tell merged cells, so those are looked up in the sheet itself. */
final class XlsxWorkbook implements Workbook {
    private final Path file;
    private final Optional<Path> copy;
    private final ReadableWorkbook book;
    private final Map<Integer, NumberFormat> formats = new HashMap<>();

    XlsxWorkbook(Path file) throws IOException {
        this.file = file;
        copy = CompletedCopy.of(file);
        try {
            book = new ReadableWorkbook(copy.orElse(file).toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException e) {
            deleteCopy();
            throw e;
        }
    }

    private void deleteCopy() throws IOException {
        if (copy.isPresent()) {
            Files.delete(copy.get());
        }
    }

    @Override
    public List<Sheet> sheets() {
        return book.getSheets()
                .map(one -> new Sheet(one.getIndex(), one.getName(), one.getVisibility() != SheetVisibility.VISIBLE))
                .toList();
    }

    private Stream<Row> rows(Sheet sheet) throws IOException {
        return book.getSheet(sheet.index()).orElseThrow().openStream();
    }

    @Override
    public boolean hasNumbers(Sheet sheet) throws IOException {
        try (Stream<Row> rows = rows(sheet)) {
            return rows.limit(ROWS_SEARCHED)
                    .flatMap(Row::stream)
                    .filter(Objects::nonNull)
                    .anyMatch(cell -> cell.getValue() instanceof BigDecimal);
        }
    }

    @Override
    public void read(Sheet sheet, TableReader.Rows into) throws IOException {
        try (Stream<Row> rows = rows(sheet)) {
            int number = 0;
            for (Iterator<Row> all = rows.iterator(); all.hasNext(); ) {
                Row row = all.next();
                number = Math.max(number + 1, row.getRowNum());
                into.add(number, row.stream().map(this::text).toList());
                if (row.isHidden()) {
                    into.hiddenRow(number);
                }
            }
        }
        readMerges(book.getSheet(sheet.index()).orElseThrow().getId(), into);
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        } else if (cell.getValue() instanceof BigDecimal number) {
            NumberFormat format = formats.computeIfAbsent(
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    id -> NumberFormat.of(id, Objects.toString(cell.getDataFormatString(), "")));
            return format.text(number.doubleValue(), book.isDate1904());
        } else if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return NumberFormat.UNSTORED_FORMULA;
        }
        return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    }

    private void readMerges(String id, TableReader.Rows into) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<String> parts = new ArrayList<>();
            visit(zip, "xl/_rels/workbook.xml.rels", "Relationship", xml -> {
                if (id.equals(xml.getAttributeValue(null, "Id"))) {
                    parts.add(("xl/" + xml.getAttributeValue(null, "Target")).replaceFirst("^xl//", ""));
                }
            });
            for (String part : parts) {
                visit(zip, part, "mergeCell", xml -> {
                    CellRangeAddress range = CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref"));
                    into.mergedDown(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
                });
            }
        }
    }

    private static void visit(ZipFile zip, String part, String element, Consumer<XMLStreamReader> visitor)
            throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return;
        }
        try (InputStream in = zip.getInputStream(entry)) {
            for (XMLStreamReader xml = new InputFactoryImpl().createXMLStreamReader(in); xml.hasNext(); ) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    visitor.accept(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        book.close();
        deleteCopy();
    }
}
