package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.assay.Assay;
import org.leaven.assay.InstalledAssay;
import org.leaven.data.Findings;
import org.leaven.data.Proposal;
import org.leaven.data.Table;
import org.leaven.engine.Progress;
import org.leaven.formula.Spelling;
import org.leaven.model.Fit;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Study;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import picocli.CommandLine;

/** The commands that read lab data. */
final class LabCommands {
    private LabCommands() {}

    @CommandLine.Command(
            description =
                    "Fits parameters or initial values to data files or, without any, to the design's experiments or its own measurements.")
    public static final class FitCommand extends StudyCommand {
        private static final Pattern IN_EXPERIMENT = Pattern.compile("([1-9]\\d{0,2}):(.*)");

        @CommandLine.Parameters(index = "1..*", paramLabel = "DATA", description = "One table for each experiment.")
        private List<Path> files = new ArrayList<>();

        @CommandLine.Option(
                names = "--free",
                split = ",",
                paramLabel = "ID",
                description = "What to fit: ID, ID=LOW..HIGH, or ID@2 or ID@NAME for one experiment alone.")
        private List<String> free = new ArrayList<>();

        @CommandLine.Option(
                names = "--set-in",
                paramLabel = "\"N:ID=VALUE\"",
                description = "A value in experiment N alone. It repeats.")
        private List<String> conditions = new ArrayList<>();

        @CommandLine.Option(
                names = "--weight",
                paramLabel = "none|scale|relative|deviation",
                description = "What residuals are divided by (default: none).")
        private @Nullable String weight;

        @CommandLine.Option(
                names = "--starts",
                paramLabel = "N",
                description = "Fits from different points (default: 4).")
        private @Nullable String starts;

        @CommandLine.Option(
                names = "--samples",
                paramLabel = "SIDE",
                description =
                        "Whether a sample at the time of a dose is before it (default) or after it. Two rows at such"
                                + " a time are before and after, unless SIDE is all-before or all-after.")
        private @Nullable String samples;

        @CommandLine.Option(
                names = "--experiment",
                paramLabel = "NAME",
                description =
                        "One of the design's experiments; without it and without DATA, all are fitted. It repeats.")
        private List<String> experiments = new ArrayList<>();

        @CommandLine.Option(
                names = "--role",
                order = 61,
                paramLabel = "\"COLUMN=ROLE\"",
                description =
                        "Takes a column as an input in steps or ramps, as the volumes of samples, or as a measurement. It repeats.")
        private List<String> roles = new ArrayList<>();

        @CommandLine.Option(names = "--profile", description = "Adds profile likelihoods.")
        private boolean profile;

        @CommandLine.Option(names = "--apply", description = "Writes the estimates into the design, marked as fitted.")
        private boolean apply;

        @CommandLine.Mixin
        private DataOptions options = new DataOptions();

        @Override
        Study describe() {
            Fit fit = LeavenFactory.eINSTANCE.createFit();
            fit.getVariations().addAll(variations(free));
            fit.getData().addAll(options.describe(files, roles));
            fit.setExperiments(joined(experiments));
            fit.setWeight(weight);
            fit.setSamples(samples);
            fit.setStarts(starts);
            fit.setProfile(profile ? "true" : null);
            for (String option : conditions) {
                Matcher parts = IN_EXPERIMENT.matcher(option);
                if (!parts.matches() || Integer.parseInt(parts.group(1)) > files.size()) {
                    throw new ProblemException(
                            Place.of("--set-in " + Spelling.quote(option)),
                            "It names no data file of this command.",
                            files.isEmpty()
                                    ? "An experiment of the design has its values as conditions there."
                                    : "Write it like \"2:initialLactose=40 g/L\".");
                }
                fit.getData()
                        .get(Integer.parseInt(parts.group(1)) - 1)
                        .getConditions()
                        .add(Overrides.condition(parts.group(2)));
            }
            return fit;
        }

        @Override
        boolean changesDesign() {
            return apply;
        }

        @Override
        void conclude(Terminal terminal, Path design, Findings findings, List<String> overridden) {
            if (apply && findings.proposals().isEmpty()) {
                terminal.warn("Nothing is applied: no estimate has an effect and a place in the design.");
            } else if (apply) {
                DesignChange.apply(terminal, design, findings.proposals());
                List<String> unsaved = Stream.concat(
                                overridden.stream(),
                                Stream.concat(
                                        conditions.stream().map(one -> one.split("[:=]")[1].strip()),
                                        free.stream()
                                                .filter(one -> one.contains("@"))
                                                .map(one -> one.split("@")[0].strip())))
                        .filter(id -> findings.proposals().stream()
                                .noneMatch(
                                        one -> one.id().equals(id) || one.id().endsWith("." + id)))
                        .distinct()
                        .toList();
                if (!unsaved.isEmpty()) {
                    terminal.warn("The design keeps its own " + String.join(", ", unsaved)
                            + ". The fit had other values, so a plain run will not give the fitted curves.");
                }
            }
        }
    }

