package org.leaven.data.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Curves over a common horizontal axis.
 *
 * @param secondLabel of the axis on the right; empty if there is none
 * @param second the curves against that axis
 */
public record LinePlot(
        String title,
        String xLabel,
        String yLabel,
        List<Curve> curves,
        String secondLabel,
        List<Curve> second,
        boolean logX,
        boolean logY)
        implements Figure {
    public LinePlot(String title, String xLabel, String yLabel, List<Curve> curves) {
        this(title, xLabel, yLabel, curves, "", List.of(), false, false);
    }

    public LinePlot withLog(boolean x, boolean y) {
        return new LinePlot(title, xLabel, yLabel, curves, secondLabel, second, x, y);
    }

    /** The curves of both axes. */
    public List<Curve> all() {
        return Stream.concat(curves.stream(), second.stream()).toList();
    }

    public AxisScale xScale() {
        return AxisScale.tight(all().stream().flatMapToDouble(curve -> Arrays.stream(curve.x())), logX);
    }

    /** The scale of the left axis or the right one. */
    public AxisScale yScale(boolean right) {
        return AxisScale.tight(
                        (right ? second : curves).stream().flatMapToDouble(curve -> Arrays.stream(curve.y())), logY)
                .rounded();
    }
}
