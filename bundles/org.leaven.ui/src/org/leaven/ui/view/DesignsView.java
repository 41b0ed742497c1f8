package org.leaven.ui.view;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.compare.CompareDialog;
import org.leaven.ui.start.NewDesignWizard;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.FileTracker;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The navigator: each project of the workspace with its designs and comparisons. */
@NonNullByDefault({})
public final class DesignsView extends ViewPart implements ITreeContentProvider {
    public static final String ID = "org.leaven.ui.designs";

    private TreeViewer tree;

    @Override
    public void createPartControl(Composite parent) {
        tree = new TreeViewer(parent, SWT.MULTI);
        Widgets.plain(tree.getTree());
        tree.setContentProvider(this);
        Image folder = Leaven.icon("folder", parent);
        Image design = Leaven.icon("design", parent);
        Image comparison = Leaven.icon("compare", parent);
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                element -> element instanceof IFile file ? WorkspaceFiles.title(file) : ((IResource) element).getName(),
                element -> element instanceof IFile file
                        ? WorkspaceFiles.isComparison(file) ? comparison : design
                        : folder));
        tree.setInput(WorkspaceFiles.root());
        tree.expandAll();
        tree.addOpenListener(event -> open());
        FileTracker.onFilesChanged(parent, () -> {
            tree.refresh();
            tree.expandAll();
        });
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Leaven.action("New Design", "new", NewDesignWizard::open));
        tools.add(Leaven.action("Compare Designs", "compare", this::compare));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
    }

    private List<IFile> selected() {
        return tree.getStructuredSelection().stream()
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast)
                .toList();
    }

    private void fill(IMenuManager menu) {
        List<IFile> files = selected();
        if (!files.isEmpty()) {
            menu.add(Leaven.action("Open", this::open));
        }
        menu.add(Leaven.action(files.size() > 1 ? "Compare" : "Compare...", this::compare));
        menu.add(Leaven.action("New Design...", NewDesignWizard::open));
        if (files.size() == 1 && !files.getFirst().isLinked()) {
            menu.add(Leaven.action("Rename...", () -> rename(files.getFirst())));
        }
        if (!files.isEmpty()) {
            menu.add(Leaven.action(
                    files.stream().allMatch(IFile::isLinked) ? "Remove from This List" : "Delete...",
                    () -> delete(files)));
        }
        menu.add(Leaven.action(
                "Refresh",
                () -> Leaven.attempt(
                        "Refresh", () -> WorkspaceFiles.root().refreshLocal(IResource.DEPTH_INFINITE, null))));
    }

    private void open() {
        selected().forEach(file -> Leaven.attempt("Open", () -> Editors.open(file)));
    }

    private void compare() {
        List<IFile> designs = selected().stream()
                .filter(file -> !WorkspaceFiles.isComparison(file))
                .toList();
        if (designs.size() > 1) {
            CompareDialog.compare(designs);
        } else {
            CompareDialog.choose();
        }
    }

    private static void rename(IFile file) {
        InputDialog dialog = new InputDialog(
                Leaven.shell(),
                "Rename",
                "New name:",
                WorkspaceFiles.title(file),
                name -> name.matches("[^\\\\/:*?\"<>|.][^\\\\/:*?\"<>|]*")
                        ? null
                        : "Use a name without \\ / : * ? \" < > or |.");
        if (dialog.open() == Window.OK) {
            Leaven.attempt(
                    "Rename",
                    () -> file.move(
                            file.getFullPath()
                                    .removeLastSegments(1)
                                    .append(dialog.getValue() + "." + file.getFileExtension()),
                            true,
                            null));
        }
    }

    /** Deleting a link leaves the file that it points to. */
    private static void delete(List<IFile> files) {
        String names = files.stream()
                .filter(file -> !file.isLinked())
                .map(IFile::getName)
                .collect(Collectors.joining(", "));
        if (names.isEmpty() || Leaven.ask("Delete", "Delete " + names + " from the disk?", "Delete", "Cancel")) {
            files.forEach(file -> Leaven.attempt("Delete", () -> file.delete(true, true, null)));
        }
    }

    @Override
    public Object[] getElements(Object root) {
        return WorkspaceFiles.root().getProjects();
    }

    @Override
    public Object[] getChildren(Object parent) {
        return parent instanceof IContainer container
                ? WorkspaceFiles.files(container).toArray()
                : new Object[0];
    }

    @Override
    public Object getParent(Object element) {
        return element instanceof IFile file ? file.getProject() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return getChildren(element).length > 0;
    }

    @Override
    public void setFocus() {
        tree.getTree().setFocus();
    }
}
