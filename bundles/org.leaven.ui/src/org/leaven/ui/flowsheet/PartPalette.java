package org.leaven.ui.flowsheet;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leaven.data.flowsheet.Bounds;
import org.leaven.data.flowsheet.Mark;
import org.leaven.ui.Widgets;

/** The kinds of parts, each to click or to drag onto the flowsheet. */
public final class PartPalette {
    private static final double ICON_ZOOM = 0.3;
    private static final int ICON_SIZE = 20;

    private PartPalette() {}

    public static void fill(Composite row, FlowsheetCanvas canvas, PlantEditing plant) {
        for (NewPart kind : NewPart.all()) {
            Composite item = Widgets.grid(row, 2, false);
            GridLayoutFactory.fillDefaults()
                    .numColumns(2)
                    .spacing(Widgets.GAP / 2, 0)
                    .applyTo(item);
            Canvas icon = Widgets.plain(new Canvas(item, SWT.NO_FOCUS));
            GridDataFactory.swtDefaults().hint(ICON_SIZE, ICON_SIZE).applyTo(icon);
            Bounds size = kind.symbol().size("");
            icon.addListener(
                    SWT.Paint,
                    event -> MarkPainter.paint(
                            event.gc,
                            kind.symbol().marks(size, "", Mark.FONT_SIZE, Mark.Ink.PLAIN),
                            1,
                            (ICON_SIZE - ICON_ZOOM * size.height()) / 2,
                            ICON_ZOOM));
            for (Control handle : List.of(icon, Widgets.link(item, kind.label(), () -> plant.add(kind)))) {
                handle.setToolTipText("Click to add it, or drag it onto the drawing.");
                handle.addListener(SWT.MouseUp, event -> {
                    Point at = handle.getDisplay().map(handle, canvas, event.x, event.y);
                    if (event.button == 1 && canvas.getClientArea().contains(at)) {
                        plant.add(kind, canvas.sheet(), canvas.toPosition(at.x, at.y));
                    } else if (event.button == 1
                            && handle == icon
                            && icon.getClientArea().contains(event.x, event.y)) {
                        plant.add(kind);
                    }
                });
            }
        }
    }
}
