package org.leaven.engine.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.engine.Catalog;
import org.leaven.engine.Contribution;
import org.leaven.engine.Engine;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.DataFolder;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.TableCopies;
import org.leaven.model.io.UserFiles;
import org.leaven.model.snapshot.Snapshot;

/** Imports and exports through the installed formats. */
public final class ModelExchange {
    private static final int START = 1 << 16;

    private ModelExchange() {}

    /** A file that has been imported and found valid, but is not yet saved. */
    public record Import(ModelFile file, List<String> notes) {}

    /**
     * @param format the id of an importer; empty for the first that recognises the file
     * @throws ProblemException if none does, or the file is faulty
     */
    public static Import read(Engine engine, Path source, String format) {
        return read(engine, source, format, Map.of());
    }

    /** As {@link #read(Engine, Path, String)}, with units in place of those that the file states or lacks. */
    public static Import read(Engine engine, Path source, String format, Map<String, String> units) {
        units.forEach((of, unit) -> {
            try {
                Unit.parse(unit);
            } catch (InputException e) {
                throw new ProblemException(Place.of("The unit of " + of), e.reason(), e.remedy());
            }
        });
        return check(
                engine,
                source,
                ask(engine, source, format, importer -> importer.read(source, engine.catalog(), units)));
    }

    /** The importer's {@link ModelImporter#missingUnits proposals} for the units that a file lacks. */
    public static Map<String, String> missingUnits(Engine engine, Path source, String format) {
        return ask(engine, source, format, importer -> importer.missingUnits(source));
    }

    private interface Question<T> {
        T put(ModelImporter importer) throws IOException;
    }

    private static <T> T ask(Engine engine, Path source, String format, Question<T> question) {
        Catalog catalog = engine.catalog();
        Place place = Place.of(source.toString());
        if (Files.isRegularFile(source) && source.toFile().length() == 0) {
            throw new ProblemException(place, "The file is empty.", "Save or download the model again.");
        }
        Contribution importer = format.isEmpty()
                ? recognise(catalog, source)
                : catalog.contribution(Contribution.Point.IMPORTERS, format, place);
        return importer.call(() -> {
            try {
                return question.put(importer.create(ModelImporter.class));
            } catch (InputException e) {
                throw new ProblemException(place, e.reason(), e.remedy());
            } catch (IOException e) {
                throw UserFiles.failure(source, "read", e);
            }
        });
    }

    /**
     * Makes a file of what was made from a source, and adds its warnings to the notes.
     *
     * @throws ProblemException if it is not valid
     */
    public static Import check(Engine engine, Path source, ModelImporter.Imported imported) {
        ModelFile file = asFile(engine.catalog(), source, imported);
        List<String> warnings = engine.check(Snapshot.of(file));
        return new Import(
                file,
                Stream.concat(imported.notes().stream(), warnings.stream()).toList());
    }

    /**
     * Imports a file for a caller that states its equations anyway, and so finds the problems and warnings of the design.
     *
     * @param notes is told of each of the importer's notes
     * @throws ProblemException if no importer recognises the file, or it is faulty
     */
    public static ModelFile readUnchecked(Engine engine, Path source, Consumer<String> notes) {
        ModelImporter.Imported imported = ask(engine, source, "", importer -> importer.read(source, engine.catalog()));
        imported.notes().forEach(notes);
        return asFile(engine.catalog(), source, imported);
    }

    private static ModelFile asFile(Catalog catalog, Path source, ModelImporter.Imported imported) {
        return ModelFile.parse(
                source + ", as imported",
                ModelFile.textOf(imported.root()),
                catalog,
                DataFolder.beside(source.toString()));
    }

    /** Whether an importer takes a file for its own. None is asked about a {@code .leaven} file. */
    public static boolean isForeign(Catalog catalog, Path file) {
        return !file.toString().endsWith(".leaven")
                && Files.isRegularFile(file)
                && importerOf(catalog, file).isPresent();
    }

    private static Contribution recognise(Catalog catalog, Path source) {
        return importerOf(catalog, source)
                .orElseThrow(() -> new ProblemException(
                        Place.of(source.toString()),
                        "No importer recognises this file.",
                        "Those installed read "
                                + inWords(catalog.contributions(Contribution.Point.IMPORTERS)
                                        .values()) + "."));
    }

    private static Optional<Contribution> importerOf(Catalog catalog, Path source) {
        try (InputStream in = Files.newInputStream(source)) {
            byte[] start = in.readNBytes(START);
            return catalog.contributions(Contribution.Point.IMPORTERS).values().stream()
                    .filter(one ->
                            one.call(() -> one.create(ModelImporter.class).recognises(start.clone())))
                    .findFirst();
        } catch (IOException e) {
            throw UserFiles.failure(source, "read", e);
        }
    }

    /**
     * Writes the target with the tables of its influents beside it, and returns the exporter's notes.
     *
     * @param format the id of an exporter; empty for the only one with the target's extension
     * @throws ProblemException if there is none, or the file is not valid
     */
    public static List<String> write(Engine engine, ModelFile file, Path target, String format) {
        Place place = Place.of(target.toString());
        Contribution exporter = format.isEmpty()
                ? byExtension(engine.catalog(), target)
                : engine.catalog().contribution(Contribution.Point.EXPORTERS, format, place);
        engine.check(Snapshot.of(file));
        TableCopies copies = TableCopies.make(file, target);
        ModelExporter.Exported exported = exporter.call(() -> {
            try {
                return exporter.create(ModelExporter.class).write(copies.design(), engine);
            } catch (InputException e) {
                throw new ProblemException(Place.of(file.name()), e.reason(), e.remedy());
            } catch (IOException e) {
                throw UserFiles.failure(target, "written", e);
            }
        });
        UserFiles.write(target, exported.content());
        return Stream.concat(exported.notes().stream(), copies.notes().stream()).toList();
    }

    private static Contribution byExtension(Catalog catalog, Path target) {
        Collection<Contribution> all =
                catalog.contributions(Contribution.Point.EXPORTERS).values();
        String name = target.toString().toLowerCase(Locale.ROOT);
        List<Contribution> fitting = all.stream()
                .filter(one -> name.endsWith("." + one.declared("extension")))
                .toList();
        if (fitting.size() != 1) {
            throw new ProblemException(
                    Place.of(target.toString()),
                    (fitting.isEmpty() ? "No exporter writes" : "Several exporters write")
                            + " files with this extension.",
                    "Choose a format, with --format on the command line: " + inWords(fitting.isEmpty() ? all : fitting)
                            + ".");
        }
        return fitting.getFirst();
    }

    private static String inWords(Collection<Contribution> formats) {
        return formats.stream()
                .map(one -> one.id() + " (" + one.label() + ", ." + one.declared("extension") + ")")
                .collect(Collectors.joining(", "));
    }
}
