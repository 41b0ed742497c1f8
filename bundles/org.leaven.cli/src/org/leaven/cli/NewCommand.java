package org.leaven.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.engine.Catalog;
import org.leaven.engine.Composition;
import org.leaven.model.Design;
import org.leaven.model.Organism;
import org.leaven.model.Support;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.TableCopies;
import org.leaven.model.snapshot.Snapshot;
import picocli.CommandLine;

/** {@code leaven new}. */
@CommandLine.Command(
        description = "Makes a design from an example or a reactor's template, or copies an organism or a support.")
public final class NewCommand extends BuiltInCommand {
    @CommandLine.Parameters(index = "0", paramLabel = "ID", description = "An id from 'leaven list'.")
    private String id = "";

    @CommandLine.Parameters(index = "1", paramLabel = "FILE", description = "The file to make.")
    private Path file = Path.of("");

    @CommandLine.Option(
            names = "--organism",
            paramLabel = "ID-OR-FILE",
            description = "Uses this organism in place of the template's. It repeats.")
    private List<String> organisms = new ArrayList<>();

    @CommandLine.Option(
            names = "--support",
            paramLabel = "ID-OR-FILE",
            description = "Uses this support in place of the template's.")
    private @Nullable String support;

    @CommandLine.Option(names = "--force", description = "Replaces the file if it exists.")
    private boolean force;

    @Override
    int execute(Terminal terminal) {
        Catalog catalog = terminal.engine().catalog();
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !force) {
            throw new ProblemException(
                    Place.of(file.toString()),
                    "The file exists.",
                    "Choose another name, or add --force to replace it.");
        }
        ModelFile made = Composition.start(catalog, id, Place.of(id));
        String otherSupport = support;
        List<String> notes = new ArrayList<>();
        if (!organisms.isEmpty() || otherSupport != null) {
            if (!(made.root() instanceof Design design)) {
                throw new ProblemException(
                        Place.of(id), "Only a design takes organisms and a support.", "Name a reactor or an example.");
            }
            notes.addAll(Composition.recomposeWithNotes(
                    design,
                    organisms.stream()
                            .map(one -> Composition.part(catalog, Organism.class, one, Place.of("--organism")))
                            .toList(),
                    otherSupport == null
                            ? null
                            : Composition.part(catalog, Support.class, otherSupport, Place.of("--support"))));
        }
        notes.addAll(terminal.engine()
                .check(Snapshot.of(ModelFile.parse("the new design", made.text(), catalog, made.folder()))));
        TableCopies copies = TableCopies.make(made, file);
        copies.design().save(file);
        notes.addAll(copies.notes());
        notes.forEach(terminal::warn);
        terminal.print(
                () -> Findings.map(
                        "file",
                        file.toString(),
                        "tables",
                        copies.written().stream().map(Path::toString).toList(),
                        "warnings",
                        notes),
                page -> page.line("Made " + file
                        + copies.written().stream()
                                .map(table -> " and " + table)
                                .collect(Collectors.joining()) + "."
                        + (made.root() instanceof Design ? " Next: leaven run " + file : "")));
        return 0;
    }
}
