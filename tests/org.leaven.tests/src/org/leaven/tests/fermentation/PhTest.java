package org.leaven.tests.fermentation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.fermentation.Vessels.INERT;
import static org.leaven.tests.fermentation.Vessels.extended;
import static org.leaven.tests.fermentation.Vessels.failure;
import static org.leaven.tests.fermentation.Vessels.inert;
import static org.leaven.tests.fermentation.Vessels.refusal;
import static org.leaven.tests.fermentation.Vessels.tank;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** The pH against separate solutions of the charge balance, with the library's constants. */
class PhTest {
    /** @param solutes such as {@code acetate=0.1 sodium=0.1}, in mol/L */
    private static Snapshot solution(String solutes, String medium, String more, String... overrides) {
        StringBuilder species = new StringBuilder();
        StringBuilder given = new StringBuilder();
        for (String solute : solutes.split(" ")) {
            String[] parts = solute.split("=");
            String name = parts[0].replace("carbon-dioxide", "carbonate");
            species.append("<species name='%s' unit='M' compound='%s'/>".formatted(name, parts[0]));
            given.append("<concentration species='%s' initial='%s M'/>".formatted(name, parts[1]));
        }
        return Designs.with(
                tank(
                        more.contains("gasPhase") ? "kLa='10 1/h'" : "",
                        species.toString(),
                        "5 h",
                        given + "<medium " + medium + "/>" + more,
                        "temperature=25 degC"),
                overrides);
    }

