package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Result;
import org.leaven.tests.Designs;

/** The work that runs take, counted in steps. */
class EffortTest {
    @ParameterizedTest
    @CsvSource({"beads-load-step, refinement=10", "whey-airlift, stages=160"})
    void aMeshTenTimesAsFineTakesNoMoreSteps(String example, String finer) {
        assertTrue(
                Designs.run(example, finer).steps() < 1.2 * Designs.run(example).steps());
    }

    /** The load rests on the induction threshold, or maintenance on the last of the glucose. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "dilutionRate=0.00964 1/h|feedGlucose=16.6 g/L|carrierMass=0.445 g|initialLoad=0.00293|kdet=0.306 1/h|inductionLoad=0.00326|Xdep=0.000323|duration=972 h",
                "dilutionRate=0.159 1/h|feedGlucose=118 g/L|carrierMass=10.9 g|initialLoad=0.117|kdet=0.474 1/h|inductionLoad=0.00211|Xdep=0.000186|duration=33.6 h",
                "dilutionRate=0.387 1/h|feedGlucose=7.08 g/L|carrierMass=41.4 g|initialLoad=0.137|initialBiomass=0 g/L|kdet=0 1/h|Xdep=0|duration=1290 h"
            })
    void aRunThatRestsOnASwitchDoesNotChatter(String overrides) {
        assertTrue(Designs.run("yeast-carrier", overrides.split("\\|")).steps() < 3000);
    }

    @Test
    void aStepOutOfStarvationDoesNotDipBelowZero() {
        Result result = Designs.run(
                "whey-batch",
                "mode=continuous",
                "feedRate=0.0769 L/h",
                "feedLactose=52.6 g/L",
                "initialLactose=0.011 g/L",
                "initialBiomass=0.119 g/L",
                "Ks=0.493 g/g",
                "lambda=0.146 1/h",
                "biomassRecycle=18.9 %",
                "duration=36.2 h");
        assertTrue(result.metric("min.lactose") >= 0);
    }
}
