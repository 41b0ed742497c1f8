package org.leaven.ui.chart;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.leaven.data.plot.Figure;
import org.leaven.data.render.FigurePainter;
import org.leaven.data.render.SvgFigure;
import org.leaven.data.report.ResultTables;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Saves or copies a figure. Images are on white whatever the theme, as a document needs them. */
public final class FigureExport {
    private static final int WIDTH = 720;

    private static final int ZOOM = 2;

    private FigureExport() {}

    public static List<Action> actions(Supplier<Optional<Figure>> shown) {
        List<Action> actions = new ArrayList<>();
        for (String kind : List.of("png", "svg", "csv")) {
            actions.add(Leaven.action(
                    "Export as " + kind.toUpperCase(Locale.ROOT) + "...",
                    () -> shown.get()
                            .ifPresent(figure -> WorkspaceFiles.askWhere(
                                            WorkspaceFiles.folder().resolve("figure." + kind))
                                    .ifPresent(path -> Leaven.attempt("Export", () -> save(figure, kind, path))))));
        }
        actions.add(Leaven.action(
                "Copy Image",
                () -> shown.get().ifPresent(figure -> Widgets.copy(image(figure), ImageTransfer.getInstance()))));
        actions.add(Leaven.action(
                "Copy Numbers",
                () -> shown.get()
                        .ifPresent(
                                figure -> Widgets.copy(ResultTables.of(figure).tabbed(), TextTransfer.getInstance()))));
        return actions;
    }

    /** @param kind png, svg or csv */
    public static void save(Figure figure, String kind, Path path) {
        if (kind.equals("png")) {
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image(figure)};
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            writer.save(bytes, SWT.IMAGE_PNG);
            UserFiles.write(path, bytes.toByteArray());
        } else {
            UserFiles.write(
                    path,
                    kind.equals("svg")
                            ? SvgFigure.of(figure)
                            : ResultTables.of(figure).toString());
        }
    }

    private static ImageData image(Figure figure) {
        int height = FigurePainter.heightFor(figure);
        Image image = new Image(Display.getCurrent(), ZOOM * WIDTH, ZOOM * height);
        GC gc = new GC(image);
        Font font = JFaceResources.getDialogFontDescriptor().setHeight(ZOOM * 9).createFont(Display.getCurrent());
        try {
            gc.setFont(font);
            FigurePainter.paint(
                    figure, new GcSurface(gc, ZOOM, Theme.colour(0x222222), Theme.colour(0xE4E4E4)), WIDTH, height);
            return image.getImageData();
        } finally {
            gc.dispose();
            font.dispose();
            image.dispose();
        }
    }
}
