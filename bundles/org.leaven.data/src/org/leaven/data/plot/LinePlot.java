package org.leaven.data.plot;

import java.util.List;

/** Curves over a common pair of axes. */
public record LinePlot(String title, String xLabel, String yLabel, List<Curve> curves, boolean logX, boolean logY)
        implements Figure {
    public LinePlot(String title, String xLabel, String yLabel, List<Curve> curves) {
        this(title, xLabel, yLabel, curves, false, false);
    }
}
