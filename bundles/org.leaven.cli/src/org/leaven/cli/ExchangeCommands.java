package org.leaven.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.engine.Engine;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.engine.organism.OrganismChoices;
import org.leaven.engine.organism.OrganismImport;
import org.leaven.engine.resource.XmlSchema;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.TableCopies;
import org.leaven.model.io.UserFiles;
import picocli.CommandLine;

/** The commands that connect Leaven's files with other programs. */
final class ExchangeCommands {
    private ExchangeCommands() {}

    /** A command that makes one file. */
    abstract static class WritingCommand extends BuiltInCommand {
        @CommandLine.Option(names = "--force", order = 10, description = "Replaces the file if it exists.")
        private boolean force;

        abstract Path target();

        /** Returns the warnings. */
        abstract List<String> write(Engine engine);

        @Override
        int execute(Terminal terminal) {
            if (Files.exists(target(), LinkOption.NOFOLLOW_LINKS) && !force) {
                throw new ProblemException(
                        Place.of(target().toString()),
                        "The file exists.",
                        "Choose another name, or add --force to replace it.");
            }
            List<String> warnings = write(terminal.engine());
            warnings.forEach(terminal::warn);
            terminal.print(
                    () -> Findings.map("file", target().toString(), "warnings", warnings),
                    page -> page.line("Wrote " + target()));
            return 0;
        }
    }

    @CommandLine.Command(description = "Makes a design or an organism from another program's model.")
    public static final class ImportCommand extends WritingCommand {
        @CommandLine.Parameters(
                index = "0",
                paramLabel = "MODEL",
                description = "In a format that 'leaven list' has an importer for.")
        private Path source = Path.of("");

        @CommandLine.Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "DESIGN",
                description = "The .leaven file to make.")
        private Path target = Path.of("");

        @CommandLine.Option(
                names = "--unit",
                order = 1,
                paramLabel = "OF=UNIT",
                description = "Replaces a unit of the file: that of time, substance, volume or an id. It repeats.")
        private List<String> units = new ArrayList<>();

        @CommandLine.Mixin
        private OrganismOptions organism = new OrganismOptions();

        @CommandLine.Option(
                names = "--format",
                paramLabel = "ID",
                description = "The importer (default: by the content).")
        private String format = "";

        @Override
        Path target() {
            return target;
        }

        @Override
        int execute(Terminal terminal) {
            if (organism.proposes) {
                propose(terminal);
                return 0;
            } else if (target.toString().isEmpty()) {
                throw new ProblemException(
                        Place.of("import"),
                        "The file to make is missing.",
                        "Name it after the model, as in: leaven import model.xml model.leaven");
            }
            return super.execute(terminal);
        }

        private Map<String, String> units() {
            Map<String, String> all = new LinkedHashMap<>();
            units.stream().map(one -> DataOptions.sides("--unit", one)).forEach(sides -> all.put(sides[0], sides[1]));
            return all;
        }

        /** The choices are shown even if they give no organism, since the remedy is to change one. */
        private void propose(Terminal terminal) {
            OrganismImport model = OrganismImport.read(terminal.engine(), source, format, units());
            OrganismChoices choices = model.propose(organism.answers());
            if (!terminal.json()) {
                terminal.out().print(new TextPage().section("Choices", OrganismOptions.inWords(choices)));
                terminal.out().flush();
            }
            List<String> notes = model.make(organism.answers()).notes();
            terminal.print(
                    () -> Findings.map(
                            "choices",
                            Findings.map(
                                    "compartment",
                                    choices.compartment(),
                                    "biomass",
                                    choices.biomass(),
                                    "exchanged",
                                    choices.exchanged(),
                                    "oxygen",
                                    choices.oxygen(),
                                    "leaveOut",
                                    choices.leftOut()),
                            "warnings",
                            notes),
                    page -> notes.forEach(note -> page.line("").paragraph(note)));
        }

        @Override
        List<String> write(Engine engine) {
            Map<OrganismChoices.Question, List<String>> answers = organism.answers();
            ModelExchange.Import imported = organism.wanted
                    ? OrganismImport.read(engine, source, format, units()).make(answers)
                    : ModelExchange.read(engine, source, format, units());
            TableCopies copies = TableCopies.make(imported.file(), target);
            copies.design().save(target);
            return Stream.concat(imported.notes().stream(), copies.notes().stream())
                    .toList();
        }
    }

    @CommandLine.Command(description = "Writes a design in another program's format.")
    public static final class ExportCommand extends WritingCommand {
        @CommandLine.Parameters(index = "0", paramLabel = "DESIGN", description = "A .leaven file.")
        private Path source = Path.of("");

        @CommandLine.Parameters(index = "1", paramLabel = "MODEL", description = "The file to make.")
        private Path target = Path.of("");

        @CommandLine.Option(
                names = "--format",
                paramLabel = "ID",
                description = "The exporter (default: by the extension).")
        private String format = "";

        @Override
        Path target() {
            return target;
        }

        @Override
        List<String> write(Engine engine) {
            return ModelExchange.write(engine, ModelFile.read(source, engine.catalog()), target, format);
        }
    }

    @CommandLine.Command(
            description = "Writes an XML Schema of design files, with the installed reactors, for text editors.")
    public static final class SchemaCommand extends WritingCommand {
        @CommandLine.Parameters(
                arity = "0..1",
                paramLabel = "FILE",
                description = "The file to make (default: leaven.xsd).")
        private Path target = Path.of("leaven.xsd");

        @Override
        Path target() {
            return target;
        }

        @Override
        List<String> write(Engine engine) {
            UserFiles.write(target, XmlSchema.of(engine.catalog()));
            return List.of();
        }
    }
}
