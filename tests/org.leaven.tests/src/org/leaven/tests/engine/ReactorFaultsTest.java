package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.assertContains;

import org.junit.jupiter.api.Test;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.run.RunFactory;
import org.leaven.model.check.Place;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.numerics.Integrator;
import org.leaven.tests.Designs;

/** Mistakes in a reactor's own code are refused, and are not blamed on the design. */
class ReactorFaultsTest {
    private static String fault(ReactorSolver reactor) {
        Snapshot design = Designs.example("whey-batch");
        Integrator integrator =
                Designs.ENGINE.catalog().integrator("rodas", Place.of("test")).create();
        return assertThrows(IllegalArgumentException.class, () -> new RunFactory().prepare(design, reactor, integrator))
                .getMessage();
    }

    @Test
    void aFieldOfOneCellHasNoOthers() {
        assertContains(
                fault(equations -> {
                    Liquid liquid = new Liquid(equations, equations.formula("volume / 50"), false);
                    liquid.field(liquid.species().iterator().next()).slice(1, 50);
                }),
                "has no cell 1");
    }

    @Test
    void aDimensionErrorNamesTheLineOfJava() {
        assertContains(
                fault(equations -> equations.formula("volume + duration")), "joins", "ReactorFaultsTest.java, line");
    }
}
