package org.leaven.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.engine.Engine;
import org.leaven.engine.exchange.ModelExchange;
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
        final int execute(Terminal terminal) {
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

    @CommandLine.Command(description = "Makes a design from another program's model.")
    public static final class ImportCommand extends WritingCommand {
        @CommandLine.Parameters(
                index = "0",
                paramLabel = "MODEL",
                description = "In a format that 'leaven list' has an importer for.")
        private Path source = Path.of("");

        @CommandLine.Parameters(index = "1", paramLabel = "DESIGN", description = "The .leaven file to make.")
        private Path target = Path.of("");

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
        List<String> write(Engine engine) {
            ModelExchange.Import imported = ModelExchange.read(engine, source, format);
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
