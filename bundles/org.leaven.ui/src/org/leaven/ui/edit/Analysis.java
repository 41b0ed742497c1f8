package org.leaven.ui.edit;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.RunException;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;
import org.leaven.model.Experiment;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.names.IdTable;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.Studies;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;

/**
 * What validation found in the bytes that saving would write. The workbench checks and runs those, never its own
 * objects, so it cannot differ from the command line.
 *
 * @param problems as the command line words them
 * @param snapshot empty if the file itself has problems
 * @param outline empty unless it is a design that its reactor accepts
 * @param unused the inputs that have no effect
 * @param ignored by the path of its attribute, why the reactor leaves a setting aside
 * @param reactorResults the ids of the series and metrics that are the reactor's own
 * @param words each problem and unused input as the forms word it
 */
public record Analysis(
        String text,
        List<Problem> problems,
        Optional<Snapshot> snapshot,
        Optional<Outline> outline,
        List<Problem> unused,
        Map<String, String> ignored,
        Set<String> reactorResults,
        Map<Problem, String> words) {
    public static final Analysis NONE = new Analysis("", List.of(), Optional.empty(), Optional.empty());

    /** For a text that is no design that could run. */
    private Analysis(String text, List<Problem> problems, Optional<Snapshot> snapshot, Optional<EObject> root) {
        this(
                text,
                problems,
                snapshot,
                Optional.empty(),
                List.of(),
                Map.of(),
                Set.of(),
                worded(problems.stream(), root));
    }

    /** @param path of the file, from which those of its tables start */
    static Analysis of(Path path, String text, byte[] bytes) {
        Optional<Snapshot> snapshot = Optional.empty();
        Optional<EObject> root = Optional.empty();
        try {
            ModelFile file = ModelFile.read(path.toString(), bytes, Leaven.ENGINE.catalog());
            root = Optional.of(file.root());
            snapshot = Optional.of(Snapshot.of(file));
            return snapshot.get().reactor().isEmpty()
                    ? new Analysis(text, List.of(), snapshot, root)
                    : ofDesign(text, file, snapshot.get());
        } catch (ProblemException e) {
            return new Analysis(text, e.problems(), snapshot, root);
        } catch (RunException e) {
            return new Analysis(
                    text,
                    List.of(new Problem(Place.of(path.toString()), String.valueOf(e.getMessage()), "")),
                    snapshot,
                    root);
        }
    }

    private static Analysis ofDesign(String text, ModelFile file, Snapshot design) {
        Outline outline = Leaven.ENGINE.outline(design);
        List<Problem> unused = Leaven.ENGINE.unusedInputs(design);
        List<Problem> problems = Stream.concat(missingTables(file), Studies.check(Leaven.ENGINE, file).stream())
                .toList();
        Optional<EObject> root = Optional.of(file.root());
        List<String> results = Stream.concat(outline.allSeries().stream(), outline.metrics().stream())
                .map(Output::id)
                .toList();
        Map<String, String> ignored = new HashMap<>();
        Leaven.ENGINE.ignoredInputs(design).forEach((key, reason) -> {
            Place place = design.settings().get(key).place();
            ignored.put(place.path(), FormWords.of(new Problem(place, "No effect: " + reason + ".", ""), root));
        });
        return new Analysis(
                text,
                problems,
                Optional.of(design),
                Optional.of(outline),
                unused,
                ignored,
                IdTable.reactorResults(file.root(), results),
                worded(Stream.concat(problems.stream(), unused.stream()), root));
    }

    /** Reading the tables of experiments would take too long after each key. */
    private static Stream<Problem> missingTables(ModelFile file) {
        File folder = new File(file.name()).getParentFile();
        return Parts.within(file.root())
                .filter(part -> part instanceof Data && part.eContainer() instanceof Experiment)
                .filter(table -> {
                    File named = new File(Parts.text(table, "file"));
                    return !(named.isAbsolute() ? named : new File(folder, named.getPath())).isFile();
                })
                .map(table -> new Problem(
                        file.place(table, "file"),
                        "There is no file " + Spelling.quote(Parts.text(table, "file")) + ".",
                        "Give its path from the folder of the design."));
    }

    private static Map<Problem, String> worded(Stream<Problem> problems, Optional<EObject> root) {
        return problems.distinct()
                .collect(Collectors.toMap(problem -> problem, problem -> FormWords.of(problem, root)));
    }

    /** Stands for a check that came to no end, so that the findings about an earlier text do not pass for this one's. */
    static Analysis failed(String name, String text, String why) {
        Problem problem = new Problem(Place.of(name), "The file was not checked. " + why, "Any edit checks it again.");
        return new Analysis(text, List.of(problem), Optional.empty(), Optional.empty());
    }

    /** The messages of the problems whose paths pass a test, one to a line. */
    public String messages(Predicate<String> path) {
        return lines(problems, path);
    }

    /** As {@link #messages}, for the inputs that have no effect. */
    public String cautions(Predicate<String> path) {
        return lines(unused, path);
    }

    private String lines(List<Problem> some, Predicate<String> path) {
        return some.stream()
                .filter(problem -> path.test(problem.place().path()))
                .map(words::get)
                .collect(Collectors.joining("\n"));
    }
}
