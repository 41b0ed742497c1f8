package org.leaven.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.leaven.engine.Composition;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;
import org.leaven.engine.ReactorExtension;
import org.leaven.engine.Result;
import org.leaven.engine.sketch.Sketch;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.UnitSpec;

/** Tries a reactor on its template, and as a unit of a plant. It cannot know whether the equations are the right ones. */
public final class ReactorConformance {
    private ReactorConformance() {}

    /** All that a series or a profile shows. */
    private record Shown(String id, DoubleSummaryStatistics range) {}

    public static List<Check> check(Engine engine, ReactorExtension reactor) {
        Supplier<ModelFile> file = () -> Composition.start(engine.catalog(), reactor.id(), Place.of(reactor.id()));
        Supplier<Snapshot> design = () -> Snapshot.of(file.get());
        Check runs = Check.none(
                "its template runs",
                () -> engine.run(design.get(), Engine.DEFAULT_POINTS, Progress.NONE)
                                .series()
                                .isEmpty()
                        ? Stream.of("it reports no series")
                        : Stream.empty());
        if (!runs.passed()) {
            return List.of(runs);
        }
        Snapshot template = design.get();
        Result result = engine.run(template, Engine.DEFAULT_POINTS, Progress.NONE);
        Optional<UnitSpec> unit = PortChecks.unitOf(template, reactor.id());
        List<Check> own = List.of(
                runs,
                help(reactor),
                Check.none(
                        "every series is finite",
                        () -> shown(result).stream()
                                .filter(one -> !Double.isFinite(one.range.getMax() - one.range.getMin()))
                                .map(one -> one.id + " is not")),
                concentrations(template, result),
                balances(template, result),
                Check.within("the output grid changes nothing", 0, () -> difference(result, engine.run(template))),
                // Runs of one snapshot share its equations, and runs of fresh ones state their own.
                Check.within(
                        "runs side by side agree",
                        0,
                        () -> ConcurrentTasks.run(i -> engine.run(i % 2 == 0 ? template : design.get())).stream()
                                .mapToDouble(other -> difference(result, other))
                                .max()
                                .orElseThrow()),
                Check.within(
                        "saving changes nothing",
                        0,
                        () -> difference(
                                result,
                                engine.run(Snapshot.of(ModelFile.parse(
                                        "",
                                        ModelFile.textOf(file.get().root()),
                                        engine.catalog(),
                                        file.get().folder()))))),
                MeshCheck.of(engine, template, result, unit),
                drawing(reactor, unit.map(one -> one.designIn(template)).orElse(template)));
        return template.isNetwork()
                ? own
                : Stream.concat(
                                own.stream(),
                                PortChecks.of(
                                        engine,
                                        reactor.id(),
                                        (Design) file.get().root(),
                                        template)
                                        .stream())
                        .toList();
    }

    private static Check help(ReactorExtension reactor) {
        String name = "every parameter has help";
        List<EAttribute> parameters = new ArrayList<>(reactor.type().getEAllAttributes());
        parameters.removeAll(LeavenPackage.Literals.REACTOR.getEAllAttributes());
        return parameters.isEmpty()
                ? Check.notApplicable(name, "it has no parameters")
                : Check.none(
                        name,
                        () -> parameters.stream()
                                .filter(one -> Declaration.of(one).help().isBlank())
                                .map(one -> one.getName() + " has none"));
    }

    private static List<Shown> shown(Result result) {
        return Stream.concat(
                        result.series().stream()
                                .map(one -> new Shown(
                                        one.output().id(),
                                        DoubleStream.of(one.values()).summaryStatistics())),
                        result.profiles().stream()
                                .map(one -> new Shown(
                                        one.output().id(),
                                        Arrays.stream(one.values())
                                                .flatMapToDouble(Arrays::stream)
                                                .summaryStatistics())))
                .toList();
    }

    /** A mean hides a negative cell, so profiles count too. */
    private static Check concentrations(Snapshot template, Result result) {
        String name = "no concentration is negative";

        double[] dips = shown(result).stream()
                .filter(one -> template.speciesOf(one.id).isPresent())
                .map(Shown::range)
                .mapToDouble(range -> range.getMin() < 0 ? -range.getMin() / Math.max(range.getMax(), 0) : 0)
                .toArray();
        return dips.length == 0
                ? Check.notApplicable(name, "no series or profile has the id of a species")
                : Check.within(name, 1e-3, () -> Arrays.stream(dips).max().orElseThrow());
    }

    /** A species that is in no field has no balance, and so could show no imbalance. */
    private static Check balances(Snapshot template, Result result) {
        String name = "its balances close";
        if (template.isNetwork()) {
            return Check.notApplicable(name, "it has no vessel");
        }
        Check kept = Check.none(
                name,
                () -> template.species().stream()
                        .filter(one -> !result.metrics().containsKey("produced." + one.id()))
                        .map(one -> one.id() + " is in no balance"));
        return kept.passed() ? Check.within(name, 1e-4, () -> result.metric("balanceError")) : kept;
    }

    private static Check drawing(ReactorExtension reactor, Snapshot template) {
        String name = "its drawing is finite";
        return Check.guarded(name, () -> {
            List<Sketch.Shape> shapes = reactor.sketch(template.settings());
            return shapes.isEmpty()
                    ? Check.notApplicable(name, "it has no drawing")
                    : Check.that(
                            name,
                            () -> shapes.stream()
                                    .allMatch(one -> Double.isFinite(one.x1() + one.y1() + one.x2() + one.y2())));
        });
    }

    /** The largest relative change of any metric; 1 if only one of the results has it. */
    private static double difference(Result one, Result other) {
        if (!one.metrics().keySet().equals(other.metrics().keySet())) {
            return 1;
        }
        return one.metrics().keySet().stream()
                .mapToDouble(id -> Math.abs(one.metric(id) - other.metric(id))
                        / (Math.max(Math.abs(one.metric(id)), Math.abs(other.metric(id))) + Double.MIN_NORMAL))
                .max()
                .orElse(0);
    }
}
