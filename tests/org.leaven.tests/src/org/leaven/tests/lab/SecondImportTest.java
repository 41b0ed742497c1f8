package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

class SecondImportTest {
    private static final String THREE = "time (h),biomass (g/L)|0,1|1,2|2,3";

    @TempDir
    Path folder;

    private Path copy(String example) throws IOException {
        return Files.copy(Designs.path(example), folder.resolve("d.leaven"));
    }

    private Outcome into(Path design, String table, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("run.csv"), table.replace('|', '\n'));
        return leaven(Stream.concat(Stream.of("data", file, "--into", design, "--json"), Arrays.stream(more))
                .toArray());
    }

    private static List<String> measured(Path design) {
        return Designs.ENGINE.load(design).measurements().stream()
                .map(one -> one.series() + " " + one.samples().size())
                .sorted()
                .toList();
    }

    @Test
    void measurementsAreNotReplacedUnasked() throws IOException {
        Path design = copy("whey-batch");
        into(design, THREE).assertRefused("11 measurements of biomass", "--replace", "--replace-all");
        assertEquals(Designs.text("whey-batch"), Files.readString(design));
    }

    @Test
    void replacingOneSeriesNamesWhatStaysBesideIt() throws IOException {
        Path design = copy("whey-batch");
        Outcome done = into(design, THREE, "--replace");
        Designs.assertContains(done.err(), "replaces 11 measurements of biomass", "keeps 11 measurements of lactose");
        assertEquals(2, done.at("warnings").getAsJsonArray().size());
        assertEquals(List.of("biomass 3", "lactose 11"), measured(design));
    }

    @Test
    void anotherExperimentTakesThePlaceOfAllMeasurements() throws IOException {
        Path design = copy("whey-batch");
        Designs.assertContains(into(design, THREE, "--replace-all").err(), "removes 11 measurements of lactose");
        assertEquals(List.of("biomass 3"), measured(design));
    }

    @Test
    void aTableThatHasOnlyGrownIsImportedWithoutAWarning() throws IOException {
        Path design = copy("monod-chemostat");
        for (String table : List.of(THREE, THREE, "time (min),biomass (mg/L)|0,1000|60,2000|120,3000|600,4000")) {
            assertEquals(0, into(design, table).at("warnings").getAsJsonArray().size());
        }
        assertEquals(List.of("biomass 4"), measured(design));
    }

    @Test
    void aReplicateIsNotLostToOneWithTheSameValues() throws IOException {
        Path design = copy("monod-chemostat");
        into(design, "time (h),biomass 1 (g/L),biomass 2 (g/L)|0,1,1|1,2,2|2,3,3")
                .json();
        into(design, THREE).assertRefused("3 measurements of biomass");
    }

    @Test
    void anotherSeriesGoesInWithAWarning() throws IOException {
        Path design = copy("monod-chemostat");
        into(design, THREE).json();
        Outcome done = into(design, "time (h),glucose (g/L)|0,9|5,2");
        Designs.assertContains(done.at("warnings", 0).getAsString(), "3 measurements of biomass", "one experiment");
        assertEquals(List.of("biomass 3", "glucose 2"), measured(design));
    }

    @Test
    void aScheduleIsNotReplacedUnasked() throws IOException {
        Path design = copy("putida-stirred");
        into(design, "time (h),T (degC)|0,20|2,30", "--map", "T=temperature").json();
        into(design, "time (h),T (degC)|0,20|2,30", "--map", "T=temperature").json();
        into(design, "time (h),T (degC)|0,30|2,34", "--map", "T=temperature").assertRefused("schedule of temperature");
        into(design, "time (h),T (degC)|0,30|2,34", "--map", "T=temperature", "--replace")
                .json();
        assertEquals(305.15, Designs.sample(Designs.ENGINE.load(design), "temperature", 3600)[0], 1e-9);
    }

    @Test
    void commentsSurviveAnImportOfTheSameSeries() throws IOException {
        Path design = copy("monod-chemostat");
        into(design, THREE).json();
        Files.writeString(
                design,
                Files.readString(design)
                        .replace("<measurement", "<!-- dry weight --><measurement")
                        .replace("<point time=\"3600 s\"", "<!-- foam --><point time=\"3600 s\""));
        into(design, THREE + "|3,4").json();
        Designs.assertContains(Files.readString(design), "<!-- dry weight -->", "<!-- foam -->");
    }

    @Test
    void twoRowsAtOneTimeAreAStepOfASchedule() throws IOException {
        Path design = Files.writeString(folder.resolve("d.leaven"), """
                <design format="1" name="Fed"><reactor type="stirred-tank" mode="fed-batch" volume="1 L" feedRate="0 L/h"/>
                <organism name="m"><species name="salt" unit="g/L"/></organism><operation duration="10 h"/></design>""");
        Outcome done = into(design, "time (h),F (mL/h),note|0,0,1|5,0,1|5,20,1|10,20,1", "--map", "F=feedRate");
        Designs.assertContains(done.at("warnings").toString(), "steps there", "leaves out 'note'");
        assertEquals(1.1e-3, Designs.sample(Designs.ENGINE.load(design), "volume", 36000)[0], 1e-9);
    }

    @Test
    void estimatesAppliedUnderOtherConditionsAreSaidNotToReproduce() throws IOException {
        Outcome done =
                leaven("fit", copy("whey-batch"), "--free", "muMax", "--starts", 1, "--set", "Ks=0.5 g/g", "--apply");
        Designs.assertContains(done.err(), "keeps its own Ks");
    }
}
