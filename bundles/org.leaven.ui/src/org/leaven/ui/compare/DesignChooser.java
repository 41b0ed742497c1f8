package org.leaven.ui.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.leaven.formula.InputException;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.workspace.TargetFolder;
import org.leaven.ui.workspace.WorkspaceFiles;

/** A list of the workspace's designs to tick, to which a file from elsewhere can be added. */
final class DesignChooser {
    private final List<IFile> designs = new ArrayList<>();
    private final List<IFile> ticked = new ArrayList<>();
    private final CheckboxTableViewer viewer;
    private final Text search;
    private final boolean single;
    private final Runnable changed;

    /** @param single whether a tick takes the last one away */
    DesignChooser(Composite parent, List<IFile> first, boolean single, Runnable changed) {
        this.single = single;
        this.changed = changed;
        ticked.addAll(first);
        designs.addAll(first);
        WorkspaceFiles.files(WorkspaceFiles.root()).stream()
                .filter(file -> !first.contains(file) && WorkspaceFiles.isDesign(file))
                .forEach(designs::add);
        Composite top = Widgets.grid(parent, 2, false);
        search = new Text(top, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        Widgets.button(top, "&Other File...", this::browse);
        Composite holder = Widgets.grid(parent, 1, true);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, 240).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        viewer = CheckboxTableViewer.newCheckList(holder, SWT.BORDER | SWT.FULL_SELECTION);
        Widgets.plain(viewer.getTable()).setHeaderVisible(true);
        column(layout, "Design", 3, WorkspaceFiles::title);
        column(layout, "Folder", 2, file -> TargetFolder.label(file.getParent()));
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.addCheckStateListener(event -> tick((IFile) event.getElement(), event.getChecked()));
        viewer.addDoubleClickListener(event -> {
            if (viewer.getStructuredSelection().getFirstElement() instanceof IFile file) {
                tick(file, true);
            }
        });
        search.addModifyListener(event -> fill());
        fill();
    }

    private void column(TableColumnLayout layout, String title, int weight, Function<IFile, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(file -> text.apply((IFile) file)));
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    }

    private void fill() {
        String words = search.getText().strip().toLowerCase(Locale.ROOT);
        viewer.setInput(designs.stream()
                .filter(file -> ticked.contains(file)
                        || file.getFullPath()
                                .toString()
                                .toLowerCase(Locale.ROOT)
                                .contains(words))
                .toList());
        viewer.setCheckedElements(ticked.toArray());
    }

    private void tick(IFile file, boolean on) {
        ticked.removeIf(other -> single || other.equals(file));
        if (on) {
            ticked.add(file);
        }
        viewer.setCheckedElements(ticked.toArray());
        changed.run();
    }

    private void browse() {
        FileDialog dialog = new FileDialog(search.getShell(), SWT.OPEN);
        dialog.setFilterExtensions("*.leaven", "*");
        if (dialog.open() instanceof String name) {
            Leaven.attempt("Other File", () -> {
                IFile file = WorkspaceFiles.adopt(Path.of(name));
                if (!WorkspaceFiles.isDesign(file)) {
                    throw new InputException(
                            name + " is not a design.", "Choose a file with a reactor and an operation.");
                }
                designs.remove(file);
                designs.addFirst(file);
                tick(file, true);
                fill();
            });
        }
    }

    /** In the order in which they were ticked. */
    List<IFile> ticked() {
        return List.copyOf(ticked);
    }
}
