package org.leaven.data.plot;

import java.util.Arrays;
import java.util.List;

/** Draws a figure as a self-contained SVG document. */
public final class SvgFigure {
    private static final double WIDTH = 720;
    private static final double LEFT = 84;
    private static final double TOP = 40;
    private static final double PLOT_HEIGHT = 300;
    private static final double BOTTOM = TOP + PLOT_HEIGHT;
    private static final double BELOW_AXIS = 52;
    private static final double LEGEND_ROW = 20;
    private static final double SWATCH = 30;
    private static final int TILES = 48;

    private final Figure figure;
    private final double right;
    private final AxisScale x;
    private final AxisScale y;

    private SvgFigure(Figure figure, double right, AxisScale x, AxisScale y) {
        this.figure = figure;
        this.right = right;
        this.x = x;
        this.y = y;
    }

    public static String of(Figure figure) {
        return switch (figure) {
            case LinePlot plot ->
                new SvgFigure(
                                plot,
                                WIDTH - 28,
                                AxisScale.tight(
                                        plot.curves().stream().flatMapToDouble(curve -> Arrays.stream(curve.x())),
                                        plot.logX()),
                                AxisScale.tight(
                                                plot.curves().stream()
                                                        .flatMapToDouble(curve -> Arrays.stream(curve.y())),
                                                plot.logY())
                                        .rounded())
                        .lines(plot.curves());
            case HeatMap map ->
                new SvgFigure(
                                map,
                                WIDTH - 130,
                                AxisScale.tight(Arrays.stream(map.x()), false),
                                AxisScale.tight(Arrays.stream(map.y()), false))
                        .tiles(map);
        };
    }

    private double across(double value) {
        return LEFT + x.share(value) * (right - LEFT);
    }

    private double down(double value) {
        return BOTTOM - y.share(value) * PLOT_HEIGHT;
    }

    private SvgCanvas frame(double extraHeight) {
        SvgCanvas canvas = new SvgCanvas(WIDTH, BOTTOM + BELOW_AXIS + extraHeight, figure.title());
        canvas.heading(LEFT, TOP - 16, figure.title());
        for (double tick : x.ticks()) {
            canvas.line(across(tick), TOP, across(tick), BOTTOM + 4, SvgCanvas.GRID);
            canvas.text(across(tick), BOTTOM + 18, "middle", AxisScale.label(tick));
        }
        for (double tick : y.ticks()) {
            canvas.line(LEFT - 4, down(tick), right, down(tick), SvgCanvas.GRID);
            canvas.text(LEFT - 8, down(tick) + 4, "end", AxisScale.label(tick));
        }
        canvas.line(LEFT, BOTTOM, right, BOTTOM, SvgCanvas.INK);
        canvas.line(LEFT, TOP, LEFT, BOTTOM, SvgCanvas.INK);
        canvas.text((LEFT + right) / 2, BOTTOM + 38, "middle", figure.xLabel());
        canvas.upright(18, TOP + PLOT_HEIGHT / 2, figure.yLabel());
        return canvas;
    }

    private String lines(List<Curve> curves) {
        List<Curve> listed = curves.size() > 1
                ? curves.stream().filter(curve -> !curve.label().isEmpty()).toList()
                : List.of();
        double column = SWATCH
                + 16
                + SvgCanvas.CHARACTER
                        * listed.stream()
                                .mapToInt(curve -> curve.label().length())
                                .max()
                                .orElse(0);
        int columns = Math.max(1, (int) ((right - LEFT) / column));
        SvgCanvas canvas = frame(LEGEND_ROW * Math.ceilDiv(listed.size(), columns));
        for (Curve curve : curves) {
            canvas.trace(
                    Arrays.stream(curve.x()).map(this::across).toArray(),
                    Arrays.stream(curve.y()).map(this::down).toArray(),
                    curve.style(),
                    Palette.curve(curve.colour()));
        }
        for (int i = 0; i < listed.size(); i++) {
            Curve curve = listed.get(i);
            double left = LEFT + i % columns * column;
            double middle = BOTTOM + BELOW_AXIS + 6 + LEGEND_ROW * Math.floorDiv(i, columns);
            double[] swatch =
                    curve.style() == Curve.Style.MARKERS ? new double[] {left + 12} : new double[] {left, left + 24};
            canvas.trace(swatch, new double[] {middle, middle}, curve.style(), Palette.curve(curve.colour()));
            canvas.text(left + SWATCH, middle + 4, "start", curve.label());
        }
        return canvas.finish();
    }

    private String tiles(HeatMap map) {
        SvgCanvas canvas = frame(0);
        AxisScale colours = AxisScale.tight(Arrays.stream(map.values()), false);
        double width = (right - LEFT) / TILES;
        double height = PLOT_HEIGHT / TILES;
        for (int row = 0; row < TILES; row++) {
            double top = BOTTOM - (row + 1) * height;
            for (int column = 0; column < TILES; column++) {
                double value = map.at(x.at((column + 0.5) / TILES), y.at((row + 0.5) / TILES));
                // Tiles overlap a little, so that no seam shows between them.
                canvas.box(
                        LEFT + column * width,
                        top - 0.8,
                        width + 0.8,
                        height + 0.8,
                        Palette.scale(colours.share(value)));
            }
            canvas.box(right + 16, top - 0.8, 14, height + 0.8, Palette.scale((row + 0.5) / TILES));
        }
        for (double tick : colours.ticks()) {
            canvas.text(right + 36, BOTTOM - colours.share(tick) * PLOT_HEIGHT + 4, "start", AxisScale.label(tick));
        }
        canvas.upright(WIDTH - 14, TOP + PLOT_HEIGHT / 2, map.valueLabel());
        return canvas.finish();
    }
}
