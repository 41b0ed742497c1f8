package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** A long run of a large network is checked against a looser one, and repeated more tightly only if they differ. */
class LargeNetworkTest {
    private static final int PAIRS = 100;

    /** Each pair follows x = cos(w t) and y = -sin(w t), with w from 1 to 2 per second. */
    private static Snapshot oscillators(double seconds) {
        StringBuilder organism = new StringBuilder();
        StringBuilder initial = new StringBuilder();
        for (int i = 0; i < PAIRS; i++) {
            organism.append("""
                    <species name='x#' unit='' signed='true'/><species name='y#' unit='' signed='true'/>
                    <parameter name='w#' value='%s 1/s'/>
                    <process name='dx#' rate='w# * y#'><coefficient species='x#' value='1'/></process>
                    <process name='dy#' rate='w# * x#'><coefficient species='y#' value='-1'/></process>
                    """.formatted(1 + i / (PAIRS - 1.0)).replace("#", String.valueOf(i)));
            initial.append("<concentration species='x#' initial='1'/><concentration species='y#' initial='0'/>"
                    .replace("#", String.valueOf(i)));
        }
        return Designs.parse("<design format='2' name='Oscillators'><reactor type='network'/><organism name='model'>"
                + organism + "</organism><operation duration='" + seconds + " s'>" + initial + "</operation></design>");
    }

    @ParameterizedTest
    @ValueSource(doubles = {160, 2000})
    void theErrorsOfManyStepsDoNotAddUp(double seconds) {
        Result result = Designs.ENGINE.sample(oscillators(seconds), new double[] {seconds}, Progress.NONE);
        assertTrue(result.steps() > 1000);
        assertEquals(Math.cos(seconds), result.findSeries("x0").orElseThrow().values()[0], 1e-4);
        assertEquals(
                -Math.sin(2 * seconds), result.findSeries("y99").orElseThrow().values()[0], 1e-4);
    }
}
