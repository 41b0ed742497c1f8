package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.formula.InputException;
import org.leaven.model.check.Place;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.ui.Leaven;
import org.leaven.ui.flowsheet.PlantConversion;

/** A plant that is made of a design gives what that design gave. */
class PlantConversionTest {
    private static ModelFile read(String example) {
        return ModelFile.parse(example, Robot.example(example), Leaven.ENGINE.catalog());
    }

    private static Snapshot plant(PlantConversion conversion) {
        return Snapshot.of(ModelFile.read("plant", conversion.convert(Progress.NONE), Leaven.ENGINE.catalog()));
    }

    private static Result run(Snapshot design) {
        return Leaven.ENGINE.run(design, 11, Progress.NONE);
    }

    @Test
    void everySpeciesEndsWhereItDid() {
        for (String example : List.of(
                "monod-chemostat",
                "coli-ph-control",
                "perfusion",
                "haldane-carrier",
                "whey-airlift",
                "yeast-beads",
                "beads-load-step")) {
            Snapshot design = Snapshot.of(read(example));
            PlantConversion conversion = new PlantConversion(read(example));
            Result plant = run(plant(conversion));
            Result alone = run(design);
            // Beads are integrated to 1e-3, and the others to 1e-6.
            double tolerance = example.contains("beads") ? 1e-3 : 1e-5;
            design.species().stream()
                    .map(SpeciesSpec::id)
                    .filter(id -> alone.findSeries(id).isPresent())
                    .forEach(id -> assertEquals(
                            alone.metric("final." + id),
                            plant.metric(conversion.idInPlant("final." + id)),
                            tolerance * alone.metric("max." + id),
                            example + " " + id));
        }
    }

    @Test
    void aDilutionRateThatStudiesVaryStillSetsTheFlow() {
        Snapshot plant =
                plant(new PlantConversion(read("monod-chemostat"))).with("dilution", "0.1 1/h", Place.of("test"));
        assertEquals(0.1 * 2e-3 / 3600, run(plant).metric("final.effluent.flow"), 1e-18);
    }

    @Test
    void whatAPlantCannotDoIsRefusedWithTheReason() {
        Map.of(
                        "zymotis",
                        "no liquid",
                        "monod-fed-batch",
                        "stops when it is full",
                        "beads-plant",
                        "follows from its flow")
                .forEach((example, reason) -> {
                    String message = assertThrows(InputException.class, () -> plant(new PlantConversion(read(example))))
                            .getMessage();
                    assertTrue(message.contains(reason), message);
                });
    }
}