    @CommandLine.Command(
            description =
                    "Runs an assay on a table, or a calculation on inputs alone. Without KIND, it lists them with their columns and inputs.")
    public static final class AssayCommand extends FindingsCommand {
        @CommandLine.Parameters(
                index = "0",
                arity = "0..1",
                paramLabel = "KIND",
                description = "Such as dynamic, compression or break-even.")
        private @Nullable String kind;

        @CommandLine.Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "DATA",
                description = "CSV, TSV, xlsx, xls or ods.")
        private @Nullable Path file;

        @CommandLine.Option(
                names = "--set",
                paramLabel = "\"ID=VALUE UNIT\"",
                description = "An input of the assay. It repeats.")
        private List<String> inputs = new ArrayList<>();

        @CommandLine.Option(
                names = "--into",
                paramLabel = "DESIGN",
                description = "Writes the results that the design has parameters for, marked as fitted.")
        private @Nullable Path design;

        @CommandLine.Option(
                names = "--as",
                paramLabel = "\"RESULT=PARAMETER\"",
                description = "Writes just this result, into this parameter. It repeats.")
        private List<String> renames = new ArrayList<>();

        @CommandLine.Mixin
        private DataOptions options = new DataOptions();

        @Override
        Findings find(Terminal terminal, Progress progress) {
            String id = kind;
            if (id == null) {
                return list(InstalledAssay.all(terminal.engine().catalog()));
            }
            Findings findings = InstalledAssay.named(terminal.engine().catalog(), id)
                    .run(
                            terminal.engine().catalog(),
                            assignments("--set", inputs),
                            Optional.ofNullable(file).map(options::read));
            Map<String, String> targets = assignments("--as", renames);
            Optional.ofNullable(design)
                    .ifPresent(path -> DesignChange.apply(
                            terminal,
                            path,
                            findings.proposals().stream()
                                    .filter(one -> targets.isEmpty() || targets.containsKey(one.id()))
                                    .map(one -> new Proposal(
                                            targets.getOrDefault(one.id(), one.id()), one.value(), one.note()))
                                    .toList()));
            return findings;
        }

        private static Findings list(List<InstalledAssay> all) {
            List<Table> tables = all.stream()
                    .map(one -> new Table(
                            one.id() + ": " + one.assay().help(),
                            List.of("takes", "id", "unit or default", ""),
                            Stream.concat(
                                            one.assay().roles().stream()
                                                    .map(role -> List.<Object>of(
                                                            "column",
                                                            role.id(),
                                                            role.unit().replace("*", "any"),
                                                            "")),
                                            one.assay().inputs().stream()
                                                    .map(input -> List.<Object>of(
                                                            "input", input.id(), input.example(), input.label())))
                                    .toList()))
                    .toList();
            return new Findings(
                    "Assays",
                    List.of(),
                    tables,
                    List.of(),
                    Findings.map(
                            "assays",
                            all.stream()
                                    .map(one -> Findings.map(
                                            "id",
                                            one.id(),
                                            "help",
                                            one.assay().help(),
                                            "columns",
                                            one.assay().roles().stream()
                                                    .map(Assay.Role::id)
                                                    .toList(),
                                            "inputs",
                                            one.assay().inputs().stream()
                                                    .map(Declaration::id)
                                                    .toList()))
                                    .toList()));
        }
    }

    @CommandLine.Command(
            description =
                    "Ranks the gels of the library on solubility, biodegradation, stability, diffusivity, growth, procedure, attachment and cost.")
    public static final class SupportsCommand extends FindingsCommand {
        @CommandLine.Option(
                names = "--weight",
                paramLabel = "CRITERION=NUMBER",
                description = "A criterion's weight (default: 1). It repeats.")
        private List<String> weights = new ArrayList<>();

        @CommandLine.Option(
                names = "--require",
                paramLabel = "\"CRITERION>=RATING\"",
                description = "The least rating: moderate, good or excellent. It repeats.")
        private List<String> required = new ArrayList<>();

        @CommandLine.Option(
                names = "--use",
                paramLabel = "wastewater|any",
                description = "Wastewater, the default, requires a gel that neither dissolves nor degrades.")
        private String use = "wastewater";

        @Override
        Findings find(Terminal terminal, Progress progress) {
            Map<String, String> inputs = assignments("--weight", weights);
            assignments("--require", required)
                    .forEach((criterion, rating) ->
                            inputs.put(criterion.replace(">", "").strip() + "AtLeast", rating));
            inputs.put("use", use);
            return InstalledAssay.named(terminal.engine().catalog(), "supports")
                    .run(terminal.engine().catalog(), inputs, Optional.empty());
        }
    }

    private static Map<String, String> assignments(String option, List<String> given) {
        Map<String, String> all = new LinkedHashMap<>();
        given.stream().map(one -> DataOptions.sides(option, one)).forEach(sides -> all.put(sides[0], sides[1]));
        return all;
    }
}
