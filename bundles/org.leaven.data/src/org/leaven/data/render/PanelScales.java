package org.leaven.data.render;

import java.util.List;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.LinePlot;

/** The ranges that the axes of a panel show. */
public record PanelScales(AxisScale x, AxisScale y, AxisScale second) {
    /** Those that show all of each panel. */
    public static List<PanelScales> of(LinePlot plot) {
        AxisScale x = plot.xScale();
        return plot.panels().stream()
                .map(panel -> new PanelScales(x, panel.yScale(false), panel.yScale(true)))
                .toList();
    }

    /** Those that show all that a panel has in a part of the horizontal axis. */
    public static PanelScales within(LinePlot panel, AxisScale x) {
        return new PanelScales(x, panel.yScale(false, x.low(), x.high()), panel.yScale(true, x.low(), x.high()));
    }
}
