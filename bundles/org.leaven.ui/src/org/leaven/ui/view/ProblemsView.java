package org.leaven.ui.view;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The problem markers of the workspace, errors first. Opening one goes to its field. */
@NonNullByDefault({})
public final class ProblemsView extends ViewPart {
    public static final String ID = "org.leaven.ui.problems";

    private static final int MOST_ROWS = 500;

    private Table table;
    private Image error;
    private Image warning;

    @Override
    public void createPartControl(Composite parent) {
        table = Widgets.plain(new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION));
        error = Leaven.icon("error", table);
        warning = Leaven.icon("warning", table);
        table.addListener(SWT.DefaultSelection, event -> {
            if (event.item.getData() instanceof IMarker marker
                    && marker.exists()
                    && marker.getResource() instanceof IFile file) {
                Leaven.attempt("Go to Problem", () -> IDE.gotoMarker(Editors.open(file), marker));
            }
        });
        table.addListener(
                SWT.MouseHover,
                event -> table.setToolTipText(
                        table.getItem(new Point(event.x, event.y)) instanceof TableItem item
                                ? Widgets.literal(item.getText())
                                : null));
        IResourceChangeListener listener = event -> {
            if (event.findMarkerDeltas(IMarker.PROBLEM, true).length > 0) {
                Leaven.later(table, this::fill);
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        table.addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
        fill();
    }

    private static boolean isError(IMarker marker) {
        return marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
    }

    private void fill() {
        table.removeAll();
        Leaven.attempt(
                "Problems",
                () -> Arrays.stream(WorkspaceFiles.root().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
                        .filter(marker -> marker.getResource() instanceof IFile)
                        .sorted(Comparator.comparing((IMarker marker) -> !isError(marker))
                                .thenComparing(marker -> marker.getResource().getName())
                                .thenComparingInt(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0)))
                        .limit(MOST_ROWS)
                        .forEach(marker -> {
                            TableItem item = new TableItem(table, SWT.NONE);
                            item.setImage(isError(marker) ? error : warning);
                            item.setText(WorkspaceFiles.title((IFile) marker.getResource()) + ": "
                                    + marker.getAttribute(IMarker.MESSAGE, ""));
                            item.setData(marker);
                        }));
        setPartName(table.getItemCount() == 0 ? "Problems" : "Problems (" + table.getItemCount() + ")");
        if (table.getItemCount() == 0) {
            TableItem none = new TableItem(table, SWT.NONE);
            none.setText("The open designs have no problems.");
            none.setForeground(Theme.muted());
        }
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }
}
