package org.leaven.ui.workspace;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.RunException;
import org.leaven.model.Candidate;
import org.leaven.model.Data;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.TableCopies;
import org.leaven.study.compare.Comparisons;
import org.leaven.ui.Leaven;

/** The paths by which a design names its data files, and a comparison its members. */
public final class FileReferences {
    private static final String FILE = "file";

    private FileReferences() {}

    /** The file that a path in another file leads to. Empty if the text is no path. */
    public static Optional<Path> resolve(Path holder, @Nullable String reference) {
        try {
            return reference == null || reference.isBlank()
                    ? Optional.empty()
                    : Optional.of(holder.toAbsolutePath()
                            .resolveSibling(reference.strip())
                            .normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /**
     * Keeps the paths in a model leading to the same files, and returns whether any had to change.
     *
     * @param from where the model's file was
     * @param to where it is now
     * @param moved gives the present place of any other file
     */
    public static boolean follow(EObject root, Path from, Path to, UnaryOperator<Path> moved) {
        // A path that led nowhere may be the very reason for the move.
        return rewrite(root, from, to, moved, (unchanged, target) -> Files.exists(target) || !Files.exists(unchanged));
    }

    /** @param wanted is given where a path leads if it stays, and the file that it stood for */
    private static boolean rewrite(
            EObject root, Path from, Path to, UnaryOperator<Path> moved, BiPredicate<Path, Path> wanted) {
        boolean changed = false;
        for (EObject part : (Iterable<EObject>) root::eAllContents) {
            String reference = part instanceof Data data
                    ? data.getFile()
                    : part instanceof Candidate member ? member.getFile() : null;
            Optional<Path> before = resolve(from, reference);
            if (reference == null || before.isEmpty()) {
                continue;
            }
            Path target = moved.apply(before.get());
            Path unchanged = resolve(to, reference).orElseThrow();
            if (unchanged.equals(target) || !wanted.test(unchanged, target)) {
                continue;
            }
            Edits.DIRECT.set(
                    part,
                    FILE,
                    Path.of(reference.strip()).isAbsolute()
                            ? target.toString()
                            : Comparisons.relative(target, to.toAbsolutePath().getParent()));
            if (part instanceof Candidate member
                    && WorkspaceFiles.title(before.get()).equals(member.getLabel())) {
                member.setLabel(WorkspaceFiles.title(target));
            }
            changed = true;
        }
        return changed;
    }

    /** The content of a file with its paths brought up to date. Empty if none had to change, or if it is no model. */
    public static Optional<byte[]> follow(byte[] content, Path from, Path to, UnaryOperator<Path> moved) {
        return change(content, to, root -> follow(root, from, to, moved));
    }

    /** The content of a copy, in which each path that leads nowhere leads where the original's does. Empty if there is none. */
    static Optional<byte[]> followCopy(byte[] content, Path original, Path copy) {
        return change(
                content,
                copy,
                root -> rewrite(
                        root,
                        original,
                        copy,
                        UnaryOperator.identity(),
                        (unchanged, target) -> Files.exists(target) && !Files.exists(unchanged)));
    }

    private static Optional<byte[]> change(byte[] content, Path to, Predicate<EObject> changes) {
        try {
            ModelFile file = ModelFile.read(to.toString(), content, Leaven.ENGINE.catalog());
            return changes.test(file.root()) ? Optional.of(file.bytes()) : Optional.empty();
        } catch (ProblemException | RunException e) {
            return Optional.empty();
        }
    }

    /** The text of a design for a copy in another place. */
    public static String copy(String text, Path from, Path to) {
        ModelFile file = ModelFile.parse(from.toString(), text, Leaven.ENGINE.catalog());
        return follow(file.root(), from, to, UnaryOperator.identity()) ? file.text() : text;
    }

    /** As {@link #copy}, with its own copies of the influents' tables, so that it gives the same run when those change. */
    public static String pin(String text, Path from, IFile to) throws CoreException {
        Path path = WorkspaceFiles.path(to);
        ModelFile file = ModelFile.parse(from.toString(), text, Leaven.ENGINE.catalog());
        List<Data> copies = TableCopies.tablesOf(
                WorkspaceFiles.copyTables(file, to).design().root());
        follow(file.root(), from, path, UnaryOperator.identity());
        List<Data> tables = TableCopies.tablesOf(file.root());
        IntStream.range(0, tables.size())
                .forEach(i -> tables.get(i).setFile(copies.get(i).getFile()));
        return file.text();
    }
}
