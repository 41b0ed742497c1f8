package org.leaven.ui.view;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/**
 * Eclipse's view of markers, made for a narrow place: one column, and below it the whole of a message that is cut off.
 * {@code plugin.xml} limits it to the active editor or the selection.
 */
@NonNullByDefault({})
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.leaven.ui.problems";

    /** Eclipse has this command, but handles it only in its own views. */
    private static final String QUICK_FIX = "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";

    /** What the icon and the indent take of a row, in pixels. */
    private static final int ROW_START = 44;

    private Tree tree;
    private Text message;

    public ProblemsView() {
        super("org.leaven.ui.problemsGenerator");
    }

    @Override
    @SuppressWarnings("restriction") // The public class inherits the method from an internal one.
    public void createPartControl(Composite parent) {
        Composite body = Widgets.plain(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(body);
        Composite list = Widgets.grid(body, 1, true);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 0).applyTo(list);
        super.createPartControl(list);
        tree = Widgets.plain((Tree) ((Viewer) getSite().getSelectionProvider()).getControl());
        tree.setHeaderVisible(false);
        tree.setLinesVisible(false);
        message = Widgets.plain(new Text(body, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .indent(Widgets.GAP, 0)
                .applyTo(message);
        tree.addListener(SWT.Selection, event -> update());
        body.addListener(SWT.Resize, event -> Leaven.later(tree, this::update));
        getSite()
                .getService(IHandlerService.class)
                .activateHandler(QUICK_FIX, new ActionHandler(Leaven.action("", this::offerFixes)));
        if (PlatformUI.getWorkbench().isStarting()) {
            // The list follows activations, and has missed that of an editor which came back with the window.
            Leaven.later(
                    tree,
                    () -> Optional.ofNullable(getSite().getPage().getActiveEditor())
                            .ifPresent(editor -> {
                                getSite().getPage().activate(this);
                                getSite().getPage().activate(editor);
                            }));
        }
        update();
    }

    /** A menu of the fixes for the selected problem. */
    private void offerFixes() {
        MenuManager fixes = new MenuManager();
        ((IStructuredSelection) getSite().getSelectionProvider().getSelection())
                .stream()
                        .flatMap(row -> Stream.ofNullable(Adapters.adapt(row, IMarker.class)))
                        .limit(1)
                        .forEach(marker -> Stream.of(IDE.getMarkerHelpRegistry().getResolutions(marker))
                                .forEach(fix -> fixes.add(
                                        Leaven.action(Widgets.literal(fix.getLabel()), () -> fix.run(marker)))));
        if (fixes.isEmpty()) {
            Action none = Leaven.action("There is no quick fix for this", () -> {});
            none.setEnabled(false);
            fixes.add(none);
        }
        Menu menu = fixes.createContextMenu(tree);
        menu.addListener(SWT.Hide, event -> tree.getDisplay().timerExec(1000, fixes::dispose));
        menu.setLocation(
                tree.toDisplay(ROW_START, tree.getSelectionCount() > 0 ? tree.getSelection()[0].getBounds().y : 0));
        menu.setVisible(true);
    }

    /** Eclipse calls this when the list has changed. The count goes on the tab, where it takes no line. */
    @Override
    protected void setContentDescription(String description) {
        if (tree != null) {
            Leaven.later(tree, this::update);
        }
    }

    private void update() {
        int width = tree.getClientArea().width;
        if (tree.getColumnCount() == 1 && width > 0) {
            tree.getColumn(0).setWidth(width);
        }
        int count = tree.getItemCount();
        setPartName(count == 0 ? "Problems" : "Problems (" + count + ")");
        String text = count == 0
                ? "No problems in the active design or the selected files."
                : cutOff(tree.getSelectionCount() > 0 ? tree.getSelection()[0] : tree.getItem(0), width);
        message.setText(text);
        Widgets.colour(message, count == 0 ? Theme.muted() : Theme.ink());
        Widgets.show(message, !text.isEmpty());
        Widgets.show(tree.getParent(), count > 0);
        // A long message scrolls, and leaves the list its first rows.
        int room = Math.max(message.getLineHeight(), message.getParent().getClientArea().height / 2);
        ((GridData) message.getLayoutData()).heightHint = count == 0 ? SWT.DEFAULT : room;
        message.getParent().layout();
    }

    /** The text of a row if it does not fit, or else nothing. */
    private String cutOff(TreeItem row, int width) {
        GC gc = new GC(tree);
        try {
            return gc.textExtent(row.getText()).x > width - ROW_START ? row.getText() : "";
        } finally {
            gc.dispose();
        }
    }
}
