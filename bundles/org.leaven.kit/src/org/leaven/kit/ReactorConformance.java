package org.leaven.kit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leaven.engine.Composition;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;
import org.leaven.engine.ReactorExtension;
import org.leaven.engine.Result;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;

/** Tries a reactor on its template. It cannot know whether the equations are the right ones. */
public final class ReactorConformance {
    private ReactorConformance() {}

    public static List<Check> check(Engine engine, ReactorExtension reactor) {
        Supplier<ModelFile> file = () -> Composition.start(engine.catalog(), reactor.id(), Place.of(reactor.id()));
        Supplier<Snapshot> design = () -> Snapshot.of(file.get());
        Check runs = Check.that(
                "its template runs", () -> !engine.run(design.get()).metrics().isEmpty());
        if (!runs.passed()) {
            return List.of(runs);
        }
        Snapshot template = design.get();
        Result result = engine.run(template, Engine.DEFAULT_POINTS, Progress.NONE);
        return List.of(
                runs,
                Check.that(
                        "every parameter has help",
                        () -> reactor.type().getEAttributes().stream()
                                .noneMatch(one -> Declaration.of(one).help().isEmpty())),
                Check.that(
                        "every series is finite",
                        () -> result.series().stream()
                                .flatMapToDouble(one -> Arrays.stream(one.values()))
                                .allMatch(Double::isFinite)),
                Check.within(
                        "no concentration is negative",
                        1e-3,
                        () -> template.species().stream()
                                .flatMap(one -> result.findSeries(one.id()).stream())
                                .map(one -> Arrays.stream(one.values()).summaryStatistics())
                                .mapToDouble(
                                        range -> range.getMin() < 0 ? -range.getMin() / Math.abs(range.getMax()) : 0)
                                .max()
                                .orElse(0)),
                Check.within("its balances close", 1e-4, () -> result.metric("balanceError")),
                Check.within("the output grid changes nothing", 0, () -> difference(result, engine.run(template))),
                Check.within(
                        "runs side by side agree",
                        0,
                        () -> Stream.generate(design).limit(4).toList().parallelStream()
                                .mapToDouble(afresh -> difference(result, engine.run(afresh)))
                                .max()
                                .orElseThrow()),
                Check.within(
                        "saving changes nothing",
                        0,
                        () -> difference(
                                result,
                                engine.run(Snapshot.of(ModelFile.parse(
                                        "", ModelFile.textOf(file.get().root()), engine.catalog()))))),
                Check.within(
                        "a finer mesh changes little",
                        0.02,
                        () -> difference(
                                result, engine.run(template.with("solver.refinement", 2, template.reactorPlace())))),
                Check.that(
                        "its drawing is finite",
                        () -> reactor.sketch(template.settings()).stream()
                                .allMatch(
                                        shape -> Double.isFinite(shape.x1() + shape.y1() + shape.x2() + shape.y2()))));
    }

    /** The largest change in the final value of a series, over the largest value of that series. */
    private static double difference(Result sampled, Result other) {
        return sampled.series().stream()
                .mapToDouble(series -> {
                    String id = "final." + series.output().id();
                    return Math.abs(sampled.metric(id) - other.metric(id))
                            / (Arrays.stream(series.values())
                                            .map(Math::abs)
                                            .max()
                                            .orElse(0)
                                    + Double.MIN_NORMAL);
                })
                .max()
                .orElse(0);
    }
}
