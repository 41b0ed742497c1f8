package org.leaven.ui.chart;

import java.util.Objects;
import java.util.Optional;
import org.leaven.data.plot.AxisScale;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;

/**
 * How the positions of a slider, from 0 to {@link #STEPS}, stand for the values of a parameter.
 *
 * @param measure reads a value, and has the range that it must stay in
 * @param unit in which values are written
 * @param grain what all values are multiples of; 0 if they are not whole
 */
public record SliderScale(AxisScale span, Measure measure, Unit unit, double grain) {
    public static final int STEPS = 200;

    /** A slider spans from the value divided by this to the value times this. */
    private static final double REACH = 4;

    private static final double DEGREES = 15;

    /** A scale around a value, or around the default if the text is empty. None if that is no number, or cannot move. */
    public static Optional<SliderScale> around(Declaration declaration, String text) {
        Measure measure = declaration.measure();
        if (measure == null) {
            return Optional.empty();
        }
        return read(measure, text.isEmpty() ? Objects.toString(declaration.fallback(), "") : text)
                .flatMap(start -> {
                    Unit unit = start.unit();
                    double value = start.si();
                    boolean log = value > 0 && unit.offset().signum() == 0;
                    double reach = unit.offset().signum() != 0
                            ? DEGREES
                            : value == 0 ? unit.toSi(unit.symbol().equals("%") ? 100 : 1) : Math.abs(value);
                    Range range = unit.dimension().equals(measure.unit().dimension()) ? measure.range() : Range.ANY;
                    AxisScale span = new AxisScale(
                            Math.max(range.low(), log ? value / REACH : value == 0 ? 0 : value - reach),
                            Math.min(range.high(), log ? value * REACH : value + reach),
                            log);
                    // An even count stays even, since that is what an airlift's stages must be.
                    double grain = declaration.kind() != Declaration.Kind.COUNT ? 0 : value % 2 == 0 ? 2 : 1;
                    return Optional.of(new SliderScale(span, measure.within(range), unit, grain))
                            .filter(any -> span.high() > span.low());
                });
    }

    private static Optional<Quantity> read(Measure measure, String text) {
        try {
            return Optional.of(measure.within(Range.ANY).read(text));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /**
     * This scale with other ends. It is logarithmic if they are positive and a factor of 10 or more apart.
     *
     * @param lowest empty for the end that it has; so is the highest
     * @throws InputException if an end does not suit the parameter, or they are not in order
     */
    public SliderScale between(String lowest, String highest) {
        double low = lowest.isBlank() ? span.low() : measure.read(lowest).si();
        double high = highest.isBlank() ? span.high() : measure.read(highest).si();
        if (!(high > low)) {
            throw new InputException("The slider's lowest value is not below its highest.", "Give it another range.");
        }
        return new SliderScale(
                new AxisScale(low, high, low > 0 && unit.offset().signum() == 0 && high >= 10 * low),
                measure,
                unit,
                grain);
    }

    /** The position that is nearest to a value. */
    public int position(String text) {
        return read(measure, text)
                .map(value -> (int) Math.round(STEPS * span.share(Math.clamp(value.si(), span.low(), span.high()))))
                .orElse(0);
    }

    /** The value at a position, with just the digits that tell it from its neighbours. None if it is out of range. */
    public Optional<String> text(int position) {
        double si = span.at((double) position / STEPS);
        double step = Math.abs(unit.fromSi(span.at((position + 1.0) / STEPS)) - unit.fromSi(si));
        int digits =
                grain > 0 ? 9 : (int) Math.clamp(Math.ceil(Math.log10(Math.abs(unit.fromSi(si)) / step + 1)), 3, 9);
        String text = new Quantity(grain == 0 ? si : grain * Math.rint(si / grain), unit).format(digits);
        return read(measure, text)
                .filter(value -> measure.range().contains(value.si()))
                .map(any -> text);
    }
}
