package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertNear;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class DispersionColumnTest {
    /** The liquid stays an hour and moves 1 m/h, so k is the Damkoehler number and 1 / D the Peclet number. */
    private static Snapshot column(double peclet, double damkoehler, String hours, String more) {
        return Designs.design("""
                <reactor type='dispersion-column' length='1 m' diameter='%s m' voidage='0.5' feedRate='1 m3/h' dispersion='%s m2/h'/>
                <organism name='o'><species name='s' unit='g/L'/>
                <process name='decay' rate='%s [1/h] * s'><coefficient species='s' value='-1'/></process></organism>
                <operation duration='%s h'><concentration species='s' initial='0 g/L' feed='1 g/L'/>%s</operation>""".formatted(Math.sqrt(8 / Math.PI), 1 / peclet, damkoehler, hours, more));
    }

    /** The share that leaves a closed vessel after a first-order reaction (Wehner and Wilhelm 1956). */
    private static double wehnerWilhelm(double peclet, double damkoehler) {
        double a = Math.sqrt(1 + 4 * damkoehler / peclet);
        return 4 * a * Math.exp((1 - a) * peclet / 2) / ((1 + a) * (1 + a) - (1 - a) * (1 - a) * Math.exp(-a * peclet));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 10, 30, 100, 120, 200, 500, 1000})
    void theOutletIsThatOfWehnerAndWilhelm(double peclet) {
        for (double damkoehler : new double[] {0.5, 2, 5}) {
            Result result = Designs.ENGINE.run(column(peclet, damkoehler, "20", ""));
            assertNear(wehnerWilhelm(peclet, damkoehler), result.metric("final.outletS"), 2e-3);
            assertNear(peclet, result.metric("peclet"), 1e-9);
        }
    }

    /** After a step, the integral of t (1 - F) is half the second moment, and the variance is 2 / Pe - 2 (1 - e^-Pe) / Pe^2. */
    @Test
    void aTracerSpreadsAsInAClosedVessel() {
        double[] times = IntStream.range(0, 4000)
                .mapToDouble(i -> (i + 0.5) * 0.002 * HOUR)
                .toArray();
        double[] outlet = Designs.sample(column(10, 0, "8", ""), "outletS", times);
        double moment = IntStream.range(0, times.length)
                .mapToDouble(i -> 2 * times[i] / HOUR * (1 - outlet[i]) * 0.002)
                .sum();
        assertNear(0.2 - 0.02 * (1 - Math.exp(-10)), moment - 1, 1e-3);
    }

    @Test
    void aFlowThatOutgrowsTheMeshIsAnnounced() {
        String faster = "<schedule target='feedRate'><point time='1 h' value='5 m3/h'/></schedule>";
        assertTrue(Designs.warns(Designs.ENGINE.run(column(100, 1, "2", faster)), "Raise refinement"));
    }

    @Test
    void immobilizedCellsStayAndSuspendedOnesWashOut() {
        assertNear(40, Designs.run("invertase-column").metric("final.biomass"), 1e-9);
        assertEquals(0, Designs.run("invertase-column", "biomassMode=suspended").metric("final.biomass"), 1e-3);
    }
}
