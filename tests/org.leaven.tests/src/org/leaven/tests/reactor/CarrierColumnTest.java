package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class CarrierColumnTest {
    /** A root of 0.29 * 0.12 X = 0.04 (0.12 + X)^2. */
    private static double root(int sign) {
        return (0.63 + sign * Math.sqrt(0.63 * 0.63 - 4 * 0.0144)) / 2;
    }

    @Test
    void theLoadRisesToThePlateauFromJustAboveTheUnstableRoot() {
        assertEquals(0.60625, root(1), 1e-5);
        assertNear(root(1), run("yeast-detachment").metric("final.load"), 1e-5);
    }

    @Test
    void fromJustBelowThatRootTheCarrierGoesBare() {
        Result result = run("yeast-detachment", "initialLoad=" + 0.999 * root(-1));
        assertEquals(0, result.metric("final.load"), 1e-9);
        assertTrue(result.metric("min.load") > -1e-9);
    }

    @Test
    void inductionEndsWhenDepositionAloneReachesTheThreshold() {
        assertNear(
                -Math.log(1 - 0.03 / 0.62) * 0.62 / (0.00154 * 0.5) * HOUR,
                run("yeast-carrier", "dilutionRate=0.5 1/h", "muMax=0.7 1/h").metric("inductionTime"),
                1e-4);
    }

    @Test
    void depositionStopsWhenTheFreeCellsAreGone() {
        Result result = run("yeast-carrier", "dilutionRate=1.15 1/h");
        assertTrue(result.metric("final.load") < 0.03);
        assertFalse(result.metrics().containsKey("inductionTime"));
        assertEquals(0, result.metric("min.freeBiomass"));
    }

    @Test
    void aBiofilmThatCannotOutgrowDetachmentRestsAtTheThreshold() {
        assertNear(0.03, run("yeast-carrier", "kdet=0.2 1/h").metric("final.load"), 1e-4);
    }

    @Test
    void replacementDilutesTheLoad() {
        double before = run("yeast-carrier", "duration=300 h").metric("final.load");
        Snapshot replaced = Designs.example("yeast-carrier", "replacementInterval=300 h", "replacementFraction=30 %");
        assertNear(0.7 * before, Designs.sample(replaced, "load", 300 * HOUR)[0], 1e-5);
    }

    @Test
    void aFullLoadIsAboutTenMicrometresAndOnlyAThickFilmWarns() {
        Result thin = run("yeast-carrier");
        assertNear(thin.metric("final.load") / 0.3 / 1033 / 0.5 / 380, thin.metric("final.thickness"), 1e-12);
        assertEquals(List.of(), thin.warnings());
        assertTrue(Designs.warns(run("yeast-carrier", "specificArea=0.02 m2/g"), "diffusion"));
    }
}
