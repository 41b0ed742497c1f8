package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.DAY;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.run;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Catalog;
import org.leaven.engine.Composition;
import org.leaven.engine.LibraryEntry;
import org.leaven.engine.Result;
import org.leaven.model.Design;
import org.leaven.model.Organism;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** One organism, unchanged, in several reactors. */
class CompositionTest {
    private static final Catalog CATALOG = Designs.ENGINE.catalog();

    @ParameterizedTest
    @CsvSource({
        "haldane, haldane-tank",
        "haldane, haldane-airlift",
        "haldane, haldane-carrier",
        "haldane, haldane-beads",
        "nitrobacter, nitrobacter-chemostat",
        "nitrobacter, beads-cooling",
        "brewing-yeast, yeast-carrier",
        "brewing-yeast, yeast-beads"
    })
    void theExampleHoldsTheLibrarysOrganism(String organism, String example) {
        Design design = (Design) ModelFile.read(Designs.path(example), CATALOG).root();
        assertTrue(EcoreUtil.equals(
                Composition.part(CATALOG, Organism.class, organism, Place.of("test")),
                design.getOrganisms().getFirst()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"haldane-tank", "haldane-airlift"})
    void aHaldaneBatchFollowsItsIntegratedRateLaw(String example) {
        double phenol = run(example, "kd=0 1/h", "duration=9 h").metric("final.phenol");
        double total = 0.5 + 0.05 / 0.6;
        double hours = (0.01 / total * Math.log(0.5 / phenol)
                        + (0.01 / total + 1 + total / 0.25) * Math.log((total - phenol) / (total - 0.5))
                        - (0.5 - phenol) / 0.25)
                / 0.4;
        assertNear(9, hours, 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"haldane-carrier", "haldane-beads"})
    void immobilizedHaldaneCellsGrowByTheirYield(String example) {
        Result result = run(example, "kd=0 1/h");
        assertNear(-0.6 * result.metric("produced.phenol"), result.metric("produced.biomass"), 1e-9);
        assertTrue(result.metric("final.phenol") < 0.1);
    }

    @Test
    void coolingWashesOutSuspendedNitrobacterButSparesTheEntrapped() {
        double[] suspended = Designs.sample(Designs.example("nitrobacter-chemostat"), "nitrate", 47 * DAY, 80 * DAY);
        double[] entrapped = Designs.sample(Designs.example("beads-cooling"), "oxygenUptake", 47 * DAY, 80 * DAY);
        assertTrue(suspended[1] < 0.01 * suspended[0]);
        assertEquals(0.41, 1 - entrapped[1] / entrapped[0], 0.01);
    }

    @Test
    void yeastInTinyBeadsGrowsAsInSuspension() {
        Result result = run("yeast-beads", "beadRadius=0.02 mm", "bulkGlucose=0.3 g/L", "duration=10 h");
        assertNear(0.9 * Math.exp(0.29 / 2 * 10), result.metric("final.meanBiomass"), 1e-3);
    }

    static Stream<Arguments> pairs() {
        return CATALOG.reactors().stream()
                .flatMap(reactor -> CATALOG.library(LibraryEntry.Kind.ORGANISM).stream()
                        .map(organism -> Arguments.of(reactor.id(), organism.id())));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void everyOrganismRunsInEveryReactorOrIsRefusedWithTheReason(String reactor, String organism) {
        ModelFile file = Composition.start(CATALOG, reactor, Place.of("test"));
        Composition.recompose(
                (Design) file.root(),
                List.of(Composition.part(CATALOG, Organism.class, organism, Place.of("test"))),
                null);
        Snapshot design = Designs.parse(file.text());
        boolean lacksDiffusivities = reactor.equals("gel-bead") && organism.equals("asm1");
        if (design.isNetwork()) {
            // It has no vessel that an organism could misfit, and keeps no balances.
            Result result = Designs.ENGINE.run(design);
            design.species()
                    .forEach(species ->
                            assertTrue(result.metric("min." + species.id()) >= 0 || species.isSigned(), species.id()));
        } else if (!lacksDiffusivities && reactor.equals("zymotis") == organism.equals("aspergillus-niger")) {
            assertEquals(0, Designs.ENGINE.run(design).metric("balanceError"), 1e-9);
        } else {
            Designs.assertContains(
                    assertThrows(ProblemException.class, () -> Designs.ENGINE.run(design))
                            .getMessage(),
                    lacksDiffusivities ? "gelDiffusivity" : "liquid");
        }
    }
}
