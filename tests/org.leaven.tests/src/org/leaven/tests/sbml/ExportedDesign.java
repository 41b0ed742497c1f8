package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Designs.ENGINE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.sbml.read.SbmlFile;
import org.leaven.tests.Designs;
import org.sbml.jsbml.Model;

/** A design, and the SBML file that it was exported to. */
record ExportedDesign(Snapshot design, Path file, List<String> notes) {
    private static final int SAMPLES = 24;

    /** @param xml a design without a solver, which gets a tight one */
    static ExportedDesign of(Path folder, String xml) {
        ModelFile source = ModelFile.parse(
                "test.leaven", xml.replace("</design>", "<solver tolerance='1e-8'/></design>"), ENGINE.catalog());
        Path file = folder.resolve("exported.xml");
        return new ExportedDesign(
                Snapshot.of(source).withAllSeries(), file, ModelExchange.write(ENGINE, source, file, ""));
    }

    Model model() throws IOException {
        return SbmlFile.read(file).getModel();
    }

    Snapshot imported() {
        return Snapshot.of(ModelExchange.read(ENGINE, file, "").file());
    }

    /** @param overrides for the design and, with underscores for dots, for what is imported */
    void assertSameSeries(String... overrides) {
        double end = design.settings().get("duration").si();
        double[] times = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> end * i / SAMPLES)
                .toArray();
        Result expected = ENGINE.sample(Designs.with(design, overrides), times, Progress.NONE);
        String[] renamed = Arrays.stream(overrides)
                .map(one -> one.replaceFirst("^(\\w+)\\.", "$1_"))
                .toArray(String[]::new);
        List<String> ids = expected.series().stream()
                .map(series -> series.output().id().replace('.', '_'))
                .toList();
        Result found = ENGINE.sample(Designs.with(imported().withSeries(ids), renamed), times, Progress.NONE);
        assertEquals(expected.end().si(), found.end().si(), 1e-6 * end);
        for (Series series : expected.series()) {
            String id = series.output().id();
            Series other =
                    found.findSeries(id.replace('.', '_')).orElseThrow(() -> new AssertionError("No series " + id));
            double unit = series.output().unit().factor().doubleValue();
            double largest = Math.max(expected.metric("max." + id), -expected.metric("min." + id)) / unit;
            for (int i = 0; i < series.values().length; i++) {
                assertEquals(
                        series.values()[i] / unit,
                        other.output().unit().fromSi(other.values()[i]),
                        1e-5 * largest,
                        id + " at sample " + i);
            }
        }
    }
}
