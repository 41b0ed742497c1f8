package org.leaven.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.engine.Engine;
import org.leaven.engine.Metric;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.engine.Series;
import org.leaven.formula.units.Numbers;
import org.leaven.model.Design;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.GasSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.UnitSpec;

/** Tries a reactor as a unit: in its template if that is a plant, and else in a {@link TrialPlant}. */
final class PortChecks {
    private static final String UNIT = "it can be a unit of a plant";
    private static final String CONSERVED = "species are conserved through it";
    private static final String ALONE = "as a unit it equals the reactor alone";
    private static final String OUTLETS = "its outlets are sound";

    /** Of the runs that are compared, whose steps differ. */
    private static final double TOLERANCE = 1e-6;

    private static final int SAMPLES = 20;

    private final Engine engine;
    private final Snapshot plant;
    private final UnitSpec unit;
    private final Result result;

    private PortChecks(Engine engine, Snapshot plant, UnitSpec unit) {
        this.engine = engine;
        this.plant = plant;
        this.unit = unit;
        List<String> ids = plant.plant().outOf(unit).stream()
                .flatMap(stream -> plant.species().stream().map(species -> stream.name() + "." + species.id()))
                .toList();
        result = engine.run(plant.withSeries(ids), Engine.DEFAULT_POINTS, Progress.NONE);
    }

    /** The first unit with a reactor, if the design is a plant. */
    static Optional<UnitSpec> unitOf(Snapshot design, String reactor) {
        return design.plant().units().stream()
                .filter(one -> one.asRead().reactor().equals(reactor))
                .findFirst();
    }

    static List<Check> of(Engine engine, String reactor, Design root, Snapshot template) {
        List<Check> checks = new ArrayList<>();
        checks.addFirst(Check.guarded(UNIT, () -> {
            try {
                return template.isPlant()
                        ? inTemplate(engine, reactor, template, checks)
                        : inTrialPlant(engine, reactor, root, checks);
            } catch (ProblemException e) {
                Problem problem = e.problems().getFirst();
                String cause = problem.cause().replace("In '" + TrialPlant.UNIT + "': ", "");
                return cause.contains("has no liquid")
                        ? Check.notApplicable(UNIT, "it has no liquid that could flow in and out")
                        : new Check(UNIT, false, cause + " " + problem.remedy());
            }
        }));
        return checks;
    }

    /** @param further takes the other checks */
    private static Check inTemplate(Engine engine, String reactor, Snapshot template, List<Check> further) {
        Optional<UnitSpec> unit = unitOf(template, reactor);
        if (unit.isEmpty()) {
            return new Check(UNIT, false, "its template is a plant without it");
        }
        PortChecks ports = new PortChecks(engine, template, unit.get());
        further.addAll(
                List.of(ports.conservation(), Check.notApplicable(ALONE, "its template is a plant"), ports.outlets()));
        return new Check(UNIT, true, "");
    }

    private static Check inTrialPlant(Engine engine, String reactor, Design root, List<Check> further) {
        TrialPlant trial;
        try {
            trial = new TrialPlant(engine, root);
        } catch (ProblemException | RunException e) {
            return Check.notApplicable(UNIT, "its template does not run without its schedules, events and feeds");
        }
        Snapshot plant = trial.plant();
        PortChecks ports = new PortChecks(engine, plant, unitOf(plant, reactor).orElseThrow());
        further.addAll(List.of(
                ports.conservation(),
                trial.ownFlow().isPresent() && ports.overflows()
                        ? Check.within(ALONE, 1e-3, () -> ports.differenceFrom(trial.alone))
                        : Check.notApplicable(ALONE, "its template has no flow through it"),
                ports.outlets()));
        return new Check(UNIT, true, "");
    }

    private boolean overflows() {
        return plant.plant().outOf(unit).stream()
                .noneMatch(stream -> plant.settings().get(stream.flowKey()).isSet());
    }

    /** Whether a species is dissolved, and is neither held at a value nor exchanged with a gas. */
    static boolean staysInLiquid(Snapshot vessel, SpeciesSpec species) {
        return !species.isBiomass()
                && !species.chemistry().isParticulate()
                && !species.chemistry().isOxygen()
                && !vessel.settings().get(species.settingKey("bulk")).isSet()
                && !(vessel.operation().gas() instanceof GasSpec gas
                        && gas.volatiles().stream()
                                .anyMatch(one -> one.species().equals(species.id())));
    }

