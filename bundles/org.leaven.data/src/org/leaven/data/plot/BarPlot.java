package org.leaven.data.plot;

import java.util.List;

/** Horizontal bars from zero, one row for each, the first on top. */
public record BarPlot(String title, String xLabel, List<Bar> bars) implements Figure {
    /**
     * One bar.
     *
     * @param low the lower end of its interval; NaN if it has none
     */
    public record Bar(String label, double value, double low, double high, int colour) {}

    @Override
    public String yLabel() {
        return "";
    }
}
