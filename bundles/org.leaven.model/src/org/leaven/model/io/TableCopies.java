package org.leaven.model.io;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Influent;
import org.leaven.model.check.ProblemException;

/**
 * The tables of a design's influents, copied for a file in another folder. No file is ever replaced: one with the same
 * content is used, and beside a different one the copy gets a number.
 *
 * @param design with the paths of the copies; it is not yet saved
 * @param written the tables that were not there yet
 * @param notes a sentence for each copy that got another name
 */
public record TableCopies(ModelFile design, List<Path> written, List<String> notes) {
    /** What follows the name of a table in that of the file with its credit and licence, which goes along. */
    private static final String LICENCE = ".license";

    /** The tables of a design's influents that name a file. */
    public static List<Data> tablesOf(EObject root) {
        return !(root instanceof Design design)
                ? List.of()
                : design.getNodes().stream()
                        .flatMap(node -> node instanceof Influent influent
                                ? Stream.ofNullable(influent.getData())
                                : Stream.<Data>empty())
                        .filter(data ->
                                data.getFile() != null && !data.getFile().isBlank())
                        .toList();
    }

    /**
     * Copies each table into the folder of the target, or to its own path below that.
     *
     * @throws ProblemException if a table cannot be read or written
     */
    public static TableCopies make(ModelFile design, Path target) {
        ModelFile moved = design.copy(DataFolder.beside(target.toString()));
        List<Path> written = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Data data : tablesOf(moved.root())) {
            String path = data.getFile().strip();
            byte[] content = design.folder().read(path);
            if (isOutside(path)
                    && Path.of(design.name())
                            .toAbsolutePath()
                            .resolveSibling(".")
                            .equals(target.toAbsolutePath().resolveSibling("."))) {
                continue;
            }
            String wanted = isOutside(path) ? Path.of(path).getFileName().toString() : path;
            String free = freePath(wanted, content, target);
            Path copy = target.resolveSibling(free);
            if (!Files.exists(copy)) {
                UserFiles.write(copy, content);
                written.add(copy);
                licence(design, path).ifPresent(text -> writeIfAbsent(target.resolveSibling(free + LICENCE), text));
            }
            if (!free.equals(wanted)) {
                notes.add(target.resolveSibling(wanted) + " is another table, so the design reads " + copy + ".");
            }
            if (!free.equals(path)) {
                data.setFile(free);
            }
        }
        return new TableCopies(moved, List.copyOf(written), List.copyOf(notes));
    }

    private static boolean isOutside(String path) {
        return Path.of(path).getRoot() != null || Path.of(path).normalize().startsWith("..");
    }

    private static String freePath(String wanted, byte[] content, Path target) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? wanted : wanted.replaceFirst("(\\.[^./]*)?$", "-" + number + "$1"))
                .filter(path -> !Files.exists(target.resolveSibling(path), LinkOption.NOFOLLOW_LINKS)
                        || holds(target.resolveSibling(path), content))
                .findFirst()
                .orElseThrow();
    }

    private static boolean holds(Path file, byte[] content) {
        return Files.isRegularFile(file)
                && file.toFile().length() == content.length
                && Arrays.equals(UserFiles.read(file, DataFolder.LARGEST), content);
    }

    private static Optional<byte[]> licence(ModelFile design, String path) {
        try {
            return Optional.of(design.folder().read(path + LICENCE));
        } catch (ProblemException e) {
            return Optional.empty();
        }
    }

    private static void writeIfAbsent(Path file, byte[] content) {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            UserFiles.write(file, content);
        }
    }
}