    private double total(String id) {
        Metric metric = result.metrics().get(id);
        return metric == null ? 0 : metric.quantity().si();
    }

    /**
     * A leak that the reactor books still balances. So what stays in the liquid must also enter by influents and leave by effluents
     * alone, unless a template has further ways for it.
     */
    private Check conservation() {
        List<Snapshot> vessels =
                plant.plant().units().stream().map(one -> one.designIn(plant)).toList();
        boolean hasOnlyStreams = plant.events().isEmpty()
                && vessels.stream().allMatch(one -> one.operation().streams().isEmpty());
        List<String> faults = new ArrayList<>();
        if (!(total("balanceError") <= 1e-4)) {
            faults.add("the balances are off by " + Numbers.format(total("balanceError"), 2));
        }
        for (SpeciesSpec species : plant.species()) {
            String id = species.id();
            double slack = 1e-6
                    * Stream.of("supplied.", "removed.", "produced.")
                            .mapToDouble(kind -> Math.abs(total(kind + id)))
                            .max()
                            .orElseThrow();
            if (Math.abs(total("imbalance." + unit.name() + "." + id)) > slack) {
                faults.add(id + " follows a rule that does not conserve it");
            }
            for (String kind : hasOnlyStreams && vessels.stream().allMatch(one -> staysInLiquid(one, species))
                    ? List.of("supplied.", "removed.")
                    : List.<String>of()) {
                double atEnds = plant.plant().nodes().stream()
                        .filter(node -> !(node instanceof UnitSpec))
                        .mapToDouble(node -> total(kind + node.name() + "." + id))
                        .sum();
                if (Math.abs(total(kind + id) - atEnds) > slack) {
                    faults.add(id + (kind.equals("removed.") ? " leaves" : " enters") + " by a way that is no port");
                }
            }
        }
        return Check.none(CONSERVED, faults::stream);
    }

    private Check outlets() {
        List<String> faults = new ArrayList<>();
        for (SpeciesSpec species : plant.species()) {
            for (ConnectionSpec stream : plant.plant().outOf(unit)) {
                DoubleSummaryStatistics range = result.findSeries(stream.name() + "." + species.id()).stream()
                        .flatMapToDouble(series -> Arrays.stream(series.values()))
                        .summaryStatistics();
                if (!Double.isFinite(range.getSum()) || range.getMin() < -1e-3 * Math.max(0, range.getMax())) {
                    faults.add(species.id() + " is negative or not finite at "
                            + (stream.outlet().isEmpty() ? "its outlet" : stream.outlet()));
                }
            }
            if (staysInLiquid(unit.designIn(plant), species)
                    && result.warnings().stream()
                            .anyMatch(warning -> warning.contains("'" + species.id() + "' can come in"))) {
                faults.add(species.id() + " is dissolved, but passes by its liquid");
            }
        }
        return Check.none(OUTLETS, faults::stream);
    }

    /** The largest difference in a species' course or in what is removed of it, relative to its size. */
    private double differenceFrom(Snapshot alone) {
        Result own = sample(alone);
        Result joined = sample(plant);
        double largest = 0;
        for (SpeciesSpec species : alone.species()) {
            String id = species.id();
            Optional<Series> course = own.findSeries(id);
            if (course.isPresent()) {
                largest = Math.max(
                        largest,
                        difference(
                                course.get().values(),
                                joined.findSeries(unit.name() + "." + id)
                                        .orElseThrow()
                                        .values()));
            }
            if (staysInLiquid(alone, species) && own.metrics().containsKey("removed." + id)) {
                double supplied = own.metric("supplied." + id);
                largest = Math.max(
                        largest, difference(new double[] {own.metric("removed." + id), supplied}, new double[] {
                            joined.metric("removed." + id), supplied
                        }));
            }
        }
        return largest;
    }

    private Result sample(Snapshot design) {
        double[] times = IntStream.rangeClosed(1, SAMPLES)
                .mapToDouble(i -> result.end().si() * i / SAMPLES)
                .toArray();
        return engine.sample(design.with("solver.tolerance", TOLERANCE, design.reactorPlace()), times, Progress.NONE);
    }

    private static double difference(double[] expected, double[] found) {
        double size = Arrays.stream(expected).map(Math::abs).max().orElse(0) + Double.MIN_NORMAL;
        return IntStream.range(0, Math.min(expected.length, found.length))
                .mapToDouble(i -> Math.abs(found[i] - expected[i]) / size)
                .max()
                .orElse(0);
    }
}
