package org.leaven.data.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.read.TableReader;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;

/**
 * Excel's xlsx, streamed with the JDK's own XML reader, which keeps memory flat and lets the unpacked size be bounded.
 * A formula gives the value that Excel stored with it.
 */
public final class WorkbookReader implements TableReader {
    private static final long LARGEST_PART = 1L << 30;
    private static final long LARGEST_TEXTS = 64L << 20;
    private static final int MOST_COLUMNS = 16_384;
    private static final long DAY_MILLIS = 86_400_000;

    @Override
    public boolean recognises(byte[] start) {
        return start.length > 3 && start[0] == 'P' && start[1] == 'K' && start[2] == 3 && start[3] == 4;
    }

    @Override
    public void read(Path file, Data options, Rows rows) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            new Book(zip).read(options.getSheet(), rows);
        } catch (ZipException
                | EOFException
                | XMLStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | DateTimeException e) {
            throw damaged();
        }
    }

    private static InputException damaged() {
        return new InputException(
                "This is not an xlsx workbook, or it is damaged.",
                "Open it in a spreadsheet program, and save it again as xlsx or CSV.");
    }

    /** Sees the start and the end of each element. */
    private interface Visitor {
        void visit(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    private static final class Book {
        private final ZipFile zip;
        private final List<String> texts = new ArrayList<>();
        private final List<String> styles = new ArrayList<>();
        private final Map<String, String> sheets = new LinkedHashMap<>();
        private final List<String> cells = new ArrayList<>();
        private final StringBuilder value = new StringBuilder();
        private LocalDateTime epoch = LocalDateTime.of(1899, 12, 30, 0, 0);
        private int row;
        private String type = "";
        private String style = "";

        Book(ZipFile zip) {
            this.zip = zip;
        }

        private static String attribute(XMLStreamReader xml, String name) {
            return Objects.toString(xml.getAttributeValue(null, name), "");
        }

        /** End tags are visited with a slash in front. */
        private void walk(String part, long limit, Visitor visitor) throws IOException, XMLStreamException {
            ZipEntry entry = zip.getEntry(part);
            if (entry == null) {
                return;
            } else if (entry.getSize() > limit) {
                throw new InputException(
                        "Part of the workbook unpacks to more than " + (limit >> 20) + " MB.",
                        "Split it, or save the sheet as CSV.");
            }
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            try (InputStream in = BoundedInputStream.builder()
                    .setInputStream(zip.getInputStream(entry))
                    .setMaxCount(entry.getSize())
                    .get()) {
                for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
                    xml.next();
                    if (xml.isStartElement() || xml.isEndElement()) {
                        visitor.visit(xml.isEndElement() ? "/" + xml.getLocalName() : xml.getLocalName(), xml);
                    }
                }
            }
        }

        void read(@Nullable String wanted, Rows rows) throws IOException, XMLStreamException {
            readSheetList();
            List<String> names = List.copyOf(sheets.keySet());
            if (names.isEmpty()) {
                throw damaged();
            }
            walk("xl/sharedStrings.xml", LARGEST_TEXTS, (element, xml) -> {
                if (element.equals("t")) {
                    value.append(xml.getElementText());
                } else if (element.equals("/si")) {
                    texts.add(take());
                }
            });
            readStyles();
            String name = wanted == null
                    ? onlySheetWithNumbers(names)
                    : names.contains(wanted)
                            ? wanted
                            : wanted.matches("[1-9]\\d?") && Integer.parseInt(wanted) <= names.size()
                                    ? names.get(Integer.parseInt(wanted) - 1)
                                    : null;
            if (name == null) {
                throw new InputException(
                        "The workbook has no sheet " + Spelling.quote(String.valueOf(wanted)) + ".",
                        Spelling.remedy(String.valueOf(wanted), names));
            }
            rows.note("The sheet is " + Spelling.quote(name) + ".");
            walk(sheets.get(name), LARGEST_PART, (element, xml) -> visitSheet(element, xml, rows));
        }

        private String onlySheetWithNumbers(List<String> names) throws IOException {
            List<String> filled = new ArrayList<>();
            for (String name : names) {
                ZipEntry entry = zip.getEntry(sheets.get(name));
                try (InputStream in = entry == null ? InputStream.nullInputStream() : zip.getInputStream(entry)) {
                    String start = new String(in.readNBytes(1 << 18), StandardCharsets.UTF_8);
                    if (Pattern.compile("<(\\w+:)?c (?![^>]*t=\"s\")[^>]*>(<(\\w+:)?f.{0,500}?)?<(\\w+:)?v>")
                            .matcher(start)
                            .find()) {
                        filled.add(name);
                    }
                }
            }
            if (filled.size() > 1) {
                throw new InputException(
                        "Several sheets hold numbers: " + String.join(", ", filled) + ".", "Choose one with --sheet.");
            }
            return (filled.isEmpty() ? names : filled).getFirst();
        }

        private void readSheetList() throws IOException, XMLStreamException {
            Map<String, String> parts = new HashMap<>();
            walk("xl/_rels/workbook.xml.rels", LARGEST_TEXTS, (element, xml) -> {
                if (element.equals("Relationship")) {
                    String target = attribute(xml, "Target");
                    parts.put(attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
                }
            });
            walk("xl/workbook.xml", LARGEST_TEXTS, (element, xml) -> {
                if (element.equals("sheet")) {
                    sheets.put(attribute(xml, "name"), parts.getOrDefault(attribute(xml, "id"), ""));
                } else if (element.equals("workbookPr")
                        && attribute(xml, "date1904").matches("1|true")) {
                    epoch = LocalDateTime.of(1904, 1, 1, 0, 0);
                }
            });
        }

        /** Keeps, for each style, whether it shows a date, a clock time, a percentage or a plain number. */
        private void readStyles() throws IOException, XMLStreamException {
            Map<String, String> formats = new HashMap<>();
            walk("xl/styles.xml", LARGEST_TEXTS, (element, xml) -> {
                if (element.equals("numFmt")) {
                    formats.put(
                            attribute(xml, "numFmtId"),
                            attribute(xml, "formatCode")
                                    .replaceAll("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]", "")
                                    .toLowerCase(Locale.ROOT));
                } else if (element.equals("cellXfs")) {
                    styles.clear();
                } else if (element.equals("xf")) {
                    String id = attribute(xml, "numFmtId");
                    String code = formats.getOrDefault(
                            id,
                            id.matches("1[4-7]|22")
                                    ? "d"
                                    : id.matches("1[89]|2[01]|4[5-7]") ? "h" : id.matches("9|10") ? "%" : "");
                    styles.add(
                            code.matches(".*[dy].*")
                                    ? "date"
                                    : code.matches(".*[hs].*") ? "clock" : code.contains("%") ? "percent" : "");
                }
            });
        }

        private void visitSheet(String element, XMLStreamReader xml, Rows rows) throws XMLStreamException {
            switch (element) {
                case "row" -> row = attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(xml, "r"));
                case "c" -> startCell(xml);
                case "v", "t" -> value.append(xml.getElementText());
                case "/c" -> cells.add(text(take()));
                case "/row" -> {
                    rows.add(row, List.copyOf(cells));
                    cells.clear();
                }
                default -> {
                    // Layout and formulas say nothing about the values.
                }
            }
        }

        private void startCell(XMLStreamReader xml) {
            int column = attribute(xml, "r")
                    .chars()
                    .takeWhile(Character::isLetter)
                    .limit(4)
                    .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
            while (cells.size() < Math.min(column, MOST_COLUMNS) - 1) {
                cells.add("");
            }
            type = attribute(xml, "t");
            int index = attribute(xml, "s").isEmpty() ? 0 : Integer.parseInt(attribute(xml, "s"));
            style = index < styles.size() ? styles.get(index) : "";
        }

        private String take() {
            String taken = value.toString();
            value.setLength(0);
            return taken;
        }

        private String text(String stored) {
            if (stored.isEmpty() || !type.isEmpty() && !type.equals("n")) {
                return type.equals("s") && !stored.isEmpty()
                        ? texts.get(Integer.parseInt(stored))
                        : type.equals("b") ? Boolean.toString(stored.equals("1")) : stored;
            }
            long millis = style.isEmpty() ? 0 : Math.round(Double.parseDouble(stored) * DAY_MILLIS);
            return switch (style) {
                case "date" -> epoch.plus(Duration.ofMillis(millis)).toString();
                case "clock" ->
                    String.format(
                            Locale.ROOT,
                            "%d:%02d:%06.3f",
                            millis / 3_600_000,
                            millis / 60_000 % 60,
                            millis % 60_000 / 1e3);
                case "percent" -> new BigDecimal(stored).movePointRight(2).toPlainString() + "E0 %";
                default ->
                    stored.indexOf('E') >= 0 || stored.indexOf('e') >= 0 || stored.indexOf('.') < 0
                            ? stored
                            : stored + "E0";
            };
        }
    }
}
