package org.leaven.ui.flowsheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.leaven.data.flowsheet.Flowsheet;
import org.leaven.data.flowsheet.Mark;
import org.leaven.data.flowsheet.PlantGraph;
import org.leaven.data.flowsheet.Position;
import org.leaven.data.flowsheet.Symbol;
import org.leaven.model.names.Parts;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;

/** What the mouse, the keys and the context menu do on a flowsheet. */
public final class FlowsheetInput {
    public static final double ZOOM_STEP = 1.25;

    /** In pixels: how near an outlet a drag may start, and how far a click may slip. */
    private static final int REACH = 7;

    private static final int SLIP = 4;
    private static final int WHEEL_STEP = 15;

    private final FlowsheetCanvas canvas;
    private final PlantEditing plant;
    private @Nullable Drag drag;
    private boolean moved;

    /** It starts on an outlet, on the vertex with an index, or on neither. */
    private record Drag(Point start, Flowsheet sheet, Optional<Flowsheet.Outlet> outlet, Optional<Integer> vertex) {}

    /** @param edit gives the focus to the form of the selection */
    public FlowsheetInput(FlowsheetCanvas canvas, PlantEditing plant, Runnable edit) {
        this.canvas = canvas;
        this.plant = plant;
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseWheel, this::turn);
        canvas.addListener(SWT.KeyDown, event -> key(event, edit));
        canvas.addListener(
                SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.detail >= SWT.TRAVERSE_MNEMONIC);
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Flowsheet"
                        + plant.selection()
                                .map(part -> ", " + Parts.describe(part))
                                .orElse("")));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    private Optional<Flowsheet.Outlet> outletAt(Event event) {
        return canvas.sheet().outlets().stream()
                .filter(outlet -> {
                    Point pixel = canvas.toPixel(outlet.at());
                    return Math.hypot(pixel.x - event.x, pixel.y - event.y) <= REACH;
                })
                .findFirst();
    }

    private Optional<Integer> partAt(Position point) {
        return canvas.sheet()
                .vertexAt(point)
                .filter(i -> canvas.sheet().graph().vertices().get(i).symbol() != Symbol.MISSING);
    }

    private void press(Event event) {
        canvas.forceFocus();
        Position point = canvas.toPosition(event.x, event.y);
        Optional<Flowsheet.Outlet> outlet = outletAt(event);
        Optional<String> path =
                outlet.map(one -> one.vertex().path()).or(() -> canvas.drawing().pathAt(point));
        path.ifPresent(plant::select);
        moved = false;
        drag = event.button == 3 ? null : new Drag(new Point(event.x, event.y), canvas.sheet(), outlet, partAt(point));
    }

    private void move(Event event) {
        Drag now = drag;
        if (now == null) {
            canvas.setCursor(
                    outletAt(event).isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
            return;
        }
        moved |= Math.hypot(event.x - now.start.x, event.y - now.start.y) > SLIP;
        if (!moved || now.sheet != canvas.sheet()) {
            return;
        }
        if (now.outlet.isPresent()) {
            canvas.preview(
                    now.sheet,
                    List.of(new Mark.Line(
                            List.of(now.outlet.get().at(), canvas.toPosition(event.x, event.y)), Mark.Ink.SELECTED)));
        } else if (now.vertex.isPresent()) {
            canvas.preview(now.sheet.moved(now.vertex.get(), corner(now, event)), List.of());
        } else {
            canvas.pan(event.x - now.start.x, event.y - now.start.y);
            drag = new Drag(new Point(event.x, event.y), now.sheet, now.outlet, now.vertex);
        }
    }

    private Position corner(Drag now, Event event) {
        Position from = canvas.toPosition(now.start.x, now.start.y);
        Position to = canvas.toPosition(event.x, event.y);
        Position old = now.sheet.boxes().get(now.vertex.orElseThrow()).corner();
        return Position.snapped(old.x() + to.x() - from.x(), old.y() + to.y() - from.y());
    }

    private void release(Event event) {
        Drag now = drag;
        cancel();
        if (now == null || now.sheet != canvas.sheet()) {
            return;
        }
        Position point = canvas.toPosition(event.x, event.y);
        if (moved && now.outlet.isPresent()) {
            partAt(point)
                    .map(now.sheet.graph().vertices()::get)
                    .filter(target -> canJoin(now.outlet.get(), target))
                    .ifPresent(target -> plant.join(now.outlet.get().id(), target.name()));
        } else if (moved && now.vertex.isPresent()) {
            plant.move(new Object(), now.sheet, now.vertex.get(), corner(now, event));
        } else if (!moved
                && now.outlet.isEmpty()
                && canvas.drawing().pathAt(point).isEmpty()) {
            plant.select("");
        }
    }

    private void cancel() {
        drag = null;
        canvas.preview(canvas.sheet(), List.of());
    }

    private static boolean canJoin(Flowsheet.Outlet outlet, PlantGraph.Vertex target) {
        return target != outlet.vertex() && target.symbol() != Symbol.INFLUENT && target.symbol() != Symbol.MISSING;
    }

    private void turn(Event event) {
        int distance = WHEEL_STEP * event.count;
        if ((event.stateMask & SWT.MOD1) != 0) {
            canvas.zoom(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y);
        } else {
            boolean sideways = (event.stateMask & SWT.SHIFT) != 0;
            canvas.pan(sideways ? distance : 0, sideways ? 0 : distance);
        }
    }

    private void key(Event event, Runnable edit) {
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        if (right + down != 0 && (event.stateMask & SWT.SHIFT) != 0) {
            int vertex = paths().indexOf(plant.selectedPath());
            if (vertex >= 0 && plant.selection().orElseThrow() instanceof org.leaven.model.Node node) {
                plant.move(
                        node,
                        canvas.sheet(),
                        vertex,
                        canvas.sheet().boxes().get(vertex).corner().plus(right * Position.GRID, down * Position.GRID));
            }
        } else if (right + down != 0 && !paths().isEmpty()) {
            int present = paths().indexOf(plant.selectedPath());
            plant.select(paths().get(present < 0 ? 0 : Math.floorMod(present + right + down, paths().size())));
        }
        switch (event.character) {
            case SWT.DEL, SWT.BS -> plant.removeSelection();
            case SWT.CR -> edit.run();
            case '+', '=' -> canvas.zoom(ZOOM_STEP);
            case '-' -> canvas.zoom(1 / ZOOM_STEP);
            case '0' -> canvas.fit();
            case SWT.ESC -> {
                if (drag == null) {
                    plant.select("");
                }
                cancel();
            }
            default -> {}
        }
    }

    /** Of the parts, and then of the streams. */
    private List<String> paths() {
        PlantGraph graph = canvas.sheet().graph();
        return Stream.concat(
                        graph.vertices().stream()
                                .filter(one -> one.symbol() != Symbol.MISSING)
                                .map(PlantGraph.Vertex::path),
                        graph.edges().stream()
                                .filter(edge -> !edge.isTransfer())
                                .map(PlantGraph.Edge::path))
                .toList();
    }

    private void fill(IMenuManager menu) {
        for (Flowsheet.Outlet outlet : canvas.sheet().outlets()) {
            if (outlet.vertex().path().equals(plant.selectedPath())) {
                MenuManager targets = new MenuManager("&Join " + Widgets.literal(outlet.id()) + " to");
                canvas.sheet().graph().vertices().stream()
                        .filter(target -> canJoin(outlet, target))
                        .forEach(target -> targets.add(Leaven.action(
                                Widgets.literal(target.name()), () -> plant.join(outlet.id(), target.name()))));
                menu.add(targets);
            }
        }
        plant.selection().ifPresent(part -> {
            plant.parts().fill(menu, part);
            menu.add(Leaven.action("&Remove", plant::removeSelection));
            menu.add(new org.eclipse.jface.action.Separator());
        });
        menu.add(Leaven.action("&Lay Out", plant::layOut));
        menu.add(Leaven.action("&Fit", canvas::fit));
    }
}