    private static String gas(String inlet) {
        return "<gasPhase gasVolume='1 L' gasFlow='1e6 NL/min' kLaRatio='1'><volatile species='carbonate' inlet='"
                + inlet + "'/></gasPhase>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sodium=0 | 25 | | 6.9975 | 6.9975
            chloride=1e-8 | 25 | | 6.9759 | 6.9759
            acetate=0.1 | 25 | | 2.8809 | 2.8810
            acetate=0.2 sodium=0.1 | 25 | | 4.7562 | 4.6486
            lactate=0.1 | 25 | | 2.4381 | 2.4386
            ammonium=0.1 chloride=0.1 | 25 | | 5.1225 | 5.2300
            ammonium=0.1 | 25 | | 11.1171 | 11.1170
            carbon-dioxide=0.1 sodium=0.1 | 25 | | 8.3395 | 8.1237
            carbon-dioxide=0 | 25 | 400 ppm | 5.6081 | 5.6081
            carbon-dioxide=0.025 sodium=0.025 | 37 | 5 % | 7.5973 | 7.5289
            sodium=0.06 chloride=0.03 phosphate=0.03 ammonium=0.04 acetate=0.02 carbon-dioxide=0.01 | 30 | | 6.9884 | 6.7055
            phosphate=0.05 potassium=0.025 sodium=0.05 | 25 | | 7.198 | 6.875
            carbon-dioxide=0.05 sodium=0.075 | 25 | | 10.322 | 10.002
            """)
    void solutionsHaveTheirPh(String solutes, int celsius, String inlet, double ideal, double davies) {
        Snapshot design = solution(
                solutes, "", inlet == null ? "" : gas(inlet), "temperature=" + celsius + " degC", "duration=100 h");
        assertEquals(ideal, ENGINE.run(design).metric("final.pH"), 1e-3);
        assertEquals(
                davies, ENGINE.run(Designs.with(design, "activities=davies")).metric("final.pH"), 1e-3);
    }

    @Test
    void strippingRaisesThePh() {
        Snapshot design = solution("carbon-dioxide=0.0134016 sodium=0.01", "", gas("400 ppm"));
        double[] times = DoubleStream.of(0, 0.1, 0.25, 0.5, 1, 5)
                .map(hours -> hours * HOUR)
                .toArray();
        assertArrayEquals(
                new double[] {6.8187, 7.2483, 7.8591, 8.4610, 8.7756, 9.0966},
                Designs.sample(design, "pH", times),
                1e-3);
        assertArrayEquals(
                new double[] {13.4016, 11.2563, 10.2739, 9.9407, 9.7649, 9.4798},
                Designs.sample(design, "carbonate", times),
                1e-3);
    }

    /** At pH 7, 18.32 % of the total is dissolved CO2. */
    @Test
    void atAHeldPhOnlyTheFreeFormIsStripped() {
        Snapshot design = solution("carbon-dioxide=0.01", "heldPH='7'", gas("0 %"));
        assertNear(10 * Math.exp(-1.8320), Designs.sample(design, "carbonate", HOUR)[0], 1e-4);
    }

    @Test
    void theMediumIsTitratedToItsInitialPh() {
        String medium = "activities='davies' initialPH='6.875' titrant='sodium'";
        Result result = ENGINE.run(solution("phosphate=0.05 potassium=0.025 sodium=0", medium, ""));
        assertEquals(6.875, result.metric("final.pH"), 1e-9);
        assertNear(50, result.metric("final.sodium"), 1e-3);
        assertContains(
                refusal(() -> ENGINE.run(solution("phosphate=0.05 potassium=0.1 sodium=0", medium, ""))),
                "No amount of 'sodium'",
                "chloride");
    }

    @Test
    void aMediumWithNoPhGetsAPlaceOrATimeAndARemedy() {
        assertContains(refusal(() -> inert("<medium/>")), "test.leaven:1", "no pH", "a compound");
        assertContains(refusal(() -> inert("<output name='acidity' formula='pH'/>")), "Add a medium");
        assertContains(
                refusal(() -> ENGINE.run(tank(
                        "",
                        INERT
                                + "<process name='p' rate='pH * S / 1 [h]'><coefficient species='S' value='-1'/></process>",
                        "1 h",
                        ""))),
                "needs a pH",
                "Add a medium");
        assertContains(
                failure(() -> ENGINE.run(solution(
                        "chloride=0", "", "<event name='e' at='2 h'><change target='chloride' to='50 [M]'/></event>"))),
                "At t = 2 h",
                "no pH",
                "both of its ions");
    }

    /**
     * Sodium is added in proportion to 8 - pH. The one eigenvalue is then -k dpH/dNa, which a difference of two closed
     * solutions gives apart from the Jacobian.
     */
    @ParameterizedTest
    @ValueSource(strings = {"ideal", "davies"})
    void thePhIsInTheJacobian(String activities) {
        String species =
                "<species name='P' unit='mM' compound='phosphate'/><species name='Na' unit='mM' compound='sodium'/>";
        String operation =
                "<concentration species='P' initial='50 mM'/><concentration species='Na' initial='80 mM'/><medium activities='"
                        + activities + "'/>";
        String washing =
                "<process name='renewal' rate='100 [1/h] * (50 [mM] - P)'><coefficient species='P' value='1'/></process>";
        Equilibrium state = ENGINE.steadyState(
                tank(
                        "",
                        species + washing
                                + "<process name='p' rate='1 [mM/h] * (8 - pH)'><coefficient species='Na' value='1'/></process>",
                        "200 h",
                        operation),
                Progress.NONE);
        double sodium = state.metrics().get("final.Na").quantity().si();
        DoubleUnaryOperator pH = at -> ENGINE.run(tank("", species, "1 h", operation, "initialNa=" + at + " mM"))
                .metric("final.pH");
        assertNear(
                -(pH.applyAsDouble(sodium + 1e-4) - pH.applyAsDouble(sodium - 1e-4)) / 2e-4 / HOUR,
                state.slowestRate(),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"whey-airlift", "yeast-beads", "yeast-carrier", "invertase-column"})
    void everyLiquidReactorHasAPh(String example) {
        Result result = ENGINE.run(extended(
                        example,
                        "<species name='acetate' unit='mM' compound='acetate' waterDiffusivity='1e-9 m2/s'/><concentration species='acetate' initial='100 mM' feed='100 mM'/><medium/>",
                        "temperature=25 degC",
                        "duration=1 h")
                .withAllSeries());
        assertEquals(2.8809, result.metric("final.pH"), 1e-3);
        assertNear(100 - Math.pow(10, 3 - 2.8809), result.metric("final.acetate.free"), 1e-4);
    }

    @Test
    void acidAndBaseNeverRunTogetherAndTheSetPointCanChange() {
        String species =
                "<species name='P' unit='mM' compound='phosphate'/><species name='Na' unit='mM' compound='sodium'/><species name='Cl' unit='mM' compound='chloride'/>";
        Result result = ENGINE.run(tank("", species, "10 h", """
                <concentration species='P' initial='20 mM'/><medium initialPH='7' titrant='Na'/>
                <feed name='base'><ingredient species='Na' concentration='1 M'/></feed>
                <feed name='acid'><ingredient species='Cl' concentration='1 M'/></feed>
                <controller name='c' measured='pH' target='baseRate' setPoint='7.5' gain='50 mL/h' integralTime='10 min' lowest='0 mL/h' highest='30 mL/h'>
                <opposing target='acidRate' lowest='0 mL/h' highest='30 mL/h'/></controller>
                <event name='shift' at='4 h'><change target='c.setPoint' to='6.5'/></event>
                <output name='both' formula='min(acidRate, baseRate)' integral='true' unit='L'/>"""));
        assertEquals(6.5, result.metric("final.pH"), 1e-3);
        assertEquals(0, result.metric("final.both"), 1e-12);
    }

    @Test
    void aTitrantThatIsWashedOutIsNamed() {
        String species =
                "<species name='P' unit='mM' compound='phosphate'/><species name='Na' unit='mM' compound='sodium'/>";
        Result result = ENGINE.run(tank(
                "mode='continuous' dilutionRate='1 1/h'",
                species,
                "1 h",
                "<concentration species='P' initial='20 mM' feed='20 mM'/><medium initialPH='7' titrant='Na'/>"));
        assertContains(result.warnings().toString(), "only the first filling is titrated");
    }
}
