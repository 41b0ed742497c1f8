package org.leaven.data.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.engine.Output;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * A unit in which a series is shown.
 *
 * @param factor by which its SI values are multiplied first: 1, or a molar mass or the inverse of one
 */
public record AxisUnit(Unit unit, double factor) {
    private static final List<String> COMMON = List.of(
            "g/L",
            "mg/L",
            "ug/L",
            "kg/m3",
            "g/m3",
            "mol/L",
            "mM",
            "uM",
            "mol/m3",
            "degC",
            "K",
            "1/s",
            "1/min",
            "1/h",
            "1/d",
            "rpm",
            "s",
            "min",
            "h",
            "d",
            "mL",
            "L",
            "m3",
            "mg",
            "g",
            "kg",
            "mmol",
            "mol",
            "um",
            "mm",
            "m",
            "%",
            "mL/min",
            "mL/h",
            "L/min",
            "L/h",
            "m3/h",
            "m3/d",
            "mM/h",
            "mol/m3/s",
            "mol/m3/h",
            "mol/m3/d",
            "mg/L/h",
            "g/L/h",
            "kg/m3/h",
            "kg/m3/d",
            "Pa",
            "kPa",
            "bar",
            "W",
            "kW");

    /** Empty if the series cannot be given in that unit. A species with a molar mass goes by mass and by moles. */
    public static Optional<AxisUnit> of(Snapshot design, Output series, Unit unit) {
        Unit own = series.unit();
        if (unit.offset().signum() != 0
                && own.offset().signum() == 0
                && !design.plant().localId(series.id()).orElse(series.id()).equals("temperature")) {
            // A series in kelvin may be a difference, which an offset would falsify.
            return Optional.empty();
        } else if (own.dimension().equals(unit.dimension())) {
            return Optional.of(new AxisUnit(own.isTemperatureDifference() ? unit.asDifference() : unit, 1));
        }
        try {
            return design.speciesOf(series.id())
                    .map(SpeciesSpec::measure)
                    .filter(measure -> !Double.isNaN(measure.molarMass())
                            && !unit.dimension().equals(Dimension.NONE))
                    .map(measure -> new AxisUnit(
                            unit,
                            unit.toSi(1)
                                    / measure.within(Range.ANY)
                                            .read("1 " + unit)
                                            .si()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The symbols of a series' own unit, and of the common ones that suit it. */
    public static List<String> choices(Snapshot design, Output series) {
        return Stream.concat(
                        Stream.of(series.unit().symbol()),
                        COMMON.stream()
                                .filter(symbol ->
                                        of(design, series, Unit.parse(symbol)).isPresent())
                                .filter(symbol ->
                                        !symbol.equals("rpm") || series.id().matches("(?i).*(speed|stir).*")))
                .distinct()
                .toList();
    }

    public double[] values(double[] si) {
        return Arrays.stream(si).map(value -> unit.fromSi(value * factor)).toArray();
    }

    /** For deviations and residuals, which have no offset. */
    public double[] differences(double[] si) {
        return new AxisUnit(unit.asDifference(), factor).values(si);
    }
}
