package org.leaven.ui.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.leaven.model.Data;
import org.leaven.ui.edit.Document;

/** The files of a design's tables. */
final class DataPaths {
    private DataPaths() {}

    private static List<Data> tables(Document document) {
        List<Data> tables = new ArrayList<>();
        document.root()
                .ifPresent(root -> root.eAllContents().forEachRemaining(part -> {
                    if (part instanceof Data data && data.getFile() != null) {
                        tables.add(data);
                    }
                }));
        return tables;
    }

    /** A text that changes when one of the files does. */
    static String state(Document document, Path design) {
        return tables(document).stream()
                .map(data -> data.getFile().strip())
                .map(name -> new File(name).isAbsolute()
                        ? new File(name)
                        : new File(design.toAbsolutePath().toFile().getParentFile(), name))
                .map(file -> file.lastModified() + " " + file.length())
                .collect(Collectors.joining(" "));
    }
}
