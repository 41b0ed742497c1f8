package org.leaven.ui.edit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.workspace.WorkspaceFiles;

/**
 * Copies of unsaved edits, kept in the workspace so that they outlast a crash. The first line names the file. Each copy
 * has a name of its own, so that new edits never overwrite a draft on which the user has yet to decide.
 */
public final class Drafts {
    private Drafts() {}

    /** The unsaved text of a file, where it is kept, and when it was written. */
    public record Draft(Path location, Path file, String text, Instant time) {
        void discard() {
            location.toFile().delete();
        }
    }

    /** An editor that keeps a draft. */
    public interface Owner {
        boolean owns(Draft draft);
    }

    private static Path folder() {
        return WorkspaceFiles.folder().resolve(".metadata/drafts");
    }

    /** Adds a draft. Empty if it cannot be written. */
    public static Optional<Draft> keep(Path file, String text) {
        return keep(file, text, Instant.now());
    }

    /** Adds a draft of edits that were made at a given time. */
    public static Optional<Draft> keep(Path file, String text, Instant time) {
        Path location = folder().resolve(UUID.randomUUID() + ".txt");
        try {
            UserFiles.write(location, file + "\n" + text);
            location.toFile().setLastModified(time.toEpochMilli());
            return Optional.of(new Draft(location, file, text, time));
        } catch (ProblemException e) {
            ILog.get().warn("No draft can be kept: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** The drafts of a file, the latest first. */
    public static List<Draft> of(Path file) {
        return all().filter(draft -> WorkspaceFiles.isSameFile(draft.file, file))
                .toList();
    }

    /** Whether a draft holds the edits of an open editor, which alone may touch it. */
    static boolean isInUse(Draft draft) {
        return Leaven.editors().stream()
                .anyMatch(editor -> editor.getEditor(false) instanceof Owner owner && owner.owns(draft));
    }

    /** The text of a file's latest draft. */
    public static Optional<String> find(Path file) {
        return of(file).stream().findFirst().map(Draft::text);
    }

    /** The files that have a draft. */
    public static List<Path> files() {
        return all().map(Draft::file).distinct().toList();
    }

    private static Stream<Draft> all() {
        File[] drafts = folder().toFile().listFiles((folder, name) -> name.endsWith(".txt"));
        return drafts == null
                ? Stream.empty()
                : Arrays.stream(drafts)
                        .sorted(Comparator.comparingLong(File::lastModified).reversed())
                        .flatMap(draft -> read(draft.toPath()).stream());
    }

    private static Optional<Draft> read(Path location) {
        try {
            String[] parts = Files.readString(location).split("\n", 2);
            Instant time = Files.getLastModifiedTime(location).toInstant();
            return parts.length == 2
                    ? Optional.of(new Draft(location, Path.of(parts[0]), parts[1], time))
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
