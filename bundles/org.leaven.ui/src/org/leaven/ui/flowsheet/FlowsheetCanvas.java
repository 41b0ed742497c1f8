package org.leaven.ui.flowsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.leaven.data.flowsheet.Bounds;
import org.leaven.data.flowsheet.Flowsheet;
import org.leaven.data.flowsheet.FlowsheetDrawing;
import org.leaven.data.flowsheet.Mark;
import org.leaven.data.flowsheet.PlantGraph;
import org.leaven.data.flowsheet.Position;
import org.leaven.ui.Widgets;

/** Shows a flowsheet. It fits the whole into its area until the user zooms or pans. */
public final class FlowsheetCanvas extends Canvas {
    private static final double LEAST_ZOOM = 0.05;
    private static final double MOST_ZOOM = 4;
    private static final double MOST_FITTED_ZOOM = 1.25;

    /** The size of letters on the screen that labels try to keep. */
    private static final double LEGIBLE = 10;

    private static final int LARGEST_FONT = 17;

    private PlantGraph graph = new PlantGraph(List.of(), List.of());
    private Flowsheet settled = Flowsheet.of(graph);
    private Flowsheet shown = settled;
    private Function<PlantGraph.Edge, List<String>> values = stream -> List.of();
    private Function<String, Mark.Ink> inks = path -> Mark.Ink.PLAIN;
    private FlowsheetDrawing drawing = new FlowsheetDrawing(shown, values, Mark.FONT_SIZE, inks);
    private List<Mark> overlay = List.of();
    private boolean fits = true;
    private double zoom = 1;
    private double left;
    private double top;

    public FlowsheetCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        Widgets.plain(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> adjust());
    }

    /** Lays the plant out again only if its graph has changed. */
    public void show(
            PlantGraph plant, Function<PlantGraph.Edge, List<String>> labels, Function<String, Mark.Ink> colours) {
        values = labels;
        inks = colours;
        if (!plant.equals(graph)) {
            graph = plant;
            settled = Flowsheet.of(plant);
            shown = settled;
        }
        adjust();
    }

    /** As the document has it. */
    public Flowsheet sheet() {
        return settled;
    }

    public FlowsheetDrawing drawing() {
        return drawing;
    }

    /** Shows what a drag would lead to. */
    void preview(Flowsheet sheet, List<Mark> above) {
        if (sheet != shown) {
            shown = sheet;
            draw();
        }
        overlay = above;
        redraw();
    }

    private void adjust() {
        Rectangle area = getClientArea();
        if (fits && shown == settled && !area.isEmpty()) {
            zoom = 1;
            // The letters grow as the drawing shrinks, and that makes it a little larger again.
            for (int pass = 0; pass < 2; pass++) {
                draw();
                zoom = Math.clamp(
                        Math.min(
                                (double) area.width / drawing.bounds().width(),
                                (double) area.height / drawing.bounds().height()),
                        LEAST_ZOOM,
                        MOST_FITTED_ZOOM);
            }
            Bounds all = drawing.bounds();
            left = Math.rint(area.width / 2.0 - zoom * all.centre().x());
            top = Math.rint(area.height / 2.0 - zoom * all.centre().y());
        } else {
            draw();
        }
        redraw();
    }

    private void draw() {
        drawing = new FlowsheetDrawing(
                shown, values, Math.clamp(Math.round(LEGIBLE / zoom), Mark.FONT_SIZE, LARGEST_FONT), inks);
    }

    public void fit() {
        fits = true;
        adjust();
    }

    /** Around the middle of what is in view. */
    public void zoom(double factor) {
        zoom(factor, getSize().x / 2, getSize().y / 2);
    }

    void zoom(double factor, int x, int y) {
        double next = Math.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM);
        left = x - (x - left) * next / zoom;
        top = y - (y - top) * next / zoom;
        zoom = next;
        draw();
        pan(0, 0);
    }

    void pan(int right, int down) {
        fits = false;
        left += right;
        top += down;
        redraw();
    }

    /** Brings the part or stream at a path into view. */
    public void reveal(String path) {
        placeOf(path)
                .filter(pixel -> !fits && !getClientArea().contains(pixel))
                .ifPresent(pixel -> pan(getSize().x / 2 - pixel.x, getSize().y / 2 - pixel.y));
    }

    /** A pixel of the part or stream at a path. */
    public Optional<Point> placeOf(String path) {
        return Stream.concat(
                        IntStream.range(0, graph.vertices().size())
                                .filter(i -> graph.vertices().get(i).path().equals(path))
                                .mapToObj(settled.boxes()::get),
                        IntStream.range(0, graph.edges().size())
                                .filter(i -> graph.edges().get(i).path().equals(path))
                                .boxed()
                                .flatMap(i -> settled.segments(i).stream()))
                .max(Comparator.comparingInt(box -> box.width() + box.height()))
                .map(box -> toPixel(box.centre()));
    }

    public Point toPixel(Position point) {
        return new Point((int) Math.round(left + zoom * point.x()), (int) Math.round(top + zoom * point.y()));
    }

    Position toPosition(int x, int y) {
        return new Position((int) Math.round((x - left) / zoom), (int) Math.round((y - top) / zoom));
    }

    private void paint(GC gc) {
        List<Mark> marks = new ArrayList<>(drawing.marks());
        shown.outlets().forEach(outlet -> marks.add(new Mark.Dot(outlet.at(), 3, Mark.Ink.PAPER, Mark.Ink.MUTED)));
        marks.addAll(overlay);
        MarkPainter.paint(gc, marks, left, top, zoom);
    }
}
