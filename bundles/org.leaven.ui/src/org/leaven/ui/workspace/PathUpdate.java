package org.leaven.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;

/** Brings the paths in the workspace's designs and comparisons up to date on disk, after files were moved or copied. */
final class PathUpdate {
    private PathUpdate() {}

    /** @param added the files that are new, and so may be copies */
    static void apply(FileMoves moves, Set<Path> added) {
        List<String> failures = new ArrayList<>();
        List<Path> files = files();
        for (Path file : files) {
            try {
                Optional<byte[]> followed = moves.isEmpty()
                        ? Optional.empty()
                        : FileReferences.follow(
                                read(file), moves.before(file), file, moves.seenFrom(moves.before(file)));
                if (followed.isEmpty() && added.contains(file)) {
                    followed = followCopy(file, files, added);
                }
                if (followed.isPresent()) {
                    LocalHistory.amend(file, followed.get());
                }
            } catch (ProblemException | CoreException e) {
                failures.add(e.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            MessageDialog.openWarning(
                    Leaven.shell(),
                    "Paths Not Updated",
                    "The paths in these files no longer lead to their data or designs. Undo the step, or correct them in their editors.\n\n"
                            + String.join("\n", failures));
        }
    }

    /** Leaven's files, with those that are open under a name of another kind. */
    private static List<Path> files() {
        Stream<IFile> open = Leaven.editors().stream()
                .filter(editor -> editor.getEditor(false) instanceof MoveTracker.Follower)
                .flatMap(editor -> Editors.file(editor).stream())
                .filter(file -> file.getLocation() != null);
        return Stream.concat(WorkspaceFiles.files(WorkspaceFiles.root()).stream(), open)
                .map(WorkspaceFiles::path)
                .distinct()
                .filter(file -> Files.isReadable(file) && file.toFile().length() <= ModelFile.LARGEST)
                .toList();
    }

    /** The files on disk that name another. */
    static Set<Path> readers(Path target) {
        return files().stream()
                .filter(file -> FileReferences.follow(read(file), file, file, path -> path.equals(target) ? file : path)
                        .isPresent())
                .collect(Collectors.toSet());
    }

    /** The workspace does not tell what a file is a copy of, so the original is known by its content. */
    private static Optional<byte[]> followCopy(Path copy, List<Path> files, Set<Path> added) {
        long size = copy.toFile().length();
        return files.stream()
                .filter(other -> !added.contains(other)
                        && other.toFile().length() == size
                        && Arrays.equals(read(other), read(copy)))
                .flatMap(original -> FileReferences.followCopy(read(copy), original, copy).stream())
                .findFirst();
    }

    private static byte[] read(Path file) {
        return UserFiles.read(file, ModelFile.LARGEST);
    }
}
