package org.leaven.ui;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** The plain widgets that every part uses. */
public final class Widgets {
    public static final int GAP = 8;

    /** The theme's style sheets would overwrite a colour set in code, unless the widget opts out. */
    static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private Widgets() {}

    /** Gives a control Leaven's own colours. */
    public static <T extends Control> T plain(T control) {
        control.setData(UNSTYLED, Boolean.TRUE);
        control.setBackground(
                control instanceof Text && (control.getStyle() & (SWT.BORDER | SWT.READ_ONLY)) == SWT.BORDER
                        ? Theme.field()
                        : Theme.paper());
        control.setForeground(Theme.ink());
        return control;
    }

    /** A grid without margins that fills its cell of the parent's grid. */
    public static Composite grid(Composite parent, int columns, boolean grows) {
        Composite grid = plain(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .spacing(GAP, GAP / 2)
                .applyTo(grid);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, grows).applyTo(grid);
        }
        return grid;
    }

    /** A column with margins. */
    public static Composite sheet(Composite parent) {
        Composite sheet = grid(parent, 1, true);
        GridLayoutFactory.fillDefaults().margins(GAP, GAP).spacing(GAP, GAP).applyTo(sheet);
        return sheet;
    }

    /** A sheet that scrolls when it is too high. Call {@link #reflow} when its content has changed. */
    public static Composite scrolling(Composite parent, int margin) {
        ScrolledComposite scroller = plain(new ScrolledComposite(parent, SWT.V_SCROLL));
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
        }
        Composite sheet = sheet(scroller);
        GridLayoutFactory.fillDefaults()
                .margins(margin, margin)
                .spacing(GAP, GAP)
                .applyTo(sheet);
        scroller.setContent(sheet);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> reflow(sheet));
        return sheet;
    }

    public static void reflow(Composite sheet) {
        ScrolledComposite scroller = (ScrolledComposite) sheet.getParent();
        int width = scroller.getClientArea().width;
        if (width > 0) {
            scroller.setMinHeight(sheet.computeSize(width, SWT.DEFAULT, true).y);
            sheet.layout(true, true);
        }
    }

    public static Label label(Composite parent, String text) {
        Label label = plain(new Label(parent, SWT.NONE));
        label.setText(literal(text));
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = label(parent, text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        return label;
    }

    /** A wrapping line of text across the grid, which takes no room while it is empty. */
    public static Label note(Composite parent, String text, Color colour) {
        Label label = plain(new Label(parent, SWT.WRAP));
        label.setForeground(colour);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .applyTo(label);
        say(label, text);
        return label;
    }

    /** The start of a text, cut between words if it has more characters than wanted. */
    public static String shortened(String text, int most) {
        int space = text.lastIndexOf(' ', most);
        return text.length() <= most ? text : text.substring(0, space > most / 2 ? space : most) + "...";
    }

    /** Changes a note, and returns whether that needs a new layout. */
    public static boolean say(Label note, String text) {
        boolean changed = !note.getText().equals(literal(text));
        if (changed) {
            note.setText(literal(text));
        }
        return show(note, !text.isEmpty()) || changed;
    }

    /** Setting a colour makes GTK style and lay out the control again, even if it is the same. */
    public static void colour(Control control, Color ink) {
        if (!ink.equals(control.getForeground())) {
            control.setForeground(ink);
        }
    }

    /** Shows or hides a control in a grid, and returns whether that is a change. */
    public static boolean show(Control control, boolean visible) {
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == visible;
        data.exclude = !visible;
        control.setVisible(visible);
        return changed;
    }

    /** A row of small controls that wraps. */
    public static Composite row(Composite parent) {
        Composite row = grid(parent, 1, false);
        RowLayoutFactory.fillDefaults().spacing(GAP).center(true).wrap(true).applyTo(row);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .applyTo(row);
        return row;
    }

    public static void tab(CTabFolder tabs, String title, Control control) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(literal(title));
        tab.setControl(control);
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        // GTK has a dark look of its own, in which a disabled button is grey. The dark style sheet would make it look
        // enabled.
        button.setData(UNSTYLED, SWT.getPlatform().equals("gtk"));
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Button check(Composite parent, String text, Runnable action) {
        Button button = plain(new Button(parent, SWT.CHECK));
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = plain(new Link(parent, SWT.NONE));
        link.setLinkForeground(Theme.accent());
        link.setText("<a>" + literal(text).replace("<", "‹") + "</a>");
        link.addListener(SWT.Selection, event -> action.run());
        return link;
    }

    /** A drop-down list that the mouse wheel passes over, so that scrolling a page changes no value. */
    public static Combo choice(Composite parent, Runnable action) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.addListener(SWT.Selection, event -> action.run());
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
    }

    /** Gives a list other items, and keeps its choice if that is still among them. */
    public static void offer(Combo combo, List<String> items) {
        if (!items.equals(List.of(combo.getItems()))) {
            String chosen = combo.getText();
            combo.setItems(items.toArray(String[]::new));
            combo.select(Math.max(0, items.indexOf(chosen)));
            combo.requestLayout();
        }
    }

    /** Users' text for a label, in which an ampersand would otherwise mark a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Puts something on the clipboard. */
    public static void copy(Object content, Transfer kind) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {content}, new Transfer[] {kind});
        clipboard.dispose();
    }
}
