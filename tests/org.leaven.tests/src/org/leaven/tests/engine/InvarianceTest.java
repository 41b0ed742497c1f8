package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Metric;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

class InvarianceTest {
    @ParameterizedTest
    @ValueSource(strings = {"whey-airlift", "putida-oxygen", "monod-fed-batch", "zymotis"})
    void metricsDoNotDependOnTheOutputGrid(String example) {
        Snapshot design = Designs.example(example);
        Map<String, Metric> expected = Designs.ENGINE.run(design).metrics();
        assertEquals(expected, Designs.ENGINE.run(design, 2, Progress.NONE).metrics());
        assertEquals(expected, Designs.ENGINE.run(design, 977, Progress.NONE).metrics());
    }

    @Test
    void anExtremeBetweenStepsIsFound() {
        Snapshot chain = Designs.design("""
                <reactor type='stirred-tank' volume='1 L'/>
                <organism name='chain'><species name='a' unit='mM'/><species name='b' unit='mM'/><parameter name='k' value='1 1/h'/>
                  <process name='first' rate='k * a'><coefficient species='a' value='-1'/><coefficient species='b' value='1'/></process>
                  <process name='second' rate='2 * k * b'><coefficient species='b' value='-1'/></process></organism>
                <operation duration='9 h'><concentration species='a' initial='1 mM'/></operation>""");
        Designs.assertNear(0.25, Designs.ENGINE.run(chain).metric("max.b"), 2e-6);
    }

    @Test
    void resultsDoNotDependOnTheUnitsTyped() {
        Result other = Designs.run(
                "whey-airlift",
                "duration=1 d",
                "muMax=14.16 d-1",
                "initialLactose=28500 mg/L",
                "circulation=97.75 L/min",
                "riserVolume=5890 cm3",
                "temperature=303.15 K");
        Designs.run("whey-airlift")
                .metrics()
                .forEach((id, metric) -> assertEquals(metric.quantity().si(), other.metric(id), id));
        Designs.assertNear(
                other.metric("final.biomass"),
                Designs.run("whey-airlift", "initialLactose=83.2602980 mM").metric("final.biomass"),
                1e-5);
    }

    @Test
    void outputDoesNotDependOnTheLocale(@TempDir Path folder) throws IOException {
        Locale usual = Locale.getDefault();
        List<String> outputs = new ArrayList<>();
        try {
            for (String tag : List.of("en", "de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                outputs.add(Outcome.leaven("run", Designs.path("whey-airlift"), "--out", folder)
                                .out()
                        + Files.readString(folder.resolve("series.csv"))
                        + Files.readString(folder.resolve("series.svg")));
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertEquals(1, Set.copyOf(outputs).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"whey-batch", "putida-oxygen", "yeast-carrier", "monod-fed-batch", "airlift-tracer"})
    void bothIntegratorsAgree(String example) {
        Result stiff = Designs.run(example);
        Result explicit = Designs.run(example, "integrator=dormand-prince");
        for (Series series : stiff.series()) {
            String id = series.output().id();
            assertEquals(
                    stiff.metric("final." + id), explicit.metric("final." + id), 2e-4 * stiff.metric("max." + id), id);
        }
    }

    @Test
    void runsInParallelGiveWhatTheyGiveAlone() {
        IntFunction<Map<String, Metric>> run =
                i -> Designs.run("putida-oxygen", "kLa=" + (10 + i) + " 1/h").metrics();
        assertEquals(
                IntStream.range(0, 40).mapToObj(run).toList(),
                IntStream.range(0, 40).parallel().mapToObj(run).toList());
    }

    @Test
    void aRunCanBeCancelled() {
        assertThrows(
                CancellationException.class, () -> Designs.ENGINE.run(Designs.example("beads-plant"), 10, () -> true));
    }
}
