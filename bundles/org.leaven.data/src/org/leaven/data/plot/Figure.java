package org.leaven.data.plot;

/** Something to draw. Its numbers are in the units that its axis labels name. */
public sealed interface Figure permits LinePlot, HeatMap, BarPlot {
    String title();

    String xLabel();

    String yLabel();
}
