package org.leaven.data.render;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.BarPlot;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.HeatMap;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.plot.Palette;
import org.leaven.data.render.Surface.Anchor;

/** Lays a map or bars out and paints them on any surface. Line plots go to {@link LinePainter}. */
public final class FigurePainter {
    private static final double TOP = 36;
    private static final double BELOW_AXIS = 50;
    private static final double BESIDE_AXIS = 42;

    private static final double SWATCH = 30;
    private static final int TILES = 48;

    private final Figure figure;
    private final Surface surface;
    private final double width;
    private final AxisScale x;
    private final AxisScale y;
    private final @Nullable AxisScale second;

    private final double left;
    private final double right;
    private final double bottom;

    public FigurePainter(Figure figure, Surface surface, double width, double height) {
        this.figure = figure;
        this.surface = surface;
        this.width = width;
        AxisScale other = null;
        switch (figure) {
            case LinePlot plot -> throw new IllegalArgumentException("A line plot has its own painter.");
            case HeatMap map -> {
                x = AxisScale.tight(Arrays.stream(map.x()), map.logX());
                y = AxisScale.tight(Arrays.stream(map.y()), map.logY());
                other = AxisScale.tight(DoubleStream.of(map.low(), map.high()), false);
            }
            case BarPlot plot -> {
                x = AxisScale.tight(
                                plot.bars().stream()
                                        .flatMapToDouble(bar -> DoubleStream.of(0, bar.value(), bar.low(), bar.high())),
                                false)
                        .rounded();
                y = new AxisScale(0, plot.bars().size(), false);
            }
        }
        second = other;

        left = figure instanceof BarPlot plot
                ? 20 + widest(plot.bars().stream().map(BarPlot.Bar::label))
                : BESIDE_AXIS + widest(y);
        right = width - (other == null ? 28 : BESIDE_AXIS + widest(other) + (figure instanceof HeatMap ? SWATCH : 0));
        bottom = height - BELOW_AXIS;
    }

    /** Paints any figure with its title, as a document needs it. */
    public static void paint(Figure figure, Surface surface, double width, double height) {
        if (figure instanceof LinePlot plot) {
            LinePainter painter = new LinePainter(
                    plot, PanelScales.of(plot), surface, new LinePainter.Room(TOP, width, height - 4, 0));
            double start = painter.frames().getFirst().left();
            surface.text(start, TOP - 18, Anchor.HEADING, surface.fitted(plot.title(), (width - start) * 0.85));
            painter.paint();
        } else {
            new FigurePainter(figure, surface, width, height).paint();
        }
    }

    /** The height that suits a figure in a document. */
    public static int heightFor(Figure figure) {
        return switch (figure) {
            case BarPlot plot -> Math.max(200, 100 + 24 * plot.bars().size());
            case LinePlot plot -> Math.max(420, 100 + 170 * plot.panels().size());
            case HeatMap map -> 420;
        };
    }

    private double widest(Stream<String> texts) {
        return texts.mapToDouble(surface::widthOf).max().orElse(0);
    }

    private double widest(AxisScale scale) {
        return widest(Arrays.stream(scale.ticks()).mapToObj(AxisScale::label));
    }

    private double across(double value) {
        return left + x.share(value) * (right - left);
    }

    private double down(AxisScale scale, double value) {
        return bottom - scale.share(value) * (bottom - TOP);
    }

    /** The figure's coordinates of a pixel, if it is inside the axes. */
    public Optional<double[]> valuesAt(double pixelX, double pixelY) {
        return pixelX < left || pixelX > right || pixelY < TOP || pixelY > bottom
                ? Optional.empty()
                : Optional.of(
                        new double[] {x.at((pixelX - left) / (right - left)), y.at((bottom - pixelY) / (bottom - TOP))
                        });
    }

    public void paint() {
        surface.text(Math.min(left, 84), TOP - 18, Anchor.HEADING, figure.title());
        for (double tick : x.ticks()) {
            surface.rule(across(tick), TOP, across(tick), bottom + 4, false);
            surface.text(across(tick), bottom + 14, Anchor.MIDDLE, AxisScale.label(tick));
        }
        for (double tick : figure instanceof BarPlot ? new double[0] : y.ticks()) {
            surface.rule(left - 4, down(y, tick), right, down(y, tick), false);
            surface.text(left - 8, down(y, tick), Anchor.END, AxisScale.label(tick));
        }
        surface.rule(left, bottom, right, bottom, true);
        surface.text((left + right) / 2, bottom + 34, Anchor.MIDDLE, figure.xLabel());
        surface.text(14, (TOP + bottom) / 2, Anchor.UPRIGHT, figure.yLabel());
        if (figure instanceof HeatMap map) {
            tiles(map, Objects.requireNonNull(second));
        } else if (figure instanceof BarPlot plot) {
            bars(plot.bars());
        }
    }

    private void secondAxis(AxisScale scale, double at, String label) {
        for (double tick : scale.ticks()) {
            surface.text(at + 8, down(scale, tick), Anchor.START, AxisScale.label(tick));
        }
        surface.text(width - 14, (TOP + bottom) / 2, Anchor.UPRIGHT, label);
    }

    private void tiles(HeatMap map, AxisScale colours) {
        double wide = (right - left) / TILES;
        double high = (bottom - TOP) / TILES;
        for (int row = 0; row < TILES; row++) {
            // Tiles overlap a little, so that no seam shows between them.
            double top = bottom - (row + 1) * high - 1;
            for (int column = 0; column < TILES; column++) {
                double value = map.at(x.at((column + 0.5) / TILES), y.at((row + 0.5) / TILES));
                surface.box(left + column * wide, top, wide + 1, high + 1, Palette.scale(colours.share(value)));
            }
            surface.box(right + SWATCH / 2, top, SWATCH / 2, high + 1, Palette.scale((row + 0.5) / TILES));
        }
        secondAxis(colours, right + SWATCH, map.valueLabel());
    }

    private void bars(List<BarPlot.Bar> bars) {
        double half = Math.min(12, 0.35 * (bottom - TOP) / bars.size());
        for (int i = 0; i < bars.size(); i++) {
            BarPlot.Bar bar = bars.get(i);
            double middle = down(y, bars.size() - i - 0.5);
            surface.text(left - 8, middle, Anchor.END, bar.label());
            if (Double.isFinite(bar.value())) {
                double start = across(Math.min(0, bar.value()));
                surface.box(
                        start,
                        middle - half,
                        across(Math.max(0, bar.value())) - start,
                        2 * half,
                        Palette.curve(bar.colour()));
            }
            if (Double.isFinite(bar.low() + bar.high())) {
                surface.rule(across(bar.low()), middle, across(bar.high()), middle, true);
                DoubleStream.of(bar.low(), bar.high())
                        .map(this::across)
                        .forEach(end -> surface.rule(end, middle - 4, end, middle + 4, true));
            }
        }
        surface.rule(across(0), TOP, across(0), bottom, true);
    }
}
