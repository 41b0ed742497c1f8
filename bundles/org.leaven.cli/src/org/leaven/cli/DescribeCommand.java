package org.leaven.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leaven.engine.Catalog;
import org.leaven.engine.Contribution;
import org.leaven.engine.Engine;
import org.leaven.engine.IntegratorExtension;
import org.leaven.engine.LibraryEntry;
import org.leaven.formula.Spelling;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import picocli.CommandLine;

/** {@code leaven describe}. */
@CommandLine.Command(
        description = "Shows the parameters, equations and results of a file, or of anything that 'list' shows.")
public final class DescribeCommand extends BuiltInCommand {
    @CommandLine.Parameters(
            paramLabel = "ID-OR-FILE",
            description = "A .leaven file, a model that can be imported, or an id from 'leaven list'.")
    private String subject = "";

    @CommandLine.Mixin
    private Overrides overrides = new Overrides();

    @Override
    int execute(Terminal terminal) {
        Description description = describe(terminal);
        terminal.print(description::json, description::text);
        return 0;
    }

    private Description describe(Terminal terminal) {
        Engine engine = terminal.engine();
        Catalog catalog = engine.catalog();
        Place place = Place.of(subject);
        if (Files.isRegularFile(Path.of(subject)) || subject.contains("/") || subject.endsWith(".leaven")) {
            return of(engine, DesignInput.read(engine, Path.of(subject), terminal::warn));
        } else if (catalog.types().contains(subject)) {
            return Description.ofReactor(engine, catalog.reactor(subject, place));
        }
        List<String> ids = new ArrayList<>(catalog.types());
        for (IntegratorExtension integrator : catalog.integrators()) {
            if (integrator.id().equals(subject)) {
                return Description.ofText(subject, integrator.label());
            }
        }
        for (Contribution.Point point : Contribution.Point.values()) {
            if (catalog.findEntry(subject).isEmpty()
                    && catalog.contributions(point).get(subject) instanceof Contribution found) {
                return Description.ofContribution(point, found);
            }
        }
        Arrays.stream(LibraryEntry.Kind.values())
                .flatMap(kind -> catalog.library(kind).stream())
                .forEach(entry -> ids.add(entry.id()));
        return of(
                engine,
                catalog.findEntry(subject)
                        .orElseThrow(() -> new ProblemException(
                                place,
                                "There is no such file, and nothing installed has this id.",
                                Spelling.remedy(subject, ids)))
                        .read(catalog));
    }

    private Description of(Engine engine, ModelFile file) {
        return Description.ofFile(engine, file, overrides.apply(Snapshot.of(file)));
    }
}
