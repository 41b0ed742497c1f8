package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.Trace;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Unit;
import org.leaven.model.Data;
import org.leaven.model.LeavenFactory;
import org.leaven.model.check.Measure;
import org.leaven.model.check.ProblemException;

/** One known table, laid out in random combinations of the forms that labs use. */
class RandomLayoutTest {
    private static final int LAYOUTS = 600;
    private static final double[] HOURS = {0, 2, 4.5, 8, 23, 27.25, 44};
    private static final double[] BIOMASS = {0.1, 0.22, 0.48, 1.05, 2.2, 4.1, 6.35};
    private static final double[] LACTOSE = {20, 19.7, 19.2, 18, 15.6, 11.7, 7.25};
    private static final LocalDateTime START = LocalDateTime.of(2025, 5, 13, 9, 0);

    @TempDir
    Path folder;

    /** A table as columns, each with its name, its unit and then its cells. */
    private static final class Layout {
        final Random random;
        final List<List<String>> columns = new ArrayList<>();
        final Data options = LeavenFactory.eINSTANCE.createData();

        /** What a refusal must name; empty if the layout must be read. */
        String cause = "";

        Layout(long seed) {
            random = new Random(seed * 7919);
            random.nextInt();
        }

        boolean oneIn(int chances) {
            return random.nextInt(chances) == 0;
        }

        void column(String name, String unit, IntFunction<String> cell) {
            columns.add(new ArrayList<>(Stream.concat(
                            Stream.of(name, unit),
                            IntStream.range(0, HOURS.length).mapToObj(cell))
                    .toList()));
        }

        void addTime() {
            IntFunction<LocalDateTime> at = i -> START.plusMinutes((long) (60 * HOURS[i]));
            IntFunction<String> clock = i -> at.apply(i).toLocalTime().toString();
            switch (random.nextInt(9)) {
                case 0 -> column("time", "h", i -> number(HOURS[i]));
                case 1 -> column("Age", "min", i -> number(60 * HOURS[i]));
                case 2 ->
                    column("elapsed time", "", i -> "%d:%02d:00".formatted((int) HOURS[i], (int) (HOURS[i] % 1 * 60)));
                case 3 -> column("timestamp", "", i -> at.apply(i).toString().replace('T', ' '));
                case 4 ->
                    column("timestamp", "", i -> at.apply(i).plusHours(i % 2) + (i % 2 == 0 ? "+01:00" : "+02:00"));
                case 5 -> column("date", "", i -> String.format(Locale.ROOT, "%.8f", 45790.375 + HOURS[i] / 24));
                case 6 -> {
                    boolean once = oneIn(2);
                    column(
                            "Date",
                            "",
                            i -> once
                                            && i > 0
                                            && at.apply(i).getDayOfMonth()
                                                    == at.apply(i - 1).getDayOfMonth()
                                    ? ""
                                    : at.apply(i).getDayOfMonth() + ".05.2025");
                    column("Time", "", clock);
                }
                case 7 -> {
                    column("Day", "", i -> String.valueOf(at.apply(i).getDayOfMonth() - 12));
                    column("Time", "", clock);
                }
                default -> {
                    column("Time", "", clock);
                    column("hours", "h", i -> number(HOURS[i]));
                }
            }
        }

        void addValues() {
            if (oneIn(4)) {
                column("dilution", "", i -> i < 3 ? "1:10" : "1:20");
            }
            boolean deviations = oneIn(5);
            column("biomass", "g/L", i -> number(BIOMASS[i]) + (deviations ? " ± 0.05" : ""));
            if (oneIn(4)) {
                column("retention time", "min", i -> number(9.41 + 0.01 * i));
            } else if (oneIn(4)) {
                column("HPLC date", "", i -> "2025-05-2" + i / 3);
            }
            boolean milligrams = oneIn(3);
            column("lactose", milligrams ? "mg/L" : "g/L", i -> number((milligrams ? 1000 : 1) * LACTOSE[i]));
        }

        /** Rows of data, with those of a second reactor between them. */
        List<List<String>> body(int headingRows) {
            boolean two = oneIn(5);
            if (two) {
                column("reactor", "", i -> "R1");
                options.setWhere(oneIn(2) ? "reactor=R1" : null);
                cause = options.getWhere() == null ? "R1, R2" : "";
            }
            List<List<String>> rows = new ArrayList<>();
            rows.add(columns.stream()
                    .map(one -> one.get(0) + (headingRows == 1 && !one.get(1).isEmpty() ? " (" + one.get(1) + ")" : ""))
                    .toList());
            if (headingRows == 2) {
                rows.add(columns.stream()
                        .map(one -> one.get(1).isEmpty() ? "" : "[" + one.get(1) + "]")
                        .toList());
            }
            for (int i = 2; i < HOURS.length + 2; i++) {
                int row = i;
                rows.add(columns.stream().map(one -> one.get(row)).toList());
                if (two) {
                    rows.add(columns.stream()
                            .map(one -> one.get(0).equals("reactor")
                                    ? "R2"
                                    : one.get(0).matches("biomass|lactose") ? "77.5" : one.get(row))
                            .toList());
                }
            }
            return rows;
        }

