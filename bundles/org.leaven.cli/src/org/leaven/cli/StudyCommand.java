package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.Condition;
import org.leaven.model.Fit;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Requirement;
import org.leaven.model.Study;
import org.leaven.model.Variation;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.study.StudyContext;
import org.leaven.study.compare.Comparisons;
import org.leaven.study.execution.ExecutionOptions;
import org.leaven.study.execution.Studies;
import picocli.CommandLine;

/** A command that runs a study: the one that its options describe or, without such options, one saved in the design. */
abstract class StudyCommand extends FindingsCommand {
    private static final Pattern SHARD = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})");
    private static final Pattern REQUIREMENT = Pattern.compile("(.+?)\\s*([<>])=?\\s*(.+)");
    private static final int MOST_JOBS = 1024;

    @CommandLine.Parameters(
            index = "0",
            paramLabel = "DESIGN",
            description = "A .leaven file, or a model that can be imported, such as SBML.")
    private Path path = Path.of("");

    @CommandLine.Mixin
    private Overrides overrides = new Overrides();

    @CommandLine.Option(names = "--steady", order = 80, description = "Uses the steady state in place of each run.")
    private boolean steady;

    @CommandLine.Option(names = "--study", order = 81, paramLabel = "NAME", description = "Runs this saved study.")
    private @Nullable String name;

    @CommandLine.Option(
            names = "--save",
            order = 82,
            paramLabel = "NAME",
            description = "Saves the study in the design, with any --set.")
    private @Nullable String saveAs;

    @CommandLine.Option(names = "--report", order = 83, paramLabel = "FILE", description = "Writes an HTML report.")
    private @Nullable Path report;

    @CommandLine.Option(
            names = "--jobs",
            order = 84,
            paramLabel = "N",
            description = "The most threads (default: all cores).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @CommandLine.Option(
            names = "--journal",
            order = 85,
            paramLabel = "FILE",
            description = "Streams finished runs to this file, and resumes from it.")
    private @Nullable Path journal;

    @CommandLine.Option(
            names = "--shard",
            order = 86,
            paramLabel = "I/N",
            description = "Does share I of N, into the journal.")
    private String shard = "1/1";

    @CommandLine.Option(
            names = "--merge",
            order = 87,
            paramLabel = "JOURNAL",
            arity = "1..*",
            description = "Takes the runs from the shards' journals.")
    private List<Path> merged = new ArrayList<>();

    /** The study that the options describe. Where they say nothing, it has no attribute and no child. */
    abstract Study describe();

    static List<Variation> variations(List<String> options) {
        return options.stream()
                .map(option -> {
                    String[] parts = option.split("=", 2);
                    Variation variation = LeavenFactory.eINSTANCE.createVariation();
                    variation.setParameter(parts[0].strip());
                    variation.setValues(parts.length > 1 ? parts[1].strip() : null);
                    return variation;
                })
                .toList();
    }

    static List<Requirement> requirements(List<String> options) {
        return options.stream()
                .map(option -> {
                    Matcher parts = REQUIREMENT.matcher(option.strip());
                    if (!parts.matches()) {
                        throw new ProblemException(
                                Place.of("--require " + Spelling.quote(option)),
                                "It has no <= or >=.",
                                "Write it like \"final.ammonium<=0.5 mol/m3\", in quotes.");
                    }
                    Requirement requirement = LeavenFactory.eINSTANCE.createRequirement();
                    requirement.setMetric(parts.group(1));
                    Edits.DIRECT.set(requirement, parts.group(2).equals("<") ? "atMost" : "atLeast", parts.group(3));
                    return requirement;
                })
                .toList();
    }

    static @Nullable String joined(List<String> metrics) {
        return metrics.isEmpty() ? null : String.join(", ", metrics);
    }

    /** Options that give no variation or objective adjust the saved study of that kind, if there is one. */
    private Study choose(ModelFile file) {
        Study described = describe();
        String wanted = name;
        if (wanted != null && !described.eContents().isEmpty()) {
            throw new ProblemException(
                    Place.of("--study"),
                    "A saved study has its own variations and requirements.",
                    "Leave either those or --study out.");
        }
        Study study = wanted != null
                ? Studies.named(file, wanted)
                : Studies.saved(file).stream()
                        .filter(saved -> described.eContents().isEmpty() && isLike(saved, described))
                        .findFirst()
                        .orElse(described);
        for (EAttribute attribute : described.eClass().getEAllAttributes()) {
            if (described.eIsSet(attribute) && study.eClass() == described.eClass()) {
                check(attribute, String.valueOf(described.eGet(attribute)));
                study.eSet(attribute, described.eGet(attribute));
            }
        }
        if (steady) {
            study.setSteady("true");
        }
        return study;
    }

    /** Once an option's value stands in a saved study, a fault in it would be blamed on that study's line. */
    private static void check(EAttribute attribute, String text) {
        try {
            Declaration.of(attribute).read(text.strip());
        } catch (InputException e) {
            throw new ProblemException(Place.of("--" + attribute.getName()), e.reason(), e.remedy());
        }
    }

    /** Whether a saved study is one that these options could mean. */
    boolean isLike(Study saved, Study described) {
        return saved.eClass() == described.eClass();
    }

    private ExecutionOptions execution(Progress progress) {
        Matcher parts = SHARD.matcher(shard);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new ProblemException(
                    Place.of("--shard"),
                    Spelling.quote(shard) + " is not a share.",
                    "Write I/N with I from 1 to N, as in 2/8.");
        } else if (!parts.group(2).equals("1") && (journal == null || !merged.isEmpty())) {
            throw new ProblemException(
                    Place.of("--shard"),
                    "A shard needs a journal of its own, and merges nothing.",
                    "Add --journal FILE, and merge in a later call.");
        } else if (jobs < 1 || jobs > MOST_JOBS) {
            throw new ProblemException(
                    Place.of("--jobs"), jobs + " threads cannot be used.", "Ask for 1 to " + MOST_JOBS + ".");
        }
        return new ExecutionOptions(
                jobs,
                Optional.ofNullable(journal),
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                merged,
                progress);
    }

    @Override
    final Findings find(Terminal terminal, Progress progress) {
        Engine engine = terminal.engine();
        if (saveAs != null || changesDesign()) {
            DesignInput.requireOwn(engine, path);
        }
        ModelFile file = DesignInput.read(engine, path, terminal::warn);
        Study study = choose(file);
        if (Studies.saved(file).stream().map(StudyContext::titleOf).anyMatch(title -> title.equals(saveAs))) {
            throw new ProblemException(Place.of("--save"), "The design has a study of that name.", "Choose another.");
        }
        Findings findings = Studies.run(engine, file, study, overrides::apply, execution(progress));
        Optional.ofNullable(report)
                .ifPresent(target -> UserFiles.write(
                        target,
                        Studies.report(engine, file, study, overrides::apply, findings)
                                .toString()));
        if (saveAs != null) {
            save(engine, study);
        }
        conclude(
                terminal,
                path,
                findings,
                Stream.concat(study.getConditions().stream(), overrides.asConditions().stream())
                        .map(Condition::getParameter)
                        .distinct()
                        .toList());
        return findings;
    }

    /**
     * Whatever a command does with its findings besides showing them.
     *
     * @param overridden the ids that had other values in the study than they have in the design
     */
    void conclude(Terminal terminal, Path design, Findings findings, List<String> overridden) {}

    /** Whether {@link #conclude} is to write into the design. */
    boolean changesDesign() {
        return false;
    }

    /** The file is read again, since the study may have taken long and its options may have adjusted a saved one. */
    private void save(Engine engine, Study original) {
        Study study = EcoreUtil.copy(original);
        study.setName(saveAs);
        if (study instanceof Fit fit && original.eContainer() == null) {
            fit.getData()
                    .forEach(data -> data.setFile(Comparisons.relative(
                            Path.of(data.getFile()), path.toAbsolutePath().getParent())));
        }
        study.getConditions().addAll(overrides.asConditions());
        ModelFile fresh = ModelFile.read(path, engine.catalog());
        Edits.DIRECT.add(fresh.root(), study);
        fresh.save(path);
    }
}
