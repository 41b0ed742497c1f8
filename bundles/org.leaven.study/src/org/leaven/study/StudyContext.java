package org.leaven.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.data.report.PlantParts;
import org.leaven.engine.Engine;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Metric;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Condition;
import org.leaven.model.Fit;
import org.leaven.model.Objective;
import org.leaven.model.Requirement;
import org.leaven.model.Steps;
import org.leaven.model.Study;
import org.leaven.model.Variation;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** A study with the design that it is about. It reads the study's attributes, and reports their faults at their place. */
public final class StudyContext {
    private static final int DEFAULT_SERIES = 2;
    private static final Pattern METRIC_OF_SERIES = Pattern.compile("\\b(?:final|min|max)\\.([\\p{L}\\d_.]+)");

    private final Engine engine;
    private final ModelFile file;
    private final Snapshot design;
    private final Outline outline;
    private final boolean steady;

    private final Study study;
    private final UnaryOperator<Snapshot> overrides;

    /**
     * Leaven makes one for each study; tests may too.
     *
     * @param overrides applied to the design after the conditions of the study
     */
    public StudyContext(Engine engine, ModelFile file, Study study, UnaryOperator<Snapshot> overrides) {
        this.engine = engine;
        this.file = file;
        this.study = study;
        this.overrides = overrides;
        design = prepare(file);
        outline = engine.outline(design);
        steady = text(study, "steady").equals("true");
    }

    public Engine engine() {
        return engine;
    }

    public ModelFile file() {
        return file;
    }

    /** The study itself: an object of the Ecore class that its kind declares. */
    public Study study() {
        return study;
    }

    /** The design under the study's conditions. Vary it with {@link Snapshot#with}. */
    public Snapshot design() {
        return design;
    }

    public Outline outline() {
        return outline;
    }

    /** Whether each run is to be replaced by its steady state, as {@link #evaluate} does. */
    public boolean isSteady() {
        return steady;
    }

    /** A file's design under the study's conditions and the caller's overrides. */
    public Snapshot prepare(ModelFile source) {
        return prepare(Snapshot.of(source));
    }

    /** A design under the study's conditions and the caller's overrides, with any optional series whose metrics the study names. */
    public Snapshot prepare(Snapshot base) {
        List<String> series = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(List.of(study))
                .forEachRemaining(part -> part.eClass()
                        .getEAllAttributes()
                        .forEach(attribute -> METRIC_OF_SERIES
                                .matcher(Objects.toString(part.eGet(attribute), ""))
                                .results()
                                .forEach(found -> series.add(found.group(1)))));
        return overrides.apply(under(series.isEmpty() ? base : base.withSeries(series), study.getConditions()));
    }

    /** A design under the caller's overrides alone. */
    public Snapshot overridden(Snapshot base) {
        return overrides.apply(base);
    }

    public Snapshot under(Snapshot base, List<Condition> conditions) {
        Snapshot changed = base;
        for (Condition condition : conditions) {
            changed = changed.with(
                    required(condition, "parameter"), required(condition, "value"), place(condition, "value"));
        }
        return changed;
    }

    /** Where an object's paths start: at the design's file if it is saved there, and else in the working folder. */
    public Path folder(EObject object) {
        return EcoreUtil.getRootContainer(object) == file.root()
                ? Objects.requireNonNullElse(Path.of(file.name()).getParent(), Path.of(""))
                : Path.of("");
    }

    public String title() {
        return design.name() + ": " + titleOf(study);
    }

    /** A study's name, or else its kind. */
    public static String titleOf(Study study) {
        return Objects.requireNonNullElse(study.getName(), Declaration.detail(study.eClass(), "label"));
    }

    /** A study that is not in the file came from the command line, and is known by what was written there. */
    public Place place(EObject object, String attribute) {
        if (EcoreUtil.getRootContainer(object) == file.root()) {
            return attribute.isEmpty() ? file.place(object) : file.place(object, attribute);
        }
        return Place.of(
                switch (object) {
                    case Condition condition -> "--set-in";
                    case Variation variation ->
                        (variation.eContainer() instanceof Fit ? "--free " : "--vary ")
                                + Spelling.quote(variation.getParameter()
                                        + (variation.getValues() == null ? "" : "=" + variation.getValues()));
                    case Steps steps ->
                        "--steps "
                                + Spelling.quote(steps.getParameter() + "=" + Objects.toString(steps.getValues(), ""));
                    case Requirement requirement -> "--require";
                    case Objective objective -> "--" + objective.getGoal();
                    default ->
                        attribute.isEmpty()
                                ? file.name()
                                : "--" + attribute.replaceFirst("^(metric|experiment)s$", "$1");
                });
    }

    /** The exception to throw for a faulty attribute; for the empty name, for the object as a whole. */
    public ProblemException refuse(EObject object, String attribute, String cause, String remedy) {
        // Options are of no use to a study that stands in a file.
        boolean saved = EcoreUtil.getRootContainer(object) == file.root();
        return new ProblemException(
                place(object, attribute),
                cause,
                saved ? remedy.replaceFirst("; on the command line, .*", ".") : remedy);
    }

