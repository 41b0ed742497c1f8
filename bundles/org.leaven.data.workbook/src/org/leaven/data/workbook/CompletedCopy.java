package org.leaven.data.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** fastexcel needs styles and a list of the parts, which small programs leave out. A temporary copy gets them. */
final class CompletedCopy {
    private static final String TYPES = "[Content_Types].xml";
    private static final String STYLES = "xl/styles.xml";
    private static final String OVERRIDE =
            "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>";

    private CompletedCopy() {}

    /** Empty if the file needs none. The caller deletes the copy. */
    static Optional<Path> of(Path file) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            if (!Files.exists(zip.getPath("xl/workbook.xml"))
                    || Files.exists(zip.getPath(TYPES))
                            && new String(Files.readAllBytes(zip.getPath(TYPES)), StandardCharsets.ISO_8859_1)
                                    .contains(".styles+xml")) {
                return Optional.empty();
            }
        }
        Path copy = Files.createTempFile("leaven", ".xlsx");
        try (OutputStream out = Files.newOutputStream(copy)) {
            Files.copy(file, out);
        }
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            if (!Files.exists(zip.getPath(STYLES))) {
                Files.writeString(zip.getPath(STYLES), "<styleSheet/>");
            }
            Files.writeString(
                    zip.getPath(TYPES),
                    "<Types>" + OVERRIDE.formatted("workbook", "sheet.main") + OVERRIDE.formatted("styles", "styles")
                            + (Files.exists(zip.getPath("xl/sharedStrings.xml"))
                                    ? OVERRIDE.formatted("sharedStrings", "sharedStrings")
                                    : "")
                            + "</Types>");
        }
        return Optional.of(copy);
    }
}