        List<List<String>> rows() {
            boolean labelled = oneIn(3);
            if (labelled) {
                column("sample", "", i -> "S" + i);
            }
            addTime();
            addValues();
            List<List<String>> rows = body(oneIn(3) ? 2 : 1);
            if (oneIn(3)) {
                rows.add(IntStream.range(0, columns.size())
                        .mapToObj(i -> i == 0
                                ? "Total"
                                : columns.get(i).get(0).matches("time|Age|hours|biomass|lactose") ? "55.5" : "")
                        .toList());
            }
            if (oneIn(5)) {
                rows = transposed(rows);
            } else if (oneIn(3)) {
                rows.add(4, oneIn(2) ? List.of("pump changed") : List.of());
            }
            surround(rows);
            return rows;
        }

        private static List<List<String>> transposed(List<List<String>> rows) {
            return new ArrayList<>(IntStream.range(0, rows.getFirst().size())
                    .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
                    .toList());
        }

        private void surround(List<List<String>> rows) {
            List<List<String>> own = List.copyOf(rows);
            switch (random.nextInt(6)) {
                case 0 ->
                    rows.addAll(List.of(
                            List.of(),
                            List.of("Calibration"),
                            List.of("standard (g/L)", "area"),
                            List.of("50", "18240"),
                            List.of("60", "24320")));
                case 1 -> rows.addAll(List.of(List.of(), List.of("End", "14.05.2025 12:00"), List.of("Samples", "7")));
                case 2 -> {
                    rows.addAll(List.of(List.of(), List.of("Second read")));
                    rows.addAll(own);
                    options.setTable(oneIn(2) ? "1" : null);
                    cause = options.getTable() == null ? "2 tables" : cause;
                    return;
                }
                default -> rows.add(List.of());
            }
            switch (random.nextInt(5)) {
                case 0 -> rows.addAll(0, List.of(List.of("Run 7")));
                case 1 ->
                    rows.addAll(
                            0,
                            List.of(
                                    List.of("Device", "reader"),
                                    List.of("Wavelength", "600", "nm"),
                                    List.of("Start:", "13.05.2025 09:00"),
                                    List.of()));
                case 2 ->
                    rows.addAll(
                            0,
                            IntStream.range(0, 300)
                                    .mapToObj(i -> List.of("[well_" + i + "] batch"))
                                    .toList());
                case 3 ->
                    rows.addAll(
                            0,
                            List.of(
                                    List.of("FILTER", "NAME", "GAIN"),
                                    List.of("1", "scatter", "20"),
                                    List.of("2", "pH", "30"),
                                    List.of()));
                default -> rows.addFirst(List.of());
            }
        }

        Path write(Path file) throws IOException {
            List<List<String>> rows = rows();
            String indent = oneIn(6) ? "x" : "";
            List<List<String>> shifted = rows.stream()
                    .map(row -> indent.isEmpty() || row.isEmpty()
                            ? row
                            : Stream.concat(Stream.of(""), row.stream()).toList())
                    .toList();
            if (oneIn(4)) {
                return Workbooks.write(file, shifted);
            }
            String delimiter = List.of(",", ";", "\t").get(random.nextInt(3));
            boolean comma = !delimiter.equals(",") && oneIn(2);
            return Files.write(
                    file,
                    shifted.stream()
                            .map(row -> row.stream()
                                    .map(cell -> comma && cell.matches("[\\d. ±]+") && !cell.endsWith(".2025")
                                            ? cell.replace('.', ',')
                                            : cell)
                                    .collect(Collectors.joining(delimiter)))
                            .toList());
        }
    }

    private static String number(double value) {
        return Numbers.format(value, 8);
    }

    @Test
    void eachLayoutGivesTheSamePointsOrNamesWhatIsOpen() throws IOException {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < LAYOUTS; seed++) {
            Layout layout = new Layout(seed);
            Path file = layout.write(folder.resolve("table"));
            try {
                check(layout, file);
            } catch (AssertionError | ProblemException e) {
                faults.add("seed " + seed + ": " + e.getMessage());
            }
        }
        assertTrue(
                faults.isEmpty(),
                faults.size() + " faults: " + String.join("\n", faults.subList(0, Math.min(6, faults.size()))));
    }

    private static void check(Layout layout, Path file) {
        Function<String, Trace> trace = name -> {
            LabTable table = LabTable.read(file, layout.options);
            return table.trace(table.column(name), Measure.of(Unit.parse("g/L")));
        };
        if (!layout.cause.isEmpty()) {
            assertContains(
                    assertThrows(ProblemException.class, () -> trace.apply("biomass"))
                            .getMessage(),
                    layout.cause);
            return;
        }
        Map.of("biomass", BIOMASS, "lactose", LACTOSE).forEach((name, values) -> {
            Trace found = trace.apply(name);
            assertArrayEquals(Arrays.stream(HOURS).map(hours -> 3600 * hours).toArray(), found.times(), 1e-3);
            assertArrayEquals(values, found.values(), 1e-9);
        });
    }
}
