package org.leaven.ui.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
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
        message = Widgets.plain(new Text(body, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .indent(Widgets.GAP, 0)
                .applyTo(message);
        tree.addListener(SWT.Selection, event -> update());
        body.addListener(SWT.Resize, event -> Leaven.later(tree, this::update));
        update();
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
