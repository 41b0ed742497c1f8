package org.leaven.ui.edit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Workspace;

/**
 * Copies of unsaved edits, kept in the workspace so that they outlast a crash. The first line names the file. Each copy
 * has a name of its own, so that new edits never overwrite a draft on which the user has yet to decide.
 */
public final class Drafts {
    private Drafts() {}

    /** The unsaved text of a file, and where it is kept. */
    public record Draft(Path location, Path file, String text) {
        void discard() {
            location.toFile().delete();
        }
    }

    private static Path folder() {
        return Workspace.folder().resolve(".metadata/drafts");
    }

    /** Adds a draft. Empty if it cannot be written. */
    public static Optional<Draft> keep(Path file, String text) {
        Path location = folder().resolve(UUID.randomUUID() + ".txt");
        try {
            UserFiles.write(location, file + "\n" + text);
            return Optional.of(new Draft(location, file, text));
        } catch (ProblemException e) {
            ILog.get().warn("No draft can be kept: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** The drafts of a file, the latest first. */
    public static List<Draft> of(Path file) {
        return all().filter(draft -> draft.file.equals(file)).toList();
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
            return parts.length == 2 ? Optional.of(new Draft(location, Path.of(parts[0]), parts[1])) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
