package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.sample;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

class InfluentTableTest {
    private static final String STEP = InfluentPlant.STEP;
    private static final String HEAD = "time (h),Q (L/h),salt (g/L)\n";

    @TempDir
    Path folder;

    private Snapshot plant(String table, String... oldAndNew) {
        return ENGINE.load(InfluentPlant.write(folder, table, oldAndNew));
    }

    private static double saltAtEnd(Snapshot design) {
        return sample(design, "tank.salt", 4 * HOUR)[0];
    }

    private static String warnings(Snapshot design) {
        return String.join("\n", ENGINE.check(design));
    }

    @Test
    void columnsDriveTheFlowAndTheSpecies() {
        Snapshot design = plant(STEP);
        assertNear(InfluentPlant.saltAfterStep(0), saltAtEnd(design), 1e-5);
        assertEquals("", warnings(design));
        assertEquals(
                "from the table data/in.csv, in steps between 1 L/h and 2 L/h",
                design.inWords(design.drives().getFirst()));
    }

    @Test
    void rampsJoinTheRowsAndTheLastIsHeldUntilTheTableRepeats() {
        Snapshot design = plant(HEAD + "0,1,2\n1,1,4\n", "shape='steps'", "repeat='2 h'");
        assertArrayEquals(
                new double[] {3, 4, 2.5, 4},
                sample(
                        design.withSeries(List.of("in_tank.salt")),
                        "in_tank.salt",
                        0.5 * HOUR,
                        1.9 * HOUR,
                        2.25 * HOUR,
                        3.5 * HOUR),
                1e-9);
    }

    @Test
    void aConstantColumnCountsButNeedsNoScheduleIfItIsTheInfluentsOwnValue() {
        Snapshot design = plant("time (h),Q (L/h),salt (g/L),x (g/L)\n0,1,5,0\n1,1,5,0\n");
        assertEquals(
                List.of("plant.in.salt"),
                design.drives().stream().map(Drive::target).toList());
        assertNear(5 * (1 - Math.exp(-4)), saltAtEnd(design), 1e-5);
        assertContains(warnings(design), "'in.salt' follows its table from the start");
    }

    @Test
    void rampsDownToZeroStayAboveIt() {
        String rows = IntStream.range(0, 41)
                .mapToObj(i -> i / 10.0 + ("," + i % 2 * (1 + i / 7.0)).repeat(2) + "\n")
                .collect(Collectors.joining());
        Snapshot design = plant(HEAD + rows, " flow='1 L/h' shape='steps'", "", "'2 g/L'", "'0 g/L'");
        assertEquals(List.of(), ENGINE.run(design.withAllSeries()).warnings());
    }

    @Test
    void anOverrideReplacesItsColumnAlone() {
        assertNear(3 * (1 - Math.exp(-2 - 4)), saltAtEnd(Designs.with(plant(STEP), "in.salt=3 g/L")), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"steady", "saved-steady"})
    void aSteadyStartHasTheInfluentsOwnValues(String start) {
        Snapshot design = plant(STEP, "duration='4 h'", "duration='4 h' start='" + start + "'", "'2 g/L'", "'9 g/L'");
        assertNear(InfluentPlant.saltAfterStep(9), saltAtEnd(design), 1e-5);
    }

    @Test
    void anExperimentsScheduleReplacesAColumn() {
        Path design = InfluentPlant.write(
                folder,
                STEP,
                "</design>",
                "<experiment name='even'><schedule target='in.salt' formula='3 [g/L]'/></experiment></design>");
        assertNear(
                3 * (1 - Math.exp(-6)),
                leaven("run", design, "--experiment", "even", "--json").number("metrics", "final.tank.salt"),
                1e-5);
    }

