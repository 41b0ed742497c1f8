package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class StirredTankTest {
    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.25, 0", "0.45, 0", "0.8, 0.5"})
    void theChemostatSettlesWhereGrowthEqualsLoss(double dilution, double recycle) {
        Result result = run(
                "monod-chemostat", "dilutionRate=" + dilution + " 1/h", "biomassRecycle=" + recycle, "duration=900 h");
        double growth = dilution * (1 - recycle);
        double glucose = 0.2 * growth / (0.5 - growth);
        assertNear(glucose, result.metric("final.glucose"), 1e-6);
        assertNear(0.5 * (10 - glucose) / (1 - recycle), result.metric("final.biomass"), 1e-6);
    }

    @Test
    void aboveTheCriticalRateTheCellsWashOut() {
        Result result = run("monod-chemostat", "dilutionRate=0.52 1/h", "duration=2000 h");
        assertEquals(0, result.metric("final.biomass"), 1e-9);
        assertNear(10, result.metric("final.glucose"), 1e-8);
    }

    @Test
    void withOxygenHeldGrowthIsLogistic() {
        double[] times = {HOUR, 7 * HOUR, 16 * HOUR};
        double[] biomass = Designs.sample(Designs.example("putida-oxygen", "bulkOxygen=0.003 mM"), "biomass", times);
        for (int i = 0; i < times.length; i++) {
            assertNear(2.3 / (1 + 22 * Math.exp(-0.153 * times[i] / HOUR)), biomass[i], 1e-5);
        }
    }

    @Test
    void aFedBatchTurnsAllItsGlucoseIntoBiomassAndStopsWhenFull() {
        Result result = run("monod-fed-batch");
        assertNear(0.002, result.metric("final.volume"), 1e-9);
        assertNear((0.1 + 0.5 * (10 + 150)) / 2, result.metric("final.biomass"), 1e-6);
        assertNear(
                Math.log(1 + 0.15 / 0.01) / 0.15 * HOUR,
                result.metric("fillTime") - result.metric("time.hungry"),
                1e-5);
    }

    @Test
    void maintenanceStopsWhenTheSubstrateIsGone() {
        Result result = run("whey-batch", "duration=200 h");
        assertEquals(0, result.metric("min.lactose"));
        assertNear(-0.0285, result.metric("produced.lactose"), 1e-9);
    }

    @Test
    void thePublishedWheyConstantsDoNotFitThePublishedData() throws IOException {
        assertEquals(416.4, sumOfSquares("whey-batch"), 0.05);
        assertEquals(24.44, sumOfSquares("whey-refitted"), 0.01);
    }

    private static double sumOfSquares(String example) throws IOException {
        List<String> rows = Files.readAllLines(Designs.PROJECT.resolve("examples/data/whey-batch.csv"));
        IntFunction<double[]> column = i -> rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",")[i]))
                .toArray();
        double[] times =
                Arrays.stream(column.apply(0)).map(hours -> hours * HOUR).toArray();
        Result result = Designs.ENGINE.sample(Designs.example(example), times, Progress.NONE);
        double sum = 0;
        for (int series = 0; series < 2; series++) {
            double[] measured = column.apply(series + 1);
            assertArrayEquals(measured, result.measurements().get(series).values(), 1e-12);
            for (int i = 0; i < times.length; i++) {
                sum += Math.pow(result.series().get(series).values()[i] - measured[i], 2);
            }
        }
        return sum;
    }

    private static Snapshot water(String reactor, String... overrides) {
        return Designs.design(
                "<reactor type='stirred-tank' volume='1 L' kLa='36 1/h' " + reactor + "/>"
                        + "<operation duration='100 s'><species name='oxygen' unit='mg/L'/><concentration species='oxygen' initial='0 mg/L'/></operation>",
                overrides);
    }

    @ParameterizedTest
    @CsvSource({"20, 9.092", "25, 8.263", "30, 7.559"})
    void waterReaeratesTowardsTheBensonKrauseSolubility(int celsius, double saturation) {
        Result result = Designs.ENGINE.run(water("", "temperature=" + celsius + " degC"));
        assertEquals(saturation, result.metric("oxygenSaturation") * 1000, 0.001);
        assertNear(saturation * (1 - Math.exp(-1)), result.metric("final.oxygen") * 1000, 2e-4);
    }

    @Test
    void solubilityFollowsThePartialPressureAndWarnsOutsideItsRange() {
        double vapour = 2.339 / 101.325;
        double expected = 9.092e-3 * (2 - vapour) / (1 - vapour) / 0.20946;
        assertNear(
                expected,
                Designs.ENGINE
                        .run(water("pressure='2 atm' oxygenFraction='100 %'", "temperature=20 degC"))
                        .metric("oxygenSaturation"),
                1e-3);
        assertTrue(Designs.warns(Designs.ENGINE.run(water("", "temperature=55 degC")), "Benson-Krause"));
    }

    @ParameterizedTest
    @CsvSource({"published, 0.91282", "consistent, 0.73557"})
    void theEnhancementFactorMatchesTheWorkedCase(String form, double factor) {
        Result result = run(
                "putida-oxygen",
                "enhancement=" + form,
                "liquidFilm=1e-5 m",
                "mO2=4e-3 mol/kg/s",
                "muMax=0 1/h",
                "KO2=0 mM",
                "initialBiomass=5 kg/m3",
                "initialOxygen=0.086 mM",
                "duration=1e-7 s");
        assertEquals(factor, result.metric("enhancementFactor"), 1e-5);
    }

    @Test
    void aPowerLawBrothFollowsTheCorrelation() {
        Result result = run("putida-stirred", "viscosity=0.5 Pa s", "flowIndex=0.5");
        double speed = 400.0 / 60;
        double power = 0.7 * 5 * 998 * Math.pow(speed, 3) * 1e-5 / 0.02;
        double film = 2 * Math.sqrt(2.1e-9 / Math.PI) * Math.pow(power / 0.5, 1.0 / 3);
        double bubble = 0.00445232 * Math.pow(0.5 / Math.sqrt(11.5 * speed) / 1e-3, 0.1);
        assertNear(film * 6 * 0.0338969 / bubble, result.metric("kLa"), 1e-4);
        assertTrue(Designs.warns(result, "Reynolds"));
    }

    @Test
    void theControllerHoldsTheOxygenByTheStirrer() {
        Snapshot design = Designs.example("putida-controlled");
        for (double oxygen : Designs.sample(design, "oxygen", 6 * HOUR, 10 * HOUR, 15 * HOUR)) {
            assertNear(4 / 31.9988, oxygen, 0.01);
        }
        assertNear(2.5, Designs.ENGINE.run(design).metric("min.stirrerSpeed"), 1e-9);
    }

    @Test
    void productFollowsLuedekingPiret() {
        Result result = run("viscous-product", "bulkOxygen=0.2 mM", "KO2=0 mM", "duration=20 h");
        double biomassHours = 2 / 0.2 * Math.log(1 + 0.05 * Math.expm1(0.2 * 20));
        assertNear(
                1.5 * (result.metric("final.biomass") - 0.1) + 0.15 * biomassHours,
                result.metric("final.product"),
                1e-5);
        assertNear(result.metric("final.product") / (20 * HOUR), result.metric("reactorProductivity"), 1e-9);
    }

    @Test
    void productivityCountsTheWholeVolumeAndTheWholeCycle() {
        Result result = run("whey-batch", "headspace=25 %", "downtime=10 h");
        assertNear((2.36256 - 0.028) / 1.25 / (30 * HOUR), result.metric("reactorProductivity"), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"volume=34884 m3", "volume=293026 m3;temperature=7 degC", "volume=23256 m3;sludgeRecycle=50 %"})
    void activatedSludgeNeedsTheVolumesOfTheThesis(String overrides) {
        assertNear(
                0.5,
                run("sludge-plant", (overrides + ";duration=400 d").split(";")).metric("final.ammonium"),
                1e-3);
    }
}
