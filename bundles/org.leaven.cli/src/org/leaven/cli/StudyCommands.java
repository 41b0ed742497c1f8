package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Objective;
import org.leaven.model.Optimization;
import org.leaven.model.ScaleUp;
import org.leaven.model.Sensitivity;
import org.leaven.model.Steps;
import org.leaven.model.Study;
import org.leaven.model.Sweep;
import org.leaven.model.Uncertainty;
import org.leaven.model.Variation;
import org.leaven.model.io.Edits;
import picocli.CommandLine;

/** The options of each kind of study. */
final class StudyCommands {
    private static final String SAVED = " Without --vary, it runs the first such study that is saved in the design.";
    private static final String METRIC = "A metric to show. It repeats.";
    private static final String REQUIRE = "METRIC<=VALUE or METRIC>=VALUE. It repeats.";
    private static final String DRAWN =
            "FROM..TO, normal(MEAN, DEVIATION), lognormal(MEDIAN, FACTOR) or triangular(LOW, PEAK, HIGH). It repeats.";

    private StudyCommands() {}

    @CommandLine.Command(description = "Runs a design over values of some parameters." + SAVED)
    public static final class SweepCommand extends StudyCommand {
        @CommandLine.Option(
                names = "--vary",
                paramLabel = "\"ID=VALUES\"",
                description =
                        "FROM..TO:COUNT, FROM..TO:COUNT:log, or a list. ID may be support or organism. It repeats.")
        private List<String> vary = new ArrayList<>();

        @CommandLine.Option(names = "--metric", paramLabel = "METRIC", description = METRIC)
        private List<String> metrics = new ArrayList<>();

        @CommandLine.Option(names = "--separately", description = "Varies one parameter at a time.")
        private boolean separately;

        @Override
        Study describe() {
            Sweep study = LeavenFactory.eINSTANCE.createSweep();
            study.getVariations().addAll(variations(vary));
            study.setMetrics(joined(metrics));
            study.setCombine(separately ? "separately" : null);
            return study;
        }
    }

    @CommandLine.Command(
            description = "Finds the best values within bounds; two objectives give a Pareto front." + SAVED)
    public static final class OptimizeCommand extends StudyCommand {
        @CommandLine.Option(
                names = "--vary",
                paramLabel = "\"ID=FROM..TO\"",
                description = "A parameter and its bounds. It repeats.")
        private List<String> vary = new ArrayList<>();

        @CommandLine.Option(
                names = "--maximize",
                paramLabel = "METRIC",
                description = "A metric or varied parameter to make large.")
        private List<String> maximize = new ArrayList<>();

        @CommandLine.Option(names = "--minimize", paramLabel = "METRIC", description = "One to make small.")
        private List<String> minimize = new ArrayList<>();

        @CommandLine.Option(names = "--require", paramLabel = "LIMIT", description = REQUIRE)
        private List<String> require = new ArrayList<>();

        @CommandLine.Option(
                names = "--starts",
                paramLabel = "N",
                description = "Searches from different points (default: 4).")
        private @Nullable String starts;

        @CommandLine.Option(
                names = "--steps",
                paramLabel = "\"ID=FROM..TO:N\"",
                description = "Seeks a parameter's course in time, as N equal steps between bounds. It repeats.")
        private List<String> steps = new ArrayList<>();

        @CommandLine.Option(names = "--apply", description = "Writes the best steps into the design, as its schedule.")
        private boolean apply;

        @Override
        boolean changesDesign() {
            return apply;
        }

        @Override
        void conclude(Terminal terminal, Path design, Findings findings, List<String> overridden) {
            if (apply && findings.proposals().isEmpty()) {
                terminal.warn("--apply writes only what a search with --steps has found, so the design is unchanged.");
            } else if (apply) {
                DesignChange.apply(terminal, design, findings.proposals());
                if (!overridden.isEmpty()) {
                    terminal.warn("The design keeps its own " + String.join(", ", overridden)
                            + ". The search had other values.");
                }
            }
        }

