package org.leaven.study.scaleup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.BarPlot;
import org.leaven.data.plot.Figure;
import org.leaven.engine.Output;
import org.leaven.engine.RunException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.ScaleUp;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyKind;
import org.leaven.study.StudyPlan;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;

/**
 * A geometrically similar tank of another volume, at the stirrer speed that holds each of four criteria in turn. It
 * works for any reactor with a stirred tank's ids.
 */
public final class ScaleUpPlan implements StudyPlan {
    private static final List<String> CRITERIA = List.of("powerPerVolume", "kLa", "tipSpeed", "mixingTime");
    private static final int MOST_ITERATIONS = 40;

    private final StudyContext context;
    private final Place place;

    /** In a plant, the name of the unit that is scaled and a dot. */
    private final String prefix;

    private final Snapshot small;
    private final Snapshot large;
    private final List<Output> metrics;

    /** What the extension point makes. */
    public static final class Kind implements StudyKind {
        @Override
        public StudyPlan plan(StudyContext context) {
            return new ScaleUpPlan(context, (ScaleUp) context.study());
        }
    }

    private ScaleUpPlan(StudyContext context, ScaleUp study) {
        this.context = context;
        place = context.place(study, "volume");
        List<Output> known = context.metrics(context.outline());
        prefix = prefix(study, known.stream().map(Output::id).toList());
        metrics = Stream.concat(
                        CRITERIA.stream().map(id -> prefix + id),
                        Stream.of((context.isSteady() ? "final." : "min.") + prefix + "oxygen", "reactorProductivity"))
                .flatMap(id -> known.stream().filter(metric -> metric.id().equals(id)))
                .toList();
        small = context.design().with(key("stirrerSpeed"), number("stirrerSpeed"), place);
        double ratio = Quantity.parse(context.required(study, "volume")).si() / number("volume");
        Snapshot scaled = small;
        Map<String, Double> factors = new TreeMap<>(
                Map.of("volume", ratio, "fullVolume", ratio, "feedRate", ratio, "impellerDiameter", Math.cbrt(ratio)));
        if (context.text(study, "gas").equals("vvm")) {
            factors.put("gasVelocity", Math.cbrt(ratio));
        }
        for (Map.Entry<String, Double> factor : factors.entrySet()) {
            String key = key(factor.getKey());
            if (small.driveOf(key).isPresent()) {
                throw new ProblemException(
                        small.driveOf(key).get().place(),
                        "Scale-up cannot scale this schedule or controller.",
                        "Give the study a constant value for it; on the command line, with --set.");
            }
            scaled = context.outline().used().contains(key)
                    ? scaled.with(key, number(factor.getKey()) * factor.getValue(), place)
                    : scaled;
        }
        large = scaled;
    }

    /** Finds the tank, which must have all the criteria among its metrics. */
    private String prefix(ScaleUp study, List<String> known) {
        List<String> tanks = (context.design().isPlant()
                        ? context.design().plant().units().stream().map(unit -> unit.name() + ".")
                        : Stream.of(""))
                .filter(one -> CRITERIA.stream().allMatch(id -> known.contains(one + id)))
                .toList();
        String chosen = study.getUnit() == null ? "" : study.getUnit().strip() + ".";
        if (tanks.isEmpty()) {
            throw context.refuse(
                    study,
                    "",
                    "Scale-up needs a stirred tank whose oxygen transfer is predicted.",
                    "Set transfer to predicted, as in the example putida-stirred.");
        } else if (chosen.isEmpty() ? tanks.size() > 1 : !tanks.contains(chosen)) {
            throw context.refuse(
                    study,
                    "unit",
                    "Scale-up needs the name of one unit whose oxygen transfer is predicted.",
                    Spelling.remedy(
                            "",
                            tanks.stream()
                                    .filter(one -> !one.isEmpty())
                                    .map(one -> one.replace(".", ""))
                                    .toList()));
        }
        return chosen.isEmpty() ? tanks.getFirst() : chosen;
    }

