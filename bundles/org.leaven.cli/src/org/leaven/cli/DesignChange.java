package org.leaven.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.leaven.data.Proposal;
import org.leaven.engine.Engine;
import org.leaven.model.Design;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;

/** Changes a design's file, but only if it is still valid afterwards. */
final class DesignChange {
    private DesignChange() {}

    /** Returns what the change returns. */
    static <T> T of(Engine engine, Path path, BiFunction<Design, Snapshot, T> change) {
        DesignInput.requireOwn(engine, path);
        ModelFile file = ModelFile.read(path, engine.catalog());
        Snapshot snapshot = Snapshot.of(file);
        engine.outline(snapshot);
        T outcome = change.apply((Design) file.root(), snapshot);
        engine.check(
                Snapshot.of(ModelFile.parse(path + ", as it would be", file.text(), engine.catalog(), file.folder())));
        file.save(path);
        return outcome;
    }

    /** Puts the findings' values into a design, and says which. */
    static void apply(Terminal terminal, Path path, List<Proposal> proposals) {
        if (proposals.isEmpty()) {
            throw new ProblemException(
                    Place.of(path.toString()),
                    "No result has a value that is well enough determined, so the design is unchanged.",
                    "Leave --into out to see the results with their notes, and check the ids in any --as.");
        }
        List<String> applied = of(terminal.engine(), path, (design, snapshot) -> {
            List<String> ids = Proposal.apply(proposals, design, snapshot, Edits.DIRECT);
            if (ids.isEmpty()) {
                throw new ProblemException(
                        Place.of(path.toString()),
                        "The design has no parameter for any of these results.",
                        "Name one for a result with --as \"RESULT=PARAMETER\".");
            }
            return ids;
        });
        terminal.err().println("Set " + String.join(", ", applied) + " in " + path);
        Engine engine = terminal.engine();
        for (Problem unused : engine.unusedInputs(engine.load(path))) {
            if (applied.stream().anyMatch(id -> unused.cause().startsWith("'" + id + "'"))) {
                terminal.warn(unused.cause());
            }
        }
    }
}
