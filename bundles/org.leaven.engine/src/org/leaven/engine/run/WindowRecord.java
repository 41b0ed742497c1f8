package org.leaven.engine.run;

import java.util.Arrays;
import org.leaven.engine.equations.WindowStatistic;
import org.leaven.model.snapshot.StatisticSpec;

/** The course of one statistic's value within its window, as short straight pieces, and what follows from that. */
final class WindowRecord {
    private static final int BISECTIONS = 100;

    final WindowStatistic statistic;

    /** For the kinds that need them, three numbers for each piece: its lower value, its higher value and its weight. */
    private double[] pieces = new double[0];

    private int size;
    private double integral;
    private double weights;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private double beyondLimit;
    private int excursions;
    private boolean isAbove;
    private boolean hasNegativeWeight;

    WindowRecord(WindowStatistic statistic) {
        this.statistic = statistic;
    }

    /** Takes in a stretch of time. Each array has the value and the weight, at its start, its middle and its end. */
    void add(double length, double[] start, double[] middle, double[] end) {
        integral += length / 6 * (start[0] * start[1] + 4 * middle[0] * middle[1] + end[0] * end[1]);
        weights += length / 6 * (start[1] + 4 * middle[1] + end[1]);
        addPiece(length / 2, start, middle);
        addPiece(length / 2, middle, end);
    }

    private void addPiece(double length, double[] start, double[] end) {
        double low = Math.min(start[0], end[0]);
        double high = Math.max(start[0], end[0]);
        double limit = statistic.level();
        lowest = Math.min(lowest, low);
        highest = Math.max(highest, high);
        hasNegativeWeight |= start[1] + end[1] < 0;
        beyondLimit += length
                * (statistic.kind() == StatisticSpec.Kind.TIME_BELOW
                        ? shareAbove(-high, -low, -limit)
                        : shareAbove(low, high, limit));
        excursions += start[0] > limit && !isAbove || start[0] <= limit && end[0] > limit ? 1 : 0;
        isAbove = end[0] > limit;
        if (statistic.kind() == StatisticSpec.Kind.PERCENTILE) {
            pieces = size == pieces.length ? Arrays.copyOf(pieces, 2 * size + 300) : pieces;
            pieces[size++] = low;
            pieces[size++] = high;
            pieces[size++] = length * (start[1] + end[1]) / 2;
        }
    }

    private static double shareAbove(double low, double high, double level) {
        return high <= level ? 0 : low >= level ? 1 : (high - level) / (high - low);
    }

    /** The largest magnitude so far. */
    double magnitude() {
        return lowest > highest ? 0 : Math.max(highest, -lowest);
    }

    boolean hasNegativeWeight() {
        return hasNegativeWeight;
    }

    /** NaN if the value had none somewhere. */
    double result() {
        return Double.isNaN(integral)
                ? Double.NaN
                : switch (statistic.kind()) {
                    case MEAN -> integral / weights;
                    case PERCENTILE -> weights > 0 ? percentile() : Double.NaN;
                    case LOWEST -> lowest;
                    case HIGHEST -> highest;
                    case TIME_ABOVE, TIME_BELOW -> beyondLimit;
                    case EXCURSIONS -> excursions;
                };
    }

    /** The lowest level above which no more than the rest of the weight lies. */
    private double percentile() {
        double allowed = (1 - statistic.level()) * weightAbove(Double.NEGATIVE_INFINITY);
        double low = lowest;
        double high = weightAbove(low) <= allowed ? low : highest;
        for (int i = 0; i < BISECTIONS && high - low > Math.ulp(high); i++) {
            double middle = (low + high) / 2;
            if (weightAbove(middle) > allowed) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double weightAbove(double level) {
        double sum = 0;
        for (int i = 0; i < size; i += 3) {
            sum += pieces[i + 2] * shareAbove(pieces[i], pieces[i + 1], level);
        }
        return sum;
    }
}