    static Stream<Arguments> sameTables() {
        return Stream.of(
                Arguments.of(
                        "Time [min];Flow [mL/h];BRINE [mM]\r\n0;1000,0;40\r\n120;2000,0;120\r\n240;2000,0;120\r\n", ""),
                Arguments.of(
                        "date,in.flow (L/h),in.salt (g/L)\n2024-05-01 12:00,2,6\n2024-05-01 10:00,2,6\n2024-05-01 08:00,1,2\n",
                        ""),
                Arguments.of(
                        "t,pump,c\n0,1,1\n2,2,3\n4,2,3\n",
                        "<mapping column='t' unit='h'/><mapping column='pump' use='flow' unit='L/h'/><mapping column='c' use='salt' unit='2 g/L'/>"),
                Arguments.of("time (h),Q,salt\n0,1,2\n2,2,6\n4,2,6\n", ""),
                Arguments.of(HEAD + "0,1,2\n1,1,\n2,2,6\n4,2,6\n", ""),
                Arguments.of(HEAD + "1,1,2\n2,2,6\n", ""));
    }

    @ParameterizedTest
    @MethodSource("sameTables")
    void otherLayoutsGiveTheSameRun(String table, String mappings) {
        assertNear(InfluentPlant.saltAfterStep(0), saltAtEnd(plant(table, "</data>", mappings + "</data>")), 1e-5);
    }

    @Test
    void aWorkbookIsReadToo() throws IOException {
        Workbooks.write(
                folder.resolve("in.xlsx"),
                STEP.lines().map(line -> List.of(line.split(","))).toList());
        assertNear(InfluentPlant.saltAfterStep(0), saltAtEnd(plant("", "data/in.csv", "in.xlsx")), 1e-5);
    }

