package org.leaven.data.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.EventMark;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.render.Surface.Anchor;

/** Lays out the panels of a line plot one above the other, with their axes in line, and paints them. */
public final class LinePainter {
    private static final double GAP = 6;
    private static final double LOWEST_PANEL = 44;

    private final LinePlot plot;
    private final Surface surface;
    private final double width;
    private final double line;
    private final List<Legend> legends = new ArrayList<>();
    private final List<Double> legendTops = new ArrayList<>();
    private final List<PanelFrame> frames = new ArrayList<>();
    private final boolean showsLegends;
    private final double leastHeight;

    /**
     * The part of a surface that a plot may take.
     *
     * @param reserved the width that is left free at the right of each legend, for a control
     */
    public record Room(double top, double width, double height, double reserved) {}

    public LinePainter(LinePlot plot, List<PanelScales> scales, Surface surface, Room room) {
        this.plot = plot;
        this.surface = surface;
        width = room.width;
        line = surface.lineHeight();
        List<LinePlot> panels = plot.panels();
        double left = line
                + 2 * GAP
                + 4
                + scales.stream().mapToDouble(one -> widest(one.y())).max().orElseThrow();
        double right = width
                - IntStream.range(0, panels.size())
                        .mapToDouble(i -> panels.get(i).second().isEmpty()
                                ? 0
                                : line + 2 * GAP + 4 + widest(scales.get(i).second()))
                        .reduce(Math.max(2 * GAP, widest(scales.getFirst().x()) / 2 + 2), Math::max);
        boolean brief = room.reserved > 0 || panels.size() > 1;
        for (LinePlot panel : panels) {
            Legend own = new Legend(panel, surface, width - left - room.reserved, brief);
            boolean shared = panels.size() > 1
                    && own.size() > 1
                    && panels.stream().allMatch(other -> names(other).equals(names(panel)));
            legends.add(shared || own.isOfResiduals() ? own.headed(panel.yLabel(), legends.isEmpty()) : own);
        }
        showsLegends = brief || legends.getFirst().size() > 1;
        double events = plot.events().isEmpty() ? 0 : line - 2;
        double fixed = room.top
                + events
                + 2 * line
                + GAP
                + legends.stream()
                        .mapToDouble(legend -> heightOf(legend) + 2 * GAP)
                        .sum();
        leastHeight = fixed + LOWEST_PANEL * panels.size();
        double each = Math.max(16, Math.floor((room.height - fixed) / panels.size()));
        double y = room.top;
        for (int i = 0; i < panels.size(); i++) {
            legendTops.add(y);
            double top = Math.rint(y + heightOf(legends.get(i)) + GAP + (i == 0 ? events : 0));
            frames.add(new PanelFrame(
                    panels.get(i),
                    scales.get(i),
                    Math.rint(left),
                    top,
                    Math.rint(Math.max(right, left + 16)),
                    top + each));
            y = top + each + GAP;
        }
    }

    private static List<String> names(LinePlot panel) {
        return panel.all().stream().map(Curve::label).toList();
    }

    private double heightOf(Legend legend) {
        return showsLegends ? legend.height() : GAP;
    }

    private double widest(AxisScale scale) {
        return Arrays.stream(scale.ticks())
                .mapToObj(AxisScale::label)
                .mapToDouble(surface::widthOf)
                .max()
                .orElse(0);
    }

    /** One for each panel, from the top. */
    public List<PanelFrame> frames() {
        return List.copyOf(frames);
    }

    public double legendTop(int panel) {
        return legendTops.get(panel);
    }

    /** The height below which the panels are too flat to read. */
    public double leastHeight() {
        return leastHeight;
    }

    public void paint() {
        paintLabels();
        for (PanelFrame frame : frames) {
            frame.paintBackground(surface, plot.events());
            frame.paintCurves(surface);
        }
    }

    /** Paints all that lies outside the frames: legends, ticks, and the names of axes and events. */
    public void paintLabels() {
        for (int i = 0; i < frames.size(); i++) {
            PanelFrame frame = frames.get(i);
            if (showsLegends) {
                legends.get(i).paint(frame.left(), legendTops.get(i));
            }
            verticalAxis(frame, frame.scales().y(), frame.panel().yLabel(), false);
            if (!frame.panel().second().isEmpty()) {
                verticalAxis(frame, frame.scales().second(), frame.panel().secondLabel(), true);
            }
        }
        PanelFrame last = frames.getLast();
        double free = 0;
        for (double tick : last.scales().x().ticks()) {
            double half = surface.widthOf(AxisScale.label(tick)) / 2;
            if (last.across(tick) - half >= free) {
                surface.text(last.across(tick), last.bottom() + 5 + line / 2, Anchor.MIDDLE, AxisScale.label(tick));
                free = last.across(tick) + half + GAP;
            }
        }
        surface.text(
                (last.left() + last.right()) / 2,
                last.bottom() + GAP + 1.5 * line,
                Anchor.MIDDLE,
                surface.fitted(plot.xLabel(), last.right() - last.left()));
        eventNames(frames.getFirst());
    }

    private void verticalAxis(PanelFrame frame, AxisScale scale, String label, boolean onRight) {
        double[] ticks = scale.ticks();
        double spacing = ticks.length < 2 ? line : frame.down(scale, ticks[0]) - frame.down(scale, ticks[1]);
        int stride = Math.max(1, (int) Math.ceil(0.9 * line / spacing));
        int zero = IntStream.range(0, ticks.length)
                .filter(i -> ticks[i] == 0)
                .findFirst()
                .orElse(0);
        for (int i = zero % stride; i < ticks.length; i += stride) {
            surface.text(
                    onRight ? frame.right() + GAP + 1 : frame.left() - GAP - 1,
                    frame.down(scale, ticks[i]),
                    onRight ? Anchor.START : Anchor.END,
                    AxisScale.label(ticks[i]));
        }
        // Where the whole name is too long, the legend has the quantity and the axis keeps the unit.
        double room = frame.bottom() - frame.top() + (frames.size() > 1 ? line : 2 * line);
        String shown = surface.widthOf(label) <= room ? label : label.replaceFirst("^.* \\((.*)\\)$", "$1");
        surface.text(
                onRight ? width - line / 2 - 2 : line / 2 + 2,
                (frame.top() + frame.bottom()) / 2,
                Anchor.UPRIGHT,
                surface.fitted(shown, room));
    }

    /** Each name stands once, at the first of its marks that has room for it. Rare events go first. */
    private void eventNames(PanelFrame frame) {
        Set<String> named = new HashSet<>();
        List<double[]> taken = new ArrayList<>();
        List<EventMark> visible = frame.visible(plot.events());
        Map<String, Long> counts =
                visible.stream().collect(Collectors.groupingBy(EventMark::label, Collectors.counting()));
        for (EventMark event : visible.stream()
                .sorted(Comparator.comparing(one -> counts.getOrDefault(one.label(), 0L)))
                .toList()) {
            double wide = surface.widthOf(event.label());
            double x = frame.across(event.x());
            double start = x + 3 + wide < width ? x + 3 : x - 3 - wide;
            if (taken.stream().allMatch(span -> start > span[1] + GAP || start + wide < span[0] - GAP)
                    && named.add(event.label())) {
                surface.stroke(x, frame.top() - line, x, frame.top(), PanelFrame.EVENT_COLOUR, false);
                surface.text(start, frame.top() - 3 - line / 2, Anchor.START, event.label());
                taken.add(new double[] {start, start + wide});
            }
        }
    }
}
