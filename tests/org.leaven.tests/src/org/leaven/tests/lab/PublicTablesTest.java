package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabSheet;
import org.leaven.data.read.LabTable;
import org.leaven.model.Data;
import org.leaven.model.LeavenFactory;
import org.leaven.tests.Designs;

/** Real files from labs, cell by cell against a plain reading that is told their layout. */
class PublicTablesTest {
    /** @param first the first line of data, counted from 0 */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lab-chibio/2021-04-28 07_59_23_M0_data.csv | ,   | 1
            lab-kla-cornell/100.xls                    | \\t | 1
            lab-kla-cornell/950.xls                    | \\t | 1
            lab-tracer-cornell/CMFR_example.xls        | \\t | 1
            lab-tracer-cornell/Dispersion_example.xls  | \\t | 1
            lab-yeast-fedbatch/CO2.dat                 | ;+  | 2
            lab-yeast-fedbatch/offline.csv             | ;   | 1
            lab-yeast-fedbatch/online.CSV              | ;   | 3
            lab-yeast-fedbatch/yeast-f7.csv            | ,   | 1
            """)
    void textFiles(String name, String delimiter, int first) throws IOException {
        List<String[]> expected = Files.readAllLines(Designs.publicData(name), StandardCharsets.ISO_8859_1).stream()
                .skip(first)
                .map(line -> line.split(delimiter))
                .filter(cells -> cells.length > 1)
                .toList();
        LabTable table = LabTable.read(Designs.publicData(name), LeavenFactory.eINSTANCE.createData());
        assertEquals(expected.size(), table.rows().length);
        for (int row = 0; row < expected.size(); row++) {
            for (LabColumn column : table.columns()) {
                String[] cells = expected.get(row);
                assertEquals(
                        plain(column.index() < cells.length ? cells[column.index()].strip() : ""),
                        column.value(row),
                        column.name() + " in row " + row);
            }
        }
    }

    private static double plain(String cell) {
        if (cell.matches("\\d\\d\\.\\d\\d\\.\\d{4}.*")) {
            return LocalDateTime.parse(
                            cell.length() == 10 ? cell + " 00:00" : cell,
                            DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm[:ss]"))
                    .toEpochSecond(ZoneOffset.UTC);
        }
        return cell.matches("-?\\d.*") ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
    }

    /** Every cell of the sheet's XML below its first row is looked up in the table. */
    @ParameterizedTest
    @CsvSource({
        "lab-biostat-offline/2024.05-06_Biostat_OD.xlsx, 1",
        "lab-biostat-offline/2024.05-06_Biostat_OD.xlsx, 2",
        "lab-yeast-fedbatch/metadata.xlsx, 1"
    })
    void workbooks(String name, String sheet) throws IOException {
        Data options = LeavenFactory.eINSTANCE.createData();
        options.setSheet(sheet);
        LabSheet read = LabSheet.read(Designs.publicData(name), options);
        LabTable table = read.table(options);
        List<Integer> numbers = read.rows(options).stream()
                .filter(row -> row.part() == LabSheet.Part.DATA)
                .map(LabSheet.Row::number)
                .toList();
        try (ZipFile zip = new ZipFile(Designs.publicData(name).toFile())) {
            List<String> texts = Pattern.compile("<si>(.*?)</si>")
                    .matcher(part(zip, "sharedStrings"))
                    .results()
                    .map(found -> found.group(1).replaceAll("<[^>]*>", "").strip())
                    .toList();
            List<MatchResult> cells = Pattern.compile("<c r=\"([A-Z])(\\d+)\"([^>]*)(?<!/)>(?:<f[^v]*?)?<v>([^<]*)</v>")
                    .matcher(part(zip, "worksheets/sheet" + sheet))
                    .results()
                    .filter(cell -> !cell.group(2).equals("1"))
                    .toList();
            assertEquals(table.columns().stream().mapToInt(LabColumn::filled).sum(), cells.size());
            for (MatchResult cell : cells) {
                LabColumn column = table.columns().get(cell.group(1).charAt(0) - 'A');
                int row = numbers.indexOf(Integer.valueOf(cell.group(2)));
                if (cell.group(3).contains("t=\"s\"")) {
                    String text = texts.get(Integer.parseInt(cell.group(4)));
                    assertEquals(
                            column.type() == LabColumn.Type.CLOCK
                                    ? text.replaceFirst("^0?(\\d+)[hH](\\d\\d)", "$1:$2:00")
                                    : text,
                            column.text(row));
                } else {
                    double stored = Double.parseDouble(cell.group(4));
                    boolean dated = column.type() == LabColumn.Type.DATE;
                    assertEquals(
                            dated ? (stored - 25569) * 86400 : stored,
                            column.value(row),
                            dated ? 1e-3 : 1e-12,
                            cell.group());
                }
            }
        }
    }

    private static String part(ZipFile zip, String name) throws IOException {
        try (InputStream in = zip.getInputStream(zip.getEntry("xl/" + name + ".xml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