    static Stream<Arguments> doubtfulTables() {
        return Stream.of(
                Arguments.of("time (h),Q,salt\n0,1,2\n4,2,6\n", "taken to have the influent's: Q (L/h), salt (g/L)"),
                Arguments.of(
                        "time (h),salt (g/L),TSS (g/L)\n0,2,1\n4,6,1\n", "<mapping column=\"TSS\" use=\"SPECIES\"/>"),
                Arguments.of(HEAD + "0,1,2\n2,1,\n4,2,6\n", "data/in.csv, row 3: 'salt' has no value at 2 h"),
                Arguments.of(
                        HEAD + "0,1,2\n1,2,6\n",
                        "values at 1 h are the last, and are held until the run ends, at 4 h. Add rows"),
                Arguments.of(HEAD + "0,,2\n2,1,3\n4,2,6\n", "row 2: 'Q' has no value at 0 h"),
                Arguments.of(HEAD + "0,1,2\n3,1,3\n4,2,\n", "row 4: 'salt' has no value at 4 h"),
                Arguments.of(HEAD + "1,1,2\n4,2,6\n", "start=\"1 h\""),
                Arguments.of(
                        HEAD
                                + IntStream.range(0, 20)
                                        .filter(i -> i != 7)
                                        .mapToObj(i -> i + ",1,2\n")
                                        .collect(Collectors.joining()),
                        "row 9: There is no row between 6 h and 8 h"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("doubtfulTables")
    void whatIsAssumedOrLeftOutIsSaid(String table, String warning) {
        assertContains(String.join("\n", ENGINE.run(plant(table)).warnings()), warning);
    }

    @Test
    void aPeriodFarBeyondTheTableIsSaid() {
        assertContains(warnings(plant(STEP, "shape='steps'", "repeat='1 d'")), "are held until it repeats, at 1 d");
    }

    @Test
    void shapeAndRepeatWithoutATableAreSaid() {
        assertContains(
                warnings(plant("", "<data file='data/in.csv'></data>", "", "shape=", "repeat='1 h' shape=")),
                "'in.repeat' has no effect in this design; it applies when the influent has a table",
                "'in.shape' has no effect");
    }

    static Stream<Arguments> badTables() {
        return Stream.of(
                Arguments.of(HEAD + "0,1,2\n2,-1,6\n", ", row 3: 'Q' is -1 L/h, which is negative"),
                Arguments.of(HEAD + "0,1,2\n20,1,6\n3,1,6\n4,1,6\n", ", row 4: The time 3 h is out of order"),
                Arguments.of(HEAD + "0,1,2\n2,1,6\n2,1,7\n", ", row 4: The time 2 h comes twice"),
                Arguments.of("time,salt (g/L)\n0,2\n2,6\n", "<mapping column=\"time\" unit="),
                Arguments.of("time (h),salt (K)\n0,2\n2,6\n", "cannot be converted to g/L"),
                Arguments.of("time (h),sugar (g/L)\n0,2\n2,6\n", ": No column is named like the flow or a species"),
                Arguments.of("time (h),Q (L/h),flow (L/h)\n0,2,2\n2,6,6\n", "would give flow"),
                Arguments.of("", "data/in.csv"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badTables")
    void aBadTableIsRefusedAtItsPlace(String table, String message) {
        Outcome outcome = leaven("run", InfluentPlant.write(folder, table));
        outcome.assertRefused("design.leaven:3", "data/in.csv", message);
        assertFalse(outcome.err().contains(" --"), outcome.err());
    }

    static Stream<Arguments> badDesigns() {
        String rival = "design.leaven:8: 'in.flow' follows the column 'Q' of the table on line 3";
        return Stream.of(
                Arguments.of("data/in.csv", "lost.csv", "lost.csv: There is no file"),
                Arguments.of(" file='data/in.csv'", "", "has no file"),
                Arguments.of("<data ", "<data sampleVolume='1 mL' ", "Only the table of an experiment"),
                Arguments.of("</data>", "<mapping column='salt' use='slat'/></data>", "Did you mean 'salt'?"),
                Arguments.of("shape='steps'", "repeat='3 h'", "go on until 4 h, but it is to repeat after 3 h"),
                Arguments.of("to='tank'", "to='tank' flow='1 L/h'", "Move this stream's flow to the influent"),
                Arguments.of("</operation>", "<schedule target='in.flow' formula='1 [L/h]'/></operation>", rival),
                Arguments.of(
                        "</operation>",
                        "<event name='rain' at='1 h'><change target='in.flow' to='5 [L/h]'/></event></operation>",
                        rival),
                Arguments.of(
                        "</operation>",
                        "<controller name='c' measured='tank.salt' target='in.flow' setPoint='1 g/L' gain='1 L2/g/h'"
                                + " integralTime='1 h' sensorLag='1 s' lowest='0 L/h' highest='2 L/h'/></operation>",
                        rival));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("badDesigns")
    void whatContradictsTheTableIsRefused(String old, String replacement, String message) {
        assertContains(
                assertThrows(ProblemException.class, () -> plant(STEP, old, replacement))
                        .getMessage(),
                message);
    }

    @Test
    void aColumnThatIsLeftOutMayBeScheduled() {
        Snapshot design = plant(
                STEP,
                "</data>",
                "<mapping column='salt' use='-'/></data>",
                "</operation>",
                "<schedule target='in.salt' formula='3 [g/L]'/></operation>");
        assertNear(3 * (1 - Math.exp(-6)), saltAtEnd(design), 1e-5);
    }

    @Test
    void aTableIsReadOnceForItsContentAndItsOptions() {
        Supplier<Double> last =
                () -> ((Drive.Points) plant(STEP).driveOf("plant.in.salt").orElseThrow())
                        .values()
                        .getLast();
        assertSame(last.get(), last.get());
        assertNear(
                7,
                sample(plant(STEP.replace('6', '7')).withSeries(List.of("in_tank.salt")), "in_tank.salt", 3 * HOUR)[0],
                1e-12);
        assertNear(2 * (1 - Math.exp(-4)), saltAtEnd(plant(STEP, "<data ", "<data until='1 h' ")), 1e-5);
    }
}
