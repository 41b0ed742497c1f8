package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.tests.Outcome;

/** Measurements and logs of a plant, whose columns name its parts. */
class PlantTablesTest {
    @TempDir
    Path folder;

    private Outcome with(String command, String table, Object... options) throws IOException {
        Path design = InfluentPlant.write(
                folder,
                InfluentPlant.STEP,
                "</organism>",
                "<species name='oxygen' unit='mg/L'/></organism>",
                "volume='1 L'",
                "volume='1 L' kLa='1 1/h'");
        Path file = Files.writeString(folder.resolve("lab.csv"), table);
        return leaven(Stream.concat(
                        command.equals("data")
                                ? Stream.of(command, file, "--into", design)
                                : Stream.of(command, design, file),
                        Stream.of(options))
                .toArray());
    }

    @Test
    void aSpeciesOfAPartConvertsThroughItsMolarMass() throws IOException {
        Outcome outcome = with("data", "time (h),out.salt (mM)\n1,20\n2,40\n", "--json");
        assertEquals(2, outcome.number("measurements", "out.salt", 1, 1), 1e-9);
    }

    @Test
    void oxygenInPercentIsTheAirSaturationOfItsUnit() throws IOException {
        assertEquals(
                0.4,
                with("data", "time (h),tank.oxygen (%)\n1,20\n2,40\n", "--json")
                        .number("measurements", "tank.airSaturation", 1, 1),
                1e-9);
    }

    @Test
    void aColumnDrivesASettingOfAUnit() throws IOException {
        assertEquals(
                7200 / HOUR,
                with("data", "time (h),air (1/h)\n0,3600\n2,7200\n", "--map", "air=tank.kLa", "--json")
                        .number("schedules", "tank.kLa", 1, 1),
                1e-9);
    }

    @Test
    void anExperimentFindsTheSettingsOfUnitsByTheirNames() throws IOException {
        assertContains(
                with(
                                "data",
                                "time (h),tank.kLa (1/h),tank.temperature (degC),in.salt (g/L),out.salt (g/L)\n0,1,20,1,0\n2,5,25,2,1\n",
                                "--experiment",
                                "one")
                        .err()
                        .replaceAll("\\s+", " "),
                "it drives tank.kLa",
                "it drives tank.temperature",
                "it drives in.salt");
    }

    @Test
    void aFitFindsTheVolumeFromTheEffluent() throws IOException {
        // A tank of 2 L fills to 40 mM at 1 L/h.
        String rows = DoubleStream.of(0.5, 1, 1.5)
                .mapToObj(hours -> hours + "," + 40 * (1 - Math.exp(-hours / 2)) + "\n")
                .collect(Collectors.joining());
        assertEquals(
                2,
                with("fit", "time (h),out.salt (mM)\n" + rows, "--free", "tank.volume", "--json")
                        .number("parameters", "tank.volume", "value"),
                1e-4);
    }

    @Test
    void aPlainSpeciesIsAskedForItsPart() throws IOException {
        String plain = "time (h),salt (g/L)\n1,1\n2,2\n";
        with("data", plain).assertRefused("--map \"salt=out.salt\"", "tank.salt");
        with("fit", plain, "--free", "tank.volume").assertRefused("--map \"salt=out.salt\"");
        with("data", plain.replace("salt", "c"), "--map", "c=salt").assertRefused("--map \"c=out.salt\"");
        assertContains(
                with("data", "time (h),salt (g/L),tank.x (g/L)\n1,1,1\n2,2,1\n", "--json")
                        .at("warnings")
                        .toString(),
                "salt=out.salt");
    }
}
