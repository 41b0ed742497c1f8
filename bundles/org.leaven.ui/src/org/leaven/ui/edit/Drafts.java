package org.leaven.ui.edit;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Workspace;

/** Copies of unsaved edits, kept in the workspace so that they outlast a crash. The first line names the file. */
public final class Drafts {
    private Drafts() {}

    private static Path folder() {
        return Workspace.folder().resolve(".metadata/drafts");
    }

    private static Path draftOf(Path file) {
        return folder().resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + ".txt");
    }

    public static void keep(Path file, String text) {
        try {
            UserFiles.write(draftOf(file), file + "\n" + text);
        } catch (ProblemException e) {
            ILog.get().warn("No draft can be kept: " + e.getMessage());
        }
    }

    public static void drop(Path file) {
        draftOf(file).toFile().delete();
    }

    public static Optional<String> find(Path file) {
        return read(draftOf(file)).map(parts -> parts[1]);
    }

    /** The files that have a draft. */
    public static List<Path> files() {
        File[] drafts = folder().toFile().listFiles((folder, name) -> name.endsWith(".txt"));
        return drafts == null
                ? List.of()
                : Arrays.stream(drafts)
                        .flatMap(draft -> read(draft.toPath()).stream())
                        .map(parts -> Path.of(parts[0]))
                        .toList();
    }

    private static Optional<String[]> read(Path draft) {
        try {
            return Optional.of(Files.readString(draft).split("\n", 2)).filter(parts -> parts.length == 2);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
