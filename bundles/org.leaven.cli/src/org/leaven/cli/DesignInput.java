package org.leaven.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.leaven.engine.Engine;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;

/** The file that a command works on: one of Leaven's own, or another program's model as if it had been imported. */
final class DesignInput {
    private DesignInput() {}

    /** @param notes is told of each thing that an import has left out or guessed */
    static ModelFile read(Engine engine, Path file, Consumer<String> notes) {
        if (Files.notExists(file) && engine.catalog().findEntry(file.toString()).isPresent()) {
            throw new ProblemException(
                    Place.of(file.toString()),
                    "This is an id from the library, not a file.",
                    "Make a file of it with 'leaven new " + file + " " + file + ".leaven'.");
        }
        return ModelExchange.isForeign(engine.catalog(), file)
                ? ModelExchange.readUnchecked(engine, file, notes)
                : ModelFile.read(file, engine.catalog());
    }

    /** @throws ProblemException if the file is another program's model, which a command must never replace */
    static void requireOwn(Engine engine, Path file) {
        if (ModelExchange.isForeign(engine.catalog(), file)) {
            String design = file.toString().replaceFirst("\\.\\w+$", "") + ".leaven";
            throw new ProblemException(
                    Place.of(file.toString()),
                    "This is another program's model, and nothing can be saved in it.",
                    "Make a design of it with 'leaven import " + file + " " + design + "', and use that.");
        }
    }
}
