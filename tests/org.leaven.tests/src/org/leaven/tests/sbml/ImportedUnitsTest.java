package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Outcome.leaven;
import static org.leaven.tests.sbml.SmallModel.assertSeries;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.tests.Outcome;

/** SBML never converts a unit, so the numbers must come out the same whether the units fit or not. */
class ImportedUnitsTest {
    @TempDir
    Path folder;

    /** S is used at the rate vMax S / (Km + S), and Km = 2 has the given unit. */
    private SmallModel uptake(String unitOfKm) {
        return new SmallModel(folder, "timeUnits='hour' substanceUnits='mmol' extentUnits='mmol' volumeUnits='litre'")
                .unit("hour", "second 3600 1")
                .unit("mmol", "mole 0.001 1")
                .unit("mM", "mole 1 1", "litre 1000 -1")
                .unit("M", "mole 1 1", "litre 1 -1")
                .unit("flux", "mole 0.001 1", "litre 1 -1", "second 3600 -1")
                .unit("odd", "mole 2.5 1")
                .compartment("c", 2)
                .species("S", "initialConcentration='6'")
                .parameter("vMax", 3, "flux")
                .parameter("Km", 2, unitOfKm)
                .reaction("r", "S ->", "c * vMax * S / (Km + S)");
    }

    /** When S has fallen to 3, from t = (S0 - S + Km ln(S0 / S)) / vMax. */
    private static final String HALF_WAY = (3 + 2 * Math.log(2)) / 3 + " h";

    @Test
    void declaredUnitsAreKeptAndConvertAnOverride() {
        Outcome run = uptake("mM").run(HALF_WAY, "--set", "Km=2000 uM");
        assertSeries(run, "S", 3);
        assertSeries(run, "r", 3.6);
        assertEquals(
                List.of("mmol/L", "mmol", "mmol/h"),
                Stream.of("S", "S.amount", "r")
                        .map(id -> run.at("series", id, "unit").getAsString())
                        .toList());
        assertFalse(run.at("warnings").toString().contains("units"), run.out());
        uptake("mM").run("1 h", "--set", "Km=2 g/L").assertRefused("dimension");
    }

    @ParameterizedTest
    @CsvSource({"M, do not fit", "second, do not fit", "kelvin, do not fit", "odd, cannot spell them"})
    void aUnitThatDoesNotFitLeavesTheNumbersAndIsMarked(String unit, String warning) {
        Outcome run = uptake(unit).run(HALF_WAY);
        assertSeries(run, "S", 3);
        assertSeries(run, "Km", 2);
        assertContains(run.out(), warning);
    }

    @ParameterizedTest
    @CsvSource({"gram 0.001 1", "mole 1e-15 1", "litre 0.001 1", "second 3600 1"})
    void wholeNumbersStayWholeInAnyUnit(String unit) {
        Outcome run = new SmallModel(folder, "")
                .unit("u", unit)
                .parameter("dose", 300, "u")
                .parameter("tablet", 100, "u")
                .parameter("left", 20_000, "u")
                .parameter("next", 1)
                .parameter("doses", 0)
                .output("tablets", "floor(dose / tablet)")
                .output("whole", "rem(dose, tablet) == 0 && dose / tablet == 3 && dose >= 3 * tablet")
                .event("time >= next && left > 0", "left=left - tablet", "next=next + 1", "doses=doses + 1")
                .run("300 s");
        assertSeries(run, "tablets", 3);
        assertSeries(run, "whole", 1);
        assertSeries(run, "doses", 200);
        assertSeries(run, "left", 0);
    }

    @Test
    void theMarkStaysWithTheDesign() {
        Path design = folder.resolve("uptake.leaven");
        assertContains(leaven("import", uptake("M").file(), design).err(), "the reaction 'r' (mmol/L for mol/L)");
        assertContains(leaven("run", design).out(), "do not fit");
    }

    @Test
    void aUnitOfTimeWithoutASymbolScalesRatesTimesAndDelays() {
        Outcome run = new SmallModel(folder, "timeUnits='ten'")
                .unit("ten", "second 10 1")
                .parameter("x", 0)
                .parameter("y", 0)
                .rate("x", "time")
                .event("time >= 1", "delay=2", "y=time", "useValuesFromTriggerTime")
                .run("25, 40 s");
        assertSeries(run, "x", 2.5 * 2.5 / 2, 8);
        assertSeries(run, "y", 0, 3);
    }

    @Test
    void aTemperatureThatLeavenWouldFindAmbiguousIsAPlainNumber() {
        assertSeries(
                new SmallModel(folder, "")
                        .parameter("T", 30, "kelvin")
                        .parameter("y", 0, "dimensionless")
                        .assign("y", "2 / (T + 273.15)")
                        .run("1 s"),
                "y",
                2 / 303.15);
    }
}
