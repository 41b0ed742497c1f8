package org.leaven.data.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.cell.Cell;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Mapping;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;

/** Turns the readings of a column into quantities: (reading - blank) × dilution × the factor of its unit. */
final class Calibration {
    private static final Pattern DRY_WEIGHT = Pattern.compile("(?i)(?<=g)[ _]?\\(?(cdw|dcw|cdm|dw|dry weight)\\)?");

    private final ColumnOptions table;

    Calibration(ColumnOptions table) {
        this.table = table;
    }

    /** In SI units. */
    double[] values(LabColumn column, Measure measure) {
        double zero = convert(column, measure, 0).si();
        double slope = convert(column, measure, 1).si() - zero;
        IntToDoubleFunction blank = operand(column, Mapping::getBlank, 0);
        IntToDoubleFunction dilution = operand(column, Mapping::getDilution, 1);
        if (!column.isTime() && table.options.getMappings().stream().allMatch(one -> one.getDilution() == null)) {
            table.columns.stream()
                    .filter(one -> one.heading().namesDilution()
                            && table.use(one).isEmpty()
                            && Arrays.stream(one.values()).anyMatch(factor -> factor > 1))
                    .forEach(one -> table.notes.add("'" + one.name()
                            + "' is not applied. For a column that is not corrected for it yet, give --dilution \"COLUMN="
                            + one.name() + "\"."));
        }
        return IntStream.range(0, column.values().length)
                .mapToDouble(row ->
                        zero + slope * (column.value(row) - blank.applyAsDouble(row)) * dilution.applyAsDouble(row))
                .toArray();
    }

    /** A number, or each row's in another column. */
    IntToDoubleFunction operand(LabColumn column, Function<Mapping, @Nullable String> attribute, double neutral) {
        Optional<String> given = table.given(column, attribute);
        if (given.isEmpty()) {
            return row -> neutral;
        }
        Cell number = neutral == 1 ? Cell.ofDilution(given.get()) : Cell.of(given.get());
        if (number.kind().isNumber() && number.unit().isEmpty()) {
            return row -> number.value();
        }
        LabColumn other = table.column(given.get());
        table.requireClear(other);
        double[] values = IntStream.range(0, other.values().length)
                .mapToDouble(row -> other.type() == LabColumn.Type.NUMBER
                        ? other.value(row)
                        : Cell.ofDilution(other.text(row).replaceFirst(":00$", ""))
                                .value())
                .toArray();
        if (neutral == 0 && other.filled() == 1) {
            double only =
                    Arrays.stream(values).filter(value -> !Double.isNaN(value)).sum();
            return row -> only;
        } else if (neutral == 1 && Arrays.stream(values).anyMatch(factor -> factor < 1)) {
            throw table.refuse(
                    "'" + other.name() + "' has dilutions below 1.", "Write a tenfold dilution as 10 or 1:10.");
        } else if (IntStream.range(0, values.length)
                .anyMatch(row -> Double.isNaN(values[row]) && !Double.isNaN(column.value(row)))) {
            table.notes.add("Where '" + other.name() + "' has no value, '" + column.name()
                    + (neutral == 1 ? "' counts as undiluted." : "' counts as missing."));
        }
        return row -> neutral == 1 && Double.isNaN(values[row]) ? 1 : values[row];
    }

    /** A number in the column's unit. */
    Quantity convert(LabColumn column, Measure measure, int number) {
        table.requireClear(column);
        String wanted = measure.unit().symbol().isEmpty() ? "-" : measure.unit().symbol();
        String option = "--unit \"" + column.name() + "=";
        String calibrate = option + "0.4 " + wanted + "\" if each 1 in it stands for 0.4 " + wanted
                + ". In a design, that is the unit of the column's mapping.";
        if (column.type() != LabColumn.Type.NUMBER) {
            throw table.refuse(
                    "The column '" + column.name() + "' does not hold numbers.",
                    "Choose another; 'leaven data' shows how each is read.");
        } else if (column.unit().isEmpty()
                && !measure.unit().dimension().equals(Dimension.NONE)
                && !wanted.startsWith("OD")) {
            throw table.refuse(
                    "The column '" + column.name() + "' has no unit.",
                    column.name().matches("(?i)od.*|abs.*|a\\d{3}")
                            ? "An optical density needs a calibration, like " + calibrate
                            : "Give it with " + option + wanted
                                    + "\" if the numbers are in that unit, or else with their own"
                                    + (column.isTime() ? "." : "; or like " + calibrate));
        }
        ScaledUnit unit = table.given(column, Mapping::getUnit).isPresent()
                ? ScaledUnit.given(column.unit())
                : ScaledUnit.written(column.unit());
        String plain = unit.symbol().replaceFirst("(?i)^vol\\.? ?%$|^% ?v/v$", "%");
        for (String symbol : readings(plain, wanted)) {
            try {
                Quantity quantity = measure.within(Range.ANY).read(number * unit.factor() + " " + symbol);
                if (!symbol.equals(plain)) {
                    table.notes.add("The unit " + Spelling.quote(plain) + " of '" + column.name() + "' was read as "
                            + symbol + ".");
                }
                return quantity;
            } catch (InputException e) {
                continue;
            }
        }
        throw table.refuse(
                "The unit " + Spelling.quote(column.unit()) + " of the column '" + column.name()
                        + "' cannot be converted to " + wanted + ".",
                "Give the factor between them, like " + calibrate);
    }

    /** A unit as it is, and then as labs mean it: in capitals, with or without "dry weight", or as ppm of water. */
    private static List<String> readings(String symbol, String wanted) {
        List<String> all = new ArrayList<>(List.of(symbol));
        if (symbol.equals(symbol.toUpperCase(Locale.ROOT)) && !symbol.startsWith("OD")) {
            all.add(symbol.toLowerCase(Locale.ROOT));
        }
        all.add(DRY_WEIGHT.matcher(symbol).replaceFirst(""));
        if (DRY_WEIGHT.matcher(wanted).find()) {
            all.add(symbol.replaceFirst("^([mk]?g)/", "$1DW/"));
        }
        if (symbol.equals("ppm")) {
            all.add("mg/L");
        }
        return all;
    }
}
