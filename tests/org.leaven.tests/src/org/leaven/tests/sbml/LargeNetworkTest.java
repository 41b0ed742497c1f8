package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Networks of hundreds of species, which take other paths through the engine than small ones. */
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

    /** The shorter run agrees with a looser one. The longer does not, and is repeated more tightly. */
    @ParameterizedTest
    @ValueSource(doubles = {160, 2000})
    void theErrorsOfManyStepsDoNotAddUp(double seconds) {
        Result result = Designs.ENGINE.sample(oscillators(seconds), new double[] {seconds}, Progress.NONE);
        assertTrue(result.steps() > 1000);
        assertEquals(Math.cos(seconds), result.findSeries("x0").orElseThrow().values()[0], 1e-4);
        assertEquals(
                -Math.sin(2 * seconds), result.findSeries("y99").orElseThrow().values()[0], 1e-4);
    }

    /** 1200 terms k x, for k from 1, sum to 720600 x. */
    @Test
    void aSeriesMaySumMoreThanFitsInOneMethod() {
        StringBuilder parts = new StringBuilder();
        for (int part = 0; part < 30; part++) {
            parts.append("<definition name='p" + part + "' formula='" + sum(40 * part + 1, 40, "%d * x") + "'/>");
        }
        Snapshot design = Designs.parse("<design format='2' name='Sum'><reactor type='network'/><organism name='model'>"
                + "<species name='x' unit='' signed='true'/>" + parts + "<definition name='total' formula='"
                + sum(0, 30, "p%d") + "'/>"
                + "<process name='decay' rate='x * 1 [1/s]'><coefficient species='x' value='-1'/></process></organism>"
                + "<operation duration='1 s'><concentration species='x' initial='1'/></operation></design>");
        Designs.assertNear(720_600 / Math.E, Designs.sample(design.withSeries(List.of("total")), "total", 1)[0], 1e-5);
    }

    private static String sum(int first, int count, String term) {
        return IntStream.range(first, first + count).mapToObj(term::formatted).collect(Collectors.joining(" + "));
    }
}