    private String key(String id) {
        return prefix.isEmpty() ? "reactor." + id : PlantSpec.key(prefix + id);
    }

    private double number(String id) {
        return context.design().settings().get(key(id)).si();
    }

    /** A criterion at the start of a run. */
    private double criterion(Snapshot design, String id) {
        return context.engine()
                .run(design.with("operation.duration", 1e-6, place))
                .metric(prefix + id);
    }

    /** Each criterion is nearly a power of the speed, so the secant method on logarithms converges at once. */
    private double speedThatHolds(String id) {
        double target = criterion(small, id);
        DoubleUnaryOperator miss = logSpeed ->
                Math.log(criterion(large.with(key("stirrerSpeed"), Math.exp(logSpeed), place), id) / target);
        double speed = Math.log(number("stirrerSpeed"));
        for (int i = 0; i < MOST_ITERATIONS && Double.isFinite(speed); i++) {
            double here = miss.applyAsDouble(speed);
            if (Math.abs(here) < 1e-10) {
                return Math.exp(speed);
            }
            speed -= here * 1e-3 / (miss.applyAsDouble(speed + 1e-3) - here);
        }
        throw new RunException("No stirrer speed holds " + id + ".", "Check that it is above zero in the design.");
    }

    @Override
    public Findings run(TrialRunner runner) {
        List<String> names =
                Stream.concat(Stream.of("original"), CRITERIA.stream()).toList();
        List<Trial> trials = runner.run(names.size(), i -> {
            Snapshot design = i == 0 ? small : large.with(key("stirrerSpeed"), speedThatHolds(names.get(i)), place);
            return DoubleStream.concat(
                            Stream.of("volume", "impellerDiameter", "stirrerSpeed")
                                    .mapToDouble(
                                            id -> design.settings().get(key(id)).si()),
                            Arrays.stream(StudyContext.values(context.evaluate(design, runner), metrics)))
                    .toArray();
        });
        List<Output> outputs = new ArrayList<>(List.of(
                new Output("volume", "Volume", Unit.parse("L")),
                new Output("impellerDiameter", "Impeller diameter", Unit.parse("m")),
                new Output("stirrerSpeed", "Stirrer speed", Unit.parse("rpm"))));
        outputs.addAll(metrics);
        List<List<Object>> rows = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        Map<String, Map<String, Object>> cases = new LinkedHashMap<>();
        List<String> labels = names.stream()
                .map(name -> CRITERIA.contains(name) ? "same " + name : name)
                .toList();
        for (int row = 0; row < outputs.size(); row++) {
            Output output = outputs.get(row);
            List<BarPlot.Bar> bars = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                Quantity value = new Quantity(trials.get(i).value(row), output.unit());
                bars.add(new BarPlot.Bar(labels.get(i), value.value(), Double.NaN, Double.NaN, i == 0 ? 1 : 0));
                cases.computeIfAbsent(names.get(i), name -> new LinkedHashMap<>())
                        .put(output.id(), value);
            }
            rows.add(Stream.<Object>concat(
                            Stream.of(output.id(), output.unit().symbol()),
                            bars.stream().map(BarPlot.Bar::value))
                    .toList());
            if (metrics.contains(output)) {
                figures.add(
                        output.id().endsWith("oxygen") ? 0 : figures.size(),
                        new BarPlot(output.id(), output.heading(), bars));
            }
        }
        List<String> notes = new ArrayList<>(
                Trial.failures(trials, "and are left empty").stream().toList());
        if (context.design().driveOf(key("stirrerSpeed")).isPresent()) {
            notes.add("The stirrer's schedule or controller is replaced by a constant speed in every case.");
        }
        if (!prefix.isEmpty()) {
            notes.add("Only '" + prefix.replace(".", "")
                    + "' is scaled. The streams, its feeds and the other units keep their sizes.");
        }
        Table table = new Table(
                "Scale-up",
                Stream.concat(Stream.of("id", "unit"), labels.stream()).toList(),
                rows);
        return new Findings(
                context.title(), notes, List.of(table), figures, Findings.map("cases", cases, "warnings", notes));
    }
}
