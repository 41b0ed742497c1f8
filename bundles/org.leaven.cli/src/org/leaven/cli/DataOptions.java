package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
        attributes(spec)
                .map(Declaration::of)
                .forEach(one -> spec.addOption(CommandLine.Model.OptionSpec.builder(option(one.id()))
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

    /** Only a fit runs the design, and can take its samples. */
    private static Stream<EAttribute> attributes(CommandLine.Model.CommandSpec spec) {
        return LeavenPackage.Literals.DATA.getEAttributes().stream()
                .filter(attribute -> attribute != LeavenPackage.Literals.DATA__FILE)
                .filter(attribute ->
                        attribute != LeavenPackage.Literals.DATA__SAMPLE_VOLUME || spec.findOption("--free") != null);
    }

    private static String option(String attribute) {
        return "--" + attribute.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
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
        CommandLine.Model.CommandSpec spec = Objects.requireNonNull(command);
        attributes(spec)
                .forEach(attribute -> data.eSet(
                        attribute, spec.findOption(option(attribute.getName())).getValue()));
        uses.forEach(use -> data.getMappings().add(mapping("--map", use, "use")));
        units.forEach(unit -> data.getMappings().add(mapping("--unit", unit, "unit")));
        return data;
    }

    /** With several files, a column's option applies to those that have the column. If none has, it is refused. */
    List<Data> describe(List<Path> files, List<String> roles) {
        Data alone = describe(Path.of(""));
        if (files.isEmpty()
                && (!roles.isEmpty()
                        || !alone.getMappings().isEmpty()
                        || attributes(Objects.requireNonNull(command)).anyMatch(alone::eIsSet))) {
            throw new ProblemException(
                    Place.of("leaven fit"),
                    "Options for reading a table apply to the data files of the command, and there is none.",
                    "Name the file. For an experiment of the design, set them on its data there.");
        }
        List<Data> all = files.stream().map(this::describe).toList();
        all.forEach(data -> roles.forEach(role -> data.getMappings().add(mapping("--role", role, "role"))));
        if (all.size() < 2 || all.getFirst().getMappings().isEmpty()) {
            return all;
        }
        List<LabTable> tables = all.stream().map(DataOptions::unmapped).toList();
        for (int i = 0; i < all.size(); i++) {
            LabTable own = tables.get(i);
            all.get(i)
                    .getMappings()
                    .removeIf(one -> !own.hasColumn(one.getColumn())
                            && tables.stream().anyMatch(table -> table.hasColumn(one.getColumn())));
        }
        return all;
    }

    private static LabTable unmapped(Data data) {
        Data plain = EcoreUtil.copy(data);
        plain.getMappings().clear();
        return LabTable.read(Path.of(data.getFile()), plain);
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