        @Override
        Study describe() {
            Optimization study = LeavenFactory.eINSTANCE.createOptimization();
            study.getVariations().addAll(variations(vary));
            study.getRequirements().addAll(requirements(require));
            study.setStarts(starts);
            for (Variation given : variations(steps)) {
                Steps profile = LeavenFactory.eINSTANCE.createSteps();
                profile.setParameter(given.getParameter());
                profile.setValues(given.getValues());
                study.getSteps().add(profile);
            }
            maximize.forEach(metric -> study.getObjectives().add(objective(metric, "maximize")));
            minimize.forEach(metric -> study.getObjectives().add(objective(metric, "minimize")));
            return study;
        }

        private static Objective objective(String metric, String goal) {
            Objective objective = LeavenFactory.eINSTANCE.createObjective();
            objective.setMetric(metric);
            objective.setGoal(goal);
            return objective;
        }
    }

    @CommandLine.Command(description = "Finds the steady state that a design approaches, and its stability.")
    public static final class SteadyCommand extends StudyCommand {
        @Override
        Study describe() {
            return LeavenFactory.eINSTANCE.createSteadyState();
        }

        @Override
        boolean isLike(Study saved, Study described) {
            return false;
        }
    }

    /** What the two sampling studies share. */
    abstract static class SamplingCommand extends StudyCommand {
        @CommandLine.Option(names = "--vary", paramLabel = "\"ID=VALUES\"", description = DRAWN)
        private List<String> vary = new ArrayList<>();

        @CommandLine.Option(names = "--metric", paramLabel = "METRIC", description = METRIC)
        private List<String> metrics = new ArrayList<>();

        @CommandLine.Option(names = "--samples", paramLabel = "N", description = "How many sets of values to draw.")
        private @Nullable String samples;

        @CommandLine.Option(
                names = "--seed",
                paramLabel = "N",
                description = "The same seed draws the same values (default: 1).")
        private @Nullable String seed;

        Study sampled(Study study) {
            variations(vary).forEach(variation -> Edits.DIRECT.add(study, variation));
            Edits.DIRECT.set(study, "metrics", joined(metrics));
            Edits.DIRECT.set(study, "samples", samples);
            Edits.DIRECT.set(study, "seed", seed);
            return study;
        }
    }

    @CommandLine.Command(
            description = "Ranks parameters by local elasticities (of all, or of each --vary ID) or by Sobol indices.")
    public static final class SensitivityCommand extends SamplingCommand {
        @CommandLine.Option(
                names = "--sobol",
                description = "Finds Sobol indices. Ranges or distributions in --vary imply it.")
        private boolean sobol;

        @Override
        Study describe() {
            Sensitivity study = (Sensitivity) sampled(LeavenFactory.eINSTANCE.createSensitivity());
            study.setMethod(
                    sobol || study.getVariations().stream().anyMatch(one -> one.getValues() != null) ? "sobol" : null);
            return study;
        }

        @Override
        boolean isLike(Study saved, Study described) {
            return saved instanceof Sensitivity sensitivity && sobol == "sobol".equals(sensitivity.getMethod());
        }
    }

    @CommandLine.Command(
            description = "Draws parameters, for bands on curves and the probability of meeting limits." + SAVED)
    public static final class UncertaintyCommand extends SamplingCommand {
        @CommandLine.Option(names = "--require", paramLabel = "LIMIT", description = REQUIRE)
        private List<String> require = new ArrayList<>();

        @Override
        Study describe() {
            Uncertainty study = LeavenFactory.eINSTANCE.createUncertainty();
            study.getRequirements().addAll(requirements(require));
            return sampled(study);
        }
    }

    @CommandLine.Command(
            description = "Scales a stirred tank to another volume, holding each of four criteria in turn.")
    public static final class ScaleUpCommand extends StudyCommand {
        @CommandLine.Option(names = "--volume", paramLabel = "\"VALUE UNIT\"", description = "The volume to scale to.")
        private @Nullable String volume;

        @CommandLine.Option(
                names = "--gas",
                paramLabel = "velocity|vvm",
                description = "What stays the same about the gas (default: velocity).")
        private @Nullable String gas;

        @CommandLine.Option(
                names = "--unit",
                paramLabel = "NAME",
                description = "In a plant, the unit to scale, if several could be.")
        private @Nullable String unit;

        @Override
        Study describe() {
            ScaleUp study = LeavenFactory.eINSTANCE.createScaleUp();
            study.setVolume(volume);
            study.setGas(gas);
            study.setUnit(unit);
            return study;
        }
    }
}
