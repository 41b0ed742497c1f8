package org.leaven.ui.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.leaven.model.Data;
import org.leaven.study.compare.Comparisons;
import org.leaven.ui.Leaven;
import org.leaven.ui.edit.Document;

/** Keeps the relative paths of a design's tables pointing at the same files when the design is saved elsewhere. */
final class DataPaths {
    private DataPaths() {}

    static void follow(Document document, Path from, Path to) {
        Path before = from.toAbsolutePath().getParent();
        Path after = to.toAbsolutePath().getParent();
        List<Data> tables = new ArrayList<>();
        document.root()
                .ifPresent(root -> root.eAllContents().forEachRemaining(part -> {
                    if (part instanceof Data data
                            && data.getFile() != null
                            && !new File(data.getFile().strip()).isAbsolute()) {
                        tables.add(data);
                    }
                }));
        if (!before.equals(after) && !tables.isEmpty()) {
            Leaven.attempt(
                    "Save As",
                    () -> document.edit(
                            "Move Data Paths",
                            edits -> tables.forEach(data -> edits.set(
                                    data,
                                    "file",
                                    Comparisons.relative(
                                            before.resolve(data.getFile().strip()), after)))));
        }
    }
}
