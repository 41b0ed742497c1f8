package org.leaven.tests.lab;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that an xlsx workbook needs. */
final class Workbooks {
    private Workbooks() {}

    /** Cells that are plain numbers are stored as such, and all others as text. */
    static Path write(Path file, List<List<String>> rows) throws IOException {
        StringBuilder sheet = new StringBuilder();
        for (int row = 0; row < rows.size(); row++) {
            sheet.append("<row r='").append(row + 1).append("'>");
            for (int column = 0; column < rows.get(row).size(); column++) {
                String text = rows.get(row).get(column);
                String start = "<c r='" + (char) ('A' + column) + (row + 1) + "'";
                sheet.append(
                        text.isEmpty()
                                ? ""
                                : text.matches("-?\\d+(\\.\\d+)?")
                                        ? start + "><v>" + text + "</v></c>"
                                        : start + " t='inlineStr'><is><t>" + text.replace("<", "&lt;")
                                                + "</t></is></c>");
            }
            sheet.append("</row>");
        }
        return write(file, "<worksheet><sheetData>" + sheet + "</sheetData></worksheet>", Map.of());
    }

    static Path write(Path file, String sheet, Map<String, String> more) throws IOException {
        Map<String, String> parts = new TreeMap<>(Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='run' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                sheet));
        parts.putAll(more);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
