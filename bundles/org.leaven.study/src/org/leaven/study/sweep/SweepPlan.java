package org.leaven.study.sweep;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.data.Findings;
import org.leaven.engine.Catalog;
import org.leaven.engine.Composition;
import org.leaven.engine.Output;
import org.leaven.formula.units.Numbers;
import org.leaven.model.Design;
import org.leaven.model.Organism;
import org.leaven.model.Part;
import org.leaven.model.Support;
import org.leaven.model.Sweep;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyKind;
import org.leaven.study.StudyPlan;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;
import org.leaven.study.variation.VariedParameter;

/** Runs a design at every combination of some levels, or at each level by itself. */
public final class SweepPlan implements StudyPlan {
    /** The most points. */
    public static final int LARGEST = 250_000;

    /** The level of an axis that stays as it is in the design. */
    static final int AS_IS = -1;

    private final StudyContext context;
    private final List<SweepAxis> axes;
    private final boolean grid;
    private final int count;
    private final Map<List<Integer>, Supplier<Snapshot>> variants = new HashMap<>();
    private final Map<List<Integer>, Part> parts = new LinkedHashMap<>();
    private final List<Output> metrics;
    private final List<Output> shown;

    /** What the extension point makes. */
    public static final class Kind implements StudyKind {
        @Override
        public StudyPlan plan(StudyContext context) {
            return new SweepPlan(context, (Sweep) context.study());
        }
    }

    private SweepPlan(StudyContext context, Sweep sweep) {
        this.context = context;
        VariedParameter.requireDistinct(context, sweep, sweep.getVariations());
        axes = sweep.getVariations().stream()
                .map(variation -> SweepAxis.of(context, variation, LARGEST))
                .toList();
        grid = context.text(sweep, "combine").equals("grid");
        double points =
                axes.stream().mapToDouble(axis -> axis.levels().size()).reduce(1, grid ? (a, b) -> a * b : Double::sum);
        if (points > LARGEST) {
            throw context.refuse(
                    sweep,
                    "",
                    "The sweep has " + Numbers.format(points, 12) + " points; the limit is " + LARGEST + ".",
                    "Use fewer levels, or fewer parameters.");
        }
        count = (int) points;
        IntStream.range(0, axes.size())
                .filter(i -> VariedParameter.isPart(axes.get(i).id()))
                .forEach(this::readParts);
        Map<String, Output> known = new LinkedHashMap<>();
        context.metrics(context.outline()).forEach(metric -> known.put(metric.id(), metric));
        for (int point = 0;
                point < count && axes.stream().anyMatch(axis -> VariedParameter.isPart(axis.id()));
                point++) {
            variants.computeIfAbsent(partsOf(levels(point)), levels -> variant(levels, known));
        }
        metrics = List.copyOf(known.values());
        shown = context.chosenMetrics(metrics);
    }

    /** Each is read once, by axis and level, so that all points and the journal's key see the same content. */
    private void readParts(int index) {
        SweepAxis axis = axes.get(index);
        Class<? extends Part> type = axis.id().equals("support") ? Support.class : Organism.class;
        for (int level = 0; level < axis.levels().size(); level++) {
            String id = axis.levels().get(level).toString();
            if (!id.isEmpty()) {
                parts.put(
                        List.of(index, level), Composition.part(context.engine().catalog(), type, id, axis.place()));
            }
        }
    }

    @Override
    public List<Part> parts() {
        return List.copyOf(parts.values());
    }

    /** The level of each axis at a point. In a grid the last axis runs fastest; otherwise point 0 is the design itself. */
    private int[] levels(int point) {
        int[] levels = new int[axes.size()];
        int rest = grid ? point : point - 1;
        for (int k = 0; k < levels.length; k++) {
            int i = grid ? levels.length - 1 - k : k;
            int size = axes.get(i).levels().size();
            levels[i] = grid ? rest % size : rest >= 0 && rest < size ? rest : AS_IS;
            rest = grid ? rest / size : rest - size;
        }
        return levels;
    }

    private List<Integer> partsOf(int[] levels) {
        return IntStream.range(0, levels.length)
                .mapToObj(i -> VariedParameter.isPart(axes.get(i).id()) ? levels[i] : AS_IS)
                .toList();
    }

    /** The design with another support or organism. A part that does not suit fails its points. */
    private Supplier<Snapshot> variant(List<Integer> levels, Map<String, Output> known) {
        Catalog catalog = context.engine().catalog();
        Design copy = (Design) EcoreUtil.copy(context.file().root());
        for (int i = 0; i < axes.size(); i++) {
            Part part = parts.get(List.of(i, levels.get(i)));
            if (part instanceof Support support) {
                Composition.recompose(copy, List.of(), support);
            } else if (part instanceof Organism organism) {
                Composition.recompose(copy, List.of(organism), null);
            }
        }
        try {
            Snapshot design = context.prepare(ModelFile.parse(
                    context.file().name(),
                    ModelFile.textOf(copy),
                    catalog,
                    context.file().folder()));
            context.metrics(context.engine().outline(design)).forEach(metric -> known.putIfAbsent(metric.id(), metric));
            return () -> design;
        } catch (ProblemException e) {
            return () -> {
                throw e;
            };
        }
    }

    @Override
    public Findings run(TrialRunner runner) {
        List<Trial> trials =
                runner.run(count, point -> StudyContext.values(context.evaluate(designAt(point), runner), metrics));
        SweepFindings sweep = new SweepFindings(axes, grid, this::levels, metrics, shown, trials);
        Findings found = sweep.findings(context.title());
        int[] succeeded = IntStream.range(0, count)
                .filter(point -> !trials.get(point).failed())
                .toArray();
        if (context.isSteady()
                || succeeded.length == 0
                || context.outline().series().isEmpty()) {
            return found;
        }
        SweepCourses courses = new SweepCourses(context, shown, succeeded, sweep::caseOf, this::designAt);
        return new Findings(
                found.title(), found.notes(), found.tables(), courses.after(found.figures(), runner), found.data());
    }

    private Snapshot designAt(int point) {
        int[] levels = levels(point);
        Snapshot design = variants.isEmpty()
                ? context.design()
                : variants.get(partsOf(levels)).get();
        for (int i = 0; i < levels.length; i++) {
            design = levels[i] == AS_IS || VariedParameter.isPart(axes.get(i).id())
                    ? design
                    : axes.get(i).set(design, levels[i]);
        }
        return design;
    }
}
