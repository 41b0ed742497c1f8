package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.read.LabTable;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Mapping;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import picocli.CommandLine;

/** The options that say how a table is read. */
final class DataOptions {
    @CommandLine.Option(
            names = "--map",
            order = 60,
            paramLabel = "\"COLUMN=USE\"",
            description = "Says what a column holds; - ignores it. COLUMN may be #3. It repeats.")
    private List<String> uses = new ArrayList<>();

    @CommandLine.Option(
            names = "--unit",
            order = 61,
            paramLabel = "\"COLUMN=UNIT\"",
            description = "Gives a column's unit. It repeats.")
    private List<String> units = new ArrayList<>();

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandLine.Model.@Nullable CommandSpec command;

    /** Adds an option for each attribute of {@link Data} but the file, as the metamodel declares it. */
    static void declare(CommandLine.Model.CommandSpec spec) {
        attributes()
                .map(Declaration::of)
                .forEach(one -> spec.addOption(CommandLine.Model.OptionSpec.builder("--" + one.id())
                        .type(String.class)
                        .order(62)
                        .paramLabel(
                                one.choices().isEmpty()
                                        ? "TEXT"
                                        : String.join(
                                                "|",
                                                one.choices()
                                                        .subList(
                                                                1, one.choices().size())))
                        .description(one.label() + ". " + one.help())
                        .build()));
    }

    private static Stream<EAttribute> attributes() {
        return LeavenPackage.Literals.DATA.getEAttributes().stream()
                .filter(attribute -> attribute != LeavenPackage.Literals.DATA__FILE);
    }

    /** Splits at the last '=', since a column's name may hold one. */
    static String[] sides(String option, String assignment) {
        int mark = assignment.lastIndexOf('=');
        if (mark <= 0) {
            throw new ProblemException(
                    Place.of(option + " " + Spelling.quote(assignment)),
                    "It has no '='.",
                    "Write NAME=VALUE, in quotes.");
        }
        return new String[] {
            assignment.substring(0, mark).strip(),
            assignment.substring(mark + 1).strip()
        };
    }

    Data describe(Path file) {
        Data data = LeavenFactory.eINSTANCE.createData();
        data.setFile(file.toString());
        attributes()
                .forEach(attribute -> data.eSet(
                        attribute,
                        Objects.requireNonNull(command)
                                .findOption(attribute.getName())
                                .getValue()));
        uses.forEach(use -> data.getMappings().add(mapping("--map", use, "use")));
        units.forEach(unit -> data.getMappings().add(mapping("--unit", unit, "unit")));
        return data;
    }

    private static Mapping mapping(String option, String assignment, String attribute) {
        Mapping mapping = LeavenFactory.eINSTANCE.createMapping();
        mapping.setColumn(sides(option, assignment)[0]);
        Edits.DIRECT.set(mapping, attribute, sides(option, assignment)[1]);
        return mapping;
    }

    LabTable read(Path file) {
        return LabTable.read(file, describe(file));
    }
}
