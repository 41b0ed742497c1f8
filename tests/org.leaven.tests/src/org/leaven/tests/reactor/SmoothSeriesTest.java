package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.DAY;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.example;
import static org.leaven.tests.Designs.sample;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.tests.Designs;

/** Reported series show the process, and neither the mesh nor the integrator's noise. */
class SmoothSeriesTest {
    private static double[] times(double from, double to) {
        return IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> from + (to - from) * i / 200)
                .toArray();
    }

    /**
     * Cells that live on nothing, in a substrate that a first-order reaction draws down to the closed form s(r). They
     * grow at the given rate, in 1/d, from a tenth of the limit.
     */
    private static Snapshot inKnownProfile(String rate) {
        return Designs.design("""
                <reactor type='gel-bead' retentionTime='1 h' gelLoad='0.1' beadRadius='1 mm' biomassLimit='1 g/L'/>
                <organism name='o'><species name='cells' unit='g/L' role='biomass'/><species name='s' unit='mM'/>
                  <definition name='u' formula='s / 1 [mM]'/>
                  <process name='use' rate='0.05 [1/s] * s'><coefficient species='s' value='-1'/></process>
                  <process name='grow' rate='(%s) * 1 [1/d] * cells'><coefficient species='cells' value='1'/></process></organism>
                <support name='gel' kind='gel'><solute species='s' gelDiffusivity='2e-9 m2/s' filmCoefficient='1 m/s'/></support>
                <operation duration='20 d'><concentration species='cells' initial='0.1 g/L'/><concentration species='s' bulk='1 mM'/></operation>
                """.formatted(rate));
    }

    /** The growth, in kg/m3/s of reactor, wherever exp(growth * time) has passed 10 and s is below a ceiling. */
    private static double exactSludge(double time, double ceiling) {
        int slices = 50_000;
        double sum = 0;
        for (int i = 0; i < slices; i++) {
            double r = (i + 0.5) / slices;
            double s = Math.sinh(5 * r) / (r * Math.sinh(5));
            sum += s < ceiling && s * time / DAY > Math.log(10) ? 3 * r * r * s / slices : 0;
        }
        return 0.1 * sum / DAY;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"u | 2", "if(u > 0.5, 0, u) | 0.5", "if(0.5 - u > 0 and u > 0.01, u, 0) | 0.5"})
    void sludgeFollowsAFrontUpToASwitch(String rate, double ceiling) {
        double[] times = times(6 * DAY, 20 * DAY);
        double[] sludge = sample(inKnownProfile(rate), "sludgeProduction", times);
        double[] tight = sample(Designs.with(inKnownProfile(rate), "tolerance=1e-6"), "sludgeProduction", times);
        for (int i = 0; i < times.length; i++) {
            double exact = exactSludge(times[i], ceiling);
            assertNear(exact, tight[i], 5e-3);
            // At the default tolerance, the integrator's error in the biomass shifts the front.
            assertNear(exact, sludge[i], 0.04);
        }
    }

    /** The slope of the biomass that the balance books as removed, on a mesh twelve times as fine, is the reference. */
    @ParameterizedTest
    @ValueSource(ints = {30, 55, 80})
    void aSteadyPlantMakesSludgeAtASteadyRate(int day) {
        double[] removed = IntStream.of(day - 4, day + 4)
                .mapToDouble(end -> Designs.run("beads-plant", "refinement=12", "duration=" + end + " d")
                        .metric("removed.biomass"))
                .toArray();
        double booked = (removed[1] - removed[0]) / (8 * DAY) / 625;
        for (double rate :
                sample(example("beads-plant"), "sludgeProduction", times((day - 4) * DAY, (day + 4) * DAY))) {
            assertNear(booked, rate, 0.06);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"beads-plant", "beads-cooling", "beads-wastewater", "yeast-beads", "haldane-beads"})
    void sludgeAddsUpToWhatTheBalanceRemoves(String name) {
        Result result = Designs.ENGINE.run(example(name), 2001, Progress.NONE);
        double[] rate = result.findSeries("sludgeProduction").orElseThrow().values();
        double[] t = result.times();
        double total = IntStream.range(1, t.length)
                .mapToDouble(i -> (rate[i] + rate[i - 1]) / 2 * (t[i] - t[i - 1]))
                .sum();
        double removed = example(name).species().stream()
                .filter(SpeciesSpec::isBiomass)
                .mapToDouble(one -> result.metric("removed." + one.id()))
                .sum();
        assertNear(removed, total * result.metric("volume"), 0.04);
    }

    @Test
    void aRingThatTheMeshCannotResolveIsAnnounced() {
        assertTrue(Designs.warns(Designs.run("beads-plant", "beadRadius=0.5 mm"), "sludgeProduction"));
        assertFalse(Designs.warns(Designs.run("beads-plant", "beadRadius=0.5 mm", "refinement=8"), "sludgeProduction"));
        assertFalse(Designs.warns(Designs.run("beads-plant"), "sludgeProduction"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yeast-beads", "haldane-beads"})
    void effectivenessStaysAtZeroOnceABatchIsSpent(String name) {
        Snapshot batch = Designs.parse(Designs.text(name).replaceFirst("retentionTime=\"[^\"]*\"", "flow=\"0 L/h\""));
        assertTrue(Arrays.stream(sample(batch, "effectiveness", times(40 * HOUR, 100 * HOUR)))
                .allMatch(value -> value == 0));
    }

    /** Before induction the biofilm only maintains itself, whatever its mass. */
    @Test
    void specificUptakeOnABareCarrierIsThatOfTheFirstCells() {
        double[] uptake = sample(example("yeast-carrier"), "specificGlucoseUptake", 0, 1);
        assertTrue(uptake[1] > 0);
        assertNear(uptake[1], uptake[0], 1e-3);
    }

    @Test
    void theMeanTemperatureOfAPackedBedHasNoRipples() {
        double[] times = times(0, 100 * HOUR);
        double[] fine = sample(example("packed-bed", "refinement=4"), "meanTemperature", times);
        double[] found = sample(example("packed-bed"), "meanTemperature", times);
        IntStream.range(0, times.length).forEach(i -> assertEquals(fine[i], found[i], 0.04));
    }
}
