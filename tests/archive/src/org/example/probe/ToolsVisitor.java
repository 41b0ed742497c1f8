package org.example.probe;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.leaven.ui.Leaven;

/** Uses the study, the command and the assay of the lab tools, on a chemostat that has such a study saved. */
public final class ToolsVisitor extends Tour {
    @Override
    public void earlyStartup() {
        steps.addAll(List.of(
                () -> any(one -> one instanceof CTabFolder tabs && select(tabs, "Studies")),
                () -> any(one -> one instanceof Combo combo && choose(combo, "Corners")),
                () -> any(one -> one instanceof Label label && label.getText().equals("Deviation")),
                () -> click("Run Study"),
                () -> any(one -> one instanceof Table table && holds(table, "0.275")),
                () -> open("&Tools", "Overall Yield..."),
                () -> any(one -> one instanceof Text text && isInDialog(text) && type(text, "glucose")),
                () -> click("Run"),
                () -> any(one -> one instanceof Label label && label.getText().contains("makes 0.5")),
                () -> click("Close"),
                () -> open("&Data", "&Assays..."),
                () -> any(one -> one instanceof Combo combo && choose(combo, "Growth rate")),
                () -> any(one -> one instanceof Label label && label.getText().contains("exponential growth")),
                () -> click("Close"),
                () -> item("&Help", "Added help").isPresent()));
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> next("study, command, assay and menu seen"));
    }

    private static boolean isInDialog(Control control) {
        return control.getShell().getText().equals("Overall Yield");
    }

    private static boolean type(Text field, String text) {
        boolean empty = field.getText().isEmpty();
        if (empty) {
            field.setText(text);
        }
        return empty;
    }

    private static boolean select(CTabFolder tabs, String title) {
        return Arrays.stream(tabs.getItems())
                .filter(tab -> tab.getText().equals(title))
                .anyMatch(tab -> {
                    tabs.setSelection(tab);
                    return press(tabs);
                });
    }

    private static boolean choose(Combo combo, String text) {
        int index = combo.indexOf(text);
        combo.select(index);
        return index >= 0 && press(combo);
    }

    private static boolean click(String text) {
        return any(one -> one instanceof Button button && button.getText().equals(text) && press(button));
    }

    private static boolean holds(Table table, String text) {
        return Arrays.stream(table.getItems()).anyMatch(row -> row.getText(2).equals(text));
    }

    private static Optional<MenuItem> item(String menu, String text) {
        return Arrays.stream(Leaven.shell().getMenuBar().getItems())
                .filter(one -> one.getText().equals(menu))
                .flatMap(one -> {
                    one.getMenu().notifyListeners(SWT.Show, new Event());
                    return Arrays.stream(one.getMenu().getItems());
                })
                .filter(one -> one.getText().startsWith(text))
                .findFirst();
    }

    /** The dialog blocks whoever opens it, so that is left to the event loop. */
    private static boolean open(String menu, String text) {
        Optional<MenuItem> found = item(menu, text);
        found.ifPresent(one -> Display.getCurrent().asyncExec(() -> one.notifyListeners(SWT.Selection, new Event())));
        return found.isPresent();
    }
}
