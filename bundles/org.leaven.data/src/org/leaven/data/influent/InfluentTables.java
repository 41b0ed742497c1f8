package org.leaven.data.influent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.data.read.LabSheet;
import org.leaven.formula.InputException;
import org.leaven.model.Data;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.TableSource;

/** Reads influent tables as lab tables. It keeps the latest by content, since an editor checks a design at each key. */
public final class InfluentTables implements TableSource {
    /** Enough for the influents of the designs in a comparison. */
    private static final int KEPT = 8;

    /** Each gives a table, or throws the problems that it has. The one that was used last comes last. */
    private final SequencedMap<String, Supplier<Table>> latest = new LinkedHashMap<>();

    @Override
    public synchronized Table read(String name, byte[] content, Data options, List<Target> targets) {
        String key = List.of(name, UUID.nameUUIDFromBytes(content), attributes(options), targets)
                .toString();
        Supplier<Table> outcome = latest.containsKey(key) ? latest.get(key) : outcome(name, content, options, targets);
        latest.putLast(key, outcome);
        if (latest.size() > KEPT) {
            latest.pollFirstEntry();
        }
        return outcome.get();
    }

    private static List<Object> attributes(EObject object) {
        return Stream.<Object>concat(
                        object.eClass().getEAllAttributes().stream()
                                .filter(object::eIsSet)
                                .map(attribute -> attribute.getName() + "=\"" + object.eGet(attribute) + "\""),
                        object.eContents().stream().map(InfluentTables::attributes))
                .toList();
    }

    /** Readers take files. A copy also serves a table in a bundle, and one that changes while it is read. */
    private static Supplier<Table> outcome(String name, byte[] content, Data options, List<Target> targets) {
        try {
            Path copy = Files.createTempFile("leaven-table", "");
            try {
                Files.write(copy, content);
                return parse(name, copy, options, targets);
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            throw new ProblemException(
                    Place.of(name),
                    "It cannot be copied to the folder for temporary files: " + e.getMessage() + ".",
                    "Check the permissions and the free space of " + System.getProperty("java.io.tmpdir") + ".");
        }
    }

    private static Supplier<Table> parse(String name, Path file, Data options, List<Target> targets) {
        try {
            Table table = new InfluentColumns(name, LabSheet.read(file, options), options, targets).read();
            Table worded = new Table(table.columns(), forDesign(name, table.notes()));
            return () -> worded;
        } catch (ProblemException e) {
            return refusal(forDesign(name, e.problems()));
        } catch (InputException e) {
            return refusal(List.of(new Problem(Place.of(name), e.reason(), e.remedy())));
        }
    }

    private static Supplier<Table> refusal(List<Problem> problems) {
        return () -> {
            throw new ProblemException(problems);
        };
    }

    private static List<Problem> forDesign(String name, List<Problem> problems) {
        return problems.stream()
                .map(one -> new Problem(
                        new Place(name, one.place().line(), ""), asAttributes(one.cause()), asAttributes(one.remedy())))
                .toList();
    }

    /** The reader names the options of the command line, which a design has as attributes. */
    private static String asAttributes(String text) {
        return text.replace(" In a design, that is the unit of the column's mapping.", "")
                .replaceAll("--map \"([^\"]*)=([^\"=]*)\"", "<mapping column=\"$1\" use=\"$2\"/>")
                .replaceAll("--(unit|blank|dilution) \"([^\"]*)=([^\"=]*)\"", "<mapping column=\"$2\" $1=\"$3\"/>")
                .replaceAll("--(decimal|dates) (point|comma|dmy|mdy)\\b", "$1=\"$2\"")
                .replaceAll("--([a-z]+) (\"[^\"]*\")", "$1=$2")
                .replaceAll("(^|\\. )--([a-z]+)", "$1The attribute '$2'")
                .replaceAll("(?<= )--([a-z]+)", "the attribute '$1'");
    }
}
