package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertNear;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.tests.Designs;

/** Random designs at default settings against a separate solution. -Dleaven.designs and -Dleaven.seed give others. */
class DifferentialTest {
    private static final int PARTS = 4;
    private static final double RELATIVE = 1e-4;

    /** A species that cannot multiply is resolved down to this share of its peak. */
    private static final double OF_PEAK = 1e-6;

    /** A rate that sets in with a rounding step, and a supply that only just outgrows a demand. */
    @ParameterizedTest
    @ValueSource(longs = {1823, 3285, 5058, 5347, 5660})
    void hardDesignsAgreeToo(long seed) {
        assertEquals("", fault(seed));
    }

    @Test
    void randomDesignsAgreeWithAFineStepSolution() {
        long first = Long.getLong("leaven.seed", 0);
        List<String> faults = LongStream.range(first, first + Long.getLong("leaven.designs", 300))
                .parallel()
                .mapToObj(DifferentialTest::fault)
                .filter(fault -> !fault.isEmpty())
                .toList();
        assertEquals(List.of(), faults, faults.size() + " differ");
    }

    @Test
    void randomStreamsAgreeWithBalancesOfAmounts() {
        long first = Long.getLong("leaven.seed", 0);
        LongStream.range(first, first + Long.getLong("leaven.designs", 300))
                .parallel()
                .forEach(seed -> {
                    RandomStreams streams = new RandomStreams(seed);
                    double[] expected = streams.solve();
                    Result result = Designs.ENGINE.run(Designs.design(streams.xml()));
                    for (int i = 0; i < RandomStreams.VOLUME; i++) {
                        double value = expected[i] / expected[RandomStreams.VOLUME];
                        assertEquals(
                                value,
                                result.metric("final." + RandomStreams.SPECIES.get(i)),
                                RELATIVE * value,
                                "seed " + seed);
                    }
                    assertNear(1e-3 * expected[RandomStreams.VOLUME + 1], result.metric("final.in0.volume"), RELATIVE);
                    assertEquals(0, result.metric("balanceError"), 1e-9, "seed " + seed);
                });
    }

    private static String fault(long seed) {
        RandomTank tank = new RandomTank(seed);
        List<double[]> expected = tank.solution.solve(tank.duration, PARTS);
        try {
            double[] times = IntStream.rangeClosed(1, PARTS)
                    .mapToDouble(part -> tank.duration * HOUR * part / PARTS)
                    .toArray();
            Result result = Designs.ENGINE.sample(Designs.design(tank.xml()), times, Progress.NONE);
            for (Series series : result.series()) {
                String id = series.output().id();
                int state = tank.ids.indexOf(id);
                for (int part = 0; part < PARTS && state > 0; part++) {
                    double value = expected.get(part)[state];
                    double allowed = RELATIVE * value + (id.equals("X") ? 0 : OF_PEAK * tank.solution.peaks[state]);
                    assertEquals(
                            value,
                            series.output().unit().fromSi(series.values()[part]),
                            allowed + Double.MIN_NORMAL,
                            id + " in part " + part);
                }
            }
            assertEquals(0, result.metric("balanceError"), 1e-9, "balance");
            return "";
        } catch (AssertionError | RuntimeException e) {
            return "\nseed " + seed + ": " + e.getMessage()
                    + (Boolean.getBoolean("leaven.show") ? "\n" + tank.xml() : "");
        }
    }
}
