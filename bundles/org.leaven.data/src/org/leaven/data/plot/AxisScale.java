package org.leaven.data.plot;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.leaven.formula.units.Numbers;

/** The range of an axis, and its ticks at round numbers. */
public record AxisScale(double low, double high, boolean log) {
    private static final int TICKS = 5;

    /** The least range that holds the values; a constant gets some room around it. */
    public static AxisScale tight(DoubleStream values, boolean log) {
        DoubleSummaryStatistics seen = values.filter(value -> Double.isFinite(value) && (!log || value > 0))
                .summaryStatistics();
        if (seen.getCount() == 0) {
            return new AxisScale(log ? 0.1 : 0, 1, log);
        }
        double size = Math.max(Math.abs(seen.getMin()), Math.abs(seen.getMax()));
        if (size < 1e-290) {
            return new AxisScale(log ? 0.1 : 0, 1, log);
        }
        double room = seen.getMax() - seen.getMin() > 1e-9 * size ? 0 : size / 10;
        return new AxisScale(seen.getMin() - room, seen.getMax() + room, log);
    }

    /** This range widened to whole ticks. */
    public AxisScale rounded() {
        if (log) {
            return new AxisScale(
                    Math.pow(10, Math.floor(Math.log10(low))), Math.pow(10, Math.ceil(Math.log10(high))), true);
        }
        double step = step();
        return new AxisScale(Math.floor(low / step + 1e-6) * step, Math.ceil(high / step - 1e-6) * step, false);
    }

    /** Where a value lies, from 0 at the low end to 1 at the high end. */
    public double share(double value) {
        return log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    /** The value at a share of the axis. */
    public double at(double share) {
        return log ? low * Math.pow(high / low, share) : low + share * (high - low);
    }

    public double[] ticks() {
        if (log && high >= 10 * low) {
            int first = (int) Math.ceil(Math.log10(low) - 1e-9);
            int last = (int) Math.floor(Math.log10(high) + 1e-9);
            int stride = 1 + (last - first) / 9;
            return IntStream.iterate(first, power -> power <= last, power -> power + stride)
                    .mapToDouble(power -> Math.pow(10, power))
                    .toArray();
        }
        double step = step();
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-6), (long) Math.floor(high / step + 1e-6))
                .mapToDouble(i -> i * step)
                .toArray();
    }

    /** A tick as text. */
    public static String label(double tick) {
        String text = Numbers.format(tick, 11);
        // Counts of cells are in the millions, where zeros are hard to count.
        return text.matches("-?[1-9]\\d{0,2}0{4,}") && Math.abs(tick) >= 1e6
                ? new BigDecimal(text).stripTrailingZeros().toString().replace("E+", "e")
                : text;
    }

    private double step() {
        double rough = (high - low) / TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        return decade * (rough <= 1.42 * decade ? 1 : rough <= 3.2 * decade ? 2 : rough <= 7.1 * decade ? 5 : 10);
    }

    /** Whether values differ by no more than an integrator's error. */
    public static boolean isConstant(DoubleStream values) {
        DoubleSummaryStatistics seen = values.filter(Double::isFinite).summaryStatistics();
        return seen.getCount() == 0
                || seen.getMax() - seen.getMin() <= 1e-7 * Math.max(Math.abs(seen.getMin()), Math.abs(seen.getMax()));
    }
}