    /** Reads something, with any fault reported at an attribute. */
    public <T> T at(EObject object, String attribute, Supplier<T> read) {
        try {
            return read.get();
        } catch (InputException e) {
            throw refuse(object, attribute, e.reason(), e.remedy());
        }
    }

    /** An attribute or its default, checked against its declaration; empty if it has neither. */
    public String text(EObject object, String name) {
        EAttribute attribute = (EAttribute) object.eClass().getEStructuralFeature(name);
        Declaration declaration = Declaration.of(attribute);
        String text = Objects.toString(object.eGet(attribute), Objects.toString(declaration.fallback(), ""))
                .strip();
        return text.isEmpty()
                ? text
                : at(object, name, () -> {
                    declaration.read(text);
                    return text;
                });
    }

    /** As {@link #text}, but an attribute without a value is refused. */
    public String required(EObject object, String name) {
        if (text(object, name).isEmpty()) {
            throw refuse(
                    object,
                    name,
                    "The " + Elements.name(object.eClass()) + " has no " + name + ".",
                    Declaration.detail(object.eClass().getEStructuralFeature(name), "help"));
        }
        return text(object, name);
    }

    public int count(EObject object, String name) {
        return (int) quantity(object, name).si();
    }

    /** A number that must be there, with its unit. */
    public Quantity quantity(EObject object, String name) {
        Declaration declaration = Declaration.of((EAttribute) object.eClass().getEStructuralFeature(name));
        return Objects.requireNonNull(declaration.read(required(object, name)), name + " is no number");
    }

    /** The metrics that a run of a design gives in this study. */
    public List<Output> metrics(Outline of) {
        return of.metrics().stream()
                .filter(metric -> !steady
                        || !metric.id().matches("(min|max|supplied|removed|produced|imbalance)\\..*|balanceError")
                                && design.operation().statistics().stream()
                                        .noneMatch(one -> one.name().equals(metric.id())
                                                && one.kind().hasLimit()))
                .toList();
    }

    private boolean isStatistic(Output metric) {
        return design.operation().statistics().stream()
                .anyMatch(one -> one.name().equals(metric.id()));
    }

    /** In a plant, only the species that react count, in its last part. The biomass of an effluent is mostly held back. */
    private boolean isLeading(String series) {
        return !design.isPlant()
                || PlantParts.isLastSpecies(design, series)
                        && design.speciesOf(series)
                                .filter(one -> one.role() != SpeciesSpec.Role.INERT
                                        && !(one.isBiomass()
                                                && PlantParts.of(design, series).orElseThrow()
                                                        instanceof NodeSpec.Outlet))
                                .isPresent();
    }

    public Output metric(List<Output> known, String id, EObject object, String attribute) {
        return known.stream()
                .filter(metric -> metric.id().equals(id))
                .findFirst()
                .orElseThrow(() -> refuse(
                        object,
                        attribute,
                        "The design has no metric " + Spelling.quote(id) + (steady ? " at steady state." : "."),
                        Spelling.remedy(id, known.stream().map(Output::id).toList())));
    }

    /** The metrics that a study names, or else the final values of the first series, the productivity and the statistics. */
    public List<Output> chosenMetrics(List<Output> known) {
        String ids = study.eClass().getEStructuralFeature("metrics") == null ? "" : text(study, "metrics");
        if (!ids.isEmpty()) {
            return Arrays.stream(ids.split("\\s*,\\s*"))
                    .distinct()
                    .map(id -> metric(known, id, study, "metrics"))
                    .toList();
        }
        return Stream.concat(
                        known.stream()
                                .filter(metric -> metric.id().startsWith("final.")
                                        && isLeading(metric.id().substring("final.".length())))
                                .limit(DEFAULT_SERIES),
                        known.stream()
                                .filter(metric -> metric.id().equals("reactorProductivity") || isStatistic(metric)))
                .toList();
    }

    /** The metrics of a run of a design, or of its steady state. Its warnings go into the notes of the study. */
    public Map<String, Metric> evaluate(Snapshot changed, TrialRunner runner) {
        if (steady) {
            Equilibrium state = engine.steadyState(changed, runner);
            runner.addWarnings(state.warnings());
            return state.metrics();
        }
        Result result = engine.sample(changed, new double[0], runner);
        runner.addWarnings(result.warnings());
        return result.metrics();
    }

    /** Some metrics of one run in SI units, with NaN for each that it does not have. */
    public static double[] values(Map<String, Metric> metrics, List<Output> wanted) {
        return wanted.stream()
                .mapToDouble(output -> {
                    Metric metric = metrics.get(output.id());
                    return metric != null
                                    && metric.quantity()
                                            .dimension()
                                            .equals(output.unit().dimension())
                            ? metric.quantity().si()
                            : Double.NaN;
                })
                .toArray();
    }
}
