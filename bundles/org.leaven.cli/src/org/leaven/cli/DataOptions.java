package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.read.ImportSettings;
import org.leaven.data.read.LabTable;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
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
            description = "Gives a column's unit, which may have a factor: \"OD600=0.4 g/L\". It repeats.")
    private List<String> units = new ArrayList<>();

    @CommandLine.Option(
            names = "--blank",
            order = 61,
            paramLabel = "\"COLUMN=BLANK\"",
            description = "Takes a number, or another column, from a column's readings. It repeats.")
    private List<String> blanks = new ArrayList<>();

    @CommandLine.Option(
            names = "--dilution",
            order = 61,
            paramLabel = "\"COLUMN=FACTOR\"",
            description = "Then multiplies them by a number, or by a column of dilutions. It repeats.")
    private List<String> dilutions = new ArrayList<>();

    @CommandLine.Option(
            names = "--where",
            order = 61,
            paramLabel = "\"COLUMN=TEXT\"",
            description =
                    "Takes only such rows; group=TEXT takes the columns under a label. It repeats, and all must hold.")
    private List<String> conditions = new ArrayList<>();

    @CommandLine.Option(
            names = "--settings",
            order = 63,
            paramLabel = "FILE",
            description = "Saved options for reading a table. Those given here take precedence.")
    private @Nullable Path settings;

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

    /** Only an experiment has samples. */
    private static Stream<EAttribute> attributes(CommandLine.Model.CommandSpec spec) {
        return LeavenPackage.Literals.DATA.getEAttributes().stream()
                .filter(attribute -> attribute != LeavenPackage.Literals.DATA__FILE
                        && attribute != LeavenPackage.Literals.DATA__WHERE)
                .filter(attribute -> attribute != LeavenPackage.Literals.DATA__SAMPLE_VOLUME
                        || spec.findOption("--experiment") != null);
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
        Data data =
                Optional.ofNullable(settings).map(ImportSettings::load).orElseGet(LeavenFactory.eINSTANCE::createData);
        data.setFile(file.toString());
        CommandLine.Model.CommandSpec spec = Objects.requireNonNull(command);
        attributes(spec).forEach(attribute -> {
            if (spec.findOption(option(attribute.getName())).getValue() instanceof String text) {
                data.eSet(attribute, text);
            }
        });
        data.setWhere(conditions.isEmpty() ? data.getWhere() : String.join("; ", conditions));
        uses.forEach(use -> map(data, "--map", use, "use"));
        units.forEach(unit -> map(data, "--unit", unit, "unit"));
        blanks.forEach(blank -> map(data, "--blank", blank, "blank"));
        dilutions.forEach(dilution -> map(data, "--dilution", dilution, "dilution"));
        return data;
    }

    /** With several files, a column's option applies to those that have the column. If none has, it is refused. */
    List<Data> describe(List<Path> files, List<String> roles) {
        Data alone = describe(Path.of(""));
        if (files.isEmpty()
                && (!roles.isEmpty()
                        || !conditions.isEmpty()
                        || !alone.getMappings().isEmpty()
                        || attributes(Objects.requireNonNull(command)).anyMatch(alone::eIsSet))) {
            throw new ProblemException(
                    Place.of("leaven fit"),
                    "Options for reading a table apply to the data files of the command, and there is none.",
                    "Name the file. For an experiment of the design, set them on its data there.");
        }
        List<Data> all = files.stream().map(this::describe).toList();
        all.forEach(data -> roles.forEach(role -> map(data, "--role", role, "role")));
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

    /** Sets an attribute of a column's one mapping. */
    private static void map(Data data, String option, String assignment, String attribute) {
        String[] sides = sides(option, assignment);
        if (data.getMappings().stream().noneMatch(one -> sides[0].equals(one.getColumn()))) {
            data.getMappings().add(LeavenFactory.eINSTANCE.createMapping());
            data.getMappings().getLast().setColumn(sides[0]);
        }
        data.getMappings().stream()
                .filter(one -> sides[0].equals(one.getColumn()))
                .forEach(one -> Edits.DIRECT.set(one, attribute, sides[1]));
    }

    LabTable read(Path file) {
        return LabTable.read(file, describe(file));
    }
}
