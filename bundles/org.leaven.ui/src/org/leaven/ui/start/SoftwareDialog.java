package org.leaven.ui.start;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.leaven.kit.install.Dropins;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** Installs and uninstalls bundles. */
@NonNullByDefault({})
public final class SoftwareDialog extends Dialog {
    private Combo installed;
    private Label outcome;

    public SoftwareDialog() {
        super(Leaven.shell());
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Install New Software");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite sheet = Widgets.sheet(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, 240).applyTo(sheet);
        Widgets.note(sheet, Dropins.RIGHTS + " Install only what you trust.", Theme.caution());
        Composite grid = Widgets.grid(sheet, 3, false);
        Text source = Widgets.plain(new Text(grid, SWT.BORDER));
        source.setMessage("A jar, or the folder, zip or address of a p2 site");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(source);
        Calculation<List<String>> work = new Calculation<>(
                sheet, done -> report(String.join(" ", done) + " Restart Leaven for this to apply."), this::report);
        Widgets.button(
                grid,
                "Browse...",
                () -> Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                        .ifPresent(source::setText));
        Widgets.button(grid, "Install", () -> {
            String given = source.getText().strip();
            report("Installing...");
            work.start("Installing", progress -> Dropins.install(given));
        });
        installed = Widgets.choice(grid, () -> {});
        GridDataFactory.fillDefaults().span(2, 1).applyTo(installed);
        Widgets.button(grid, "Uninstall", () -> {
            String id = installed.getText();
            work.start("Uninstalling", progress -> List.of(Dropins.uninstall(id)));
        });
        outcome = Widgets.note(sheet, "", Theme.ink());
        report(String.join("\n", Leaven.ENGINE.catalog().faults()));
        return sheet;
    }

    private void report(String text) {
        Leaven.attempt(
                "Install New Software",
                () -> Widgets.offer(installed, List.copyOf(Dropins.installed().keySet())));
        Widgets.say(outcome, text);
        outcome.getParent().layout(true, true);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, "Close", false);
    }
}
