package org.leaven.ui.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.leaven.engine.Engine;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Leaven's version, and the third-party notices that the build has put into the product's folder. */
@NonNullByDefault({})
public final class AboutDialog extends Dialog {
    private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";

    private AboutDialog() {
        super(Leaven.shell());
    }

    public static void show() {
        new AboutDialog().open();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("About Leaven");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite sheet = Widgets.sheet(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(860, 560).applyTo(sheet);
        Composite top = Widgets.grid(sheet, 2, false);
        Label logo = Widgets.label(top, "");
        logo.setImage(Leaven.icon("leaven", logo));
        Composite facts = Widgets.grid(top, 1, false);
        Widgets.heading(facts, "Leaven " + Engine.version());
        Widgets.label(facts, "A workbench for modelling bioreactors.");
        Widgets.note(
                facts, "Reactors: " + String.join(", ", Leaven.ENGINE.catalog().types()), Theme.muted());
        Widgets.note(facts, "Workspace: " + WorkspaceFiles.folder(), Theme.muted());

        StyledText notices =
                Widgets.plain(new StyledText(sheet, SWT.BORDER | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL));
        notices.setFont(JFaceResources.getTextFont());
        notices.setMargins(Widgets.GAP, Widgets.GAP, Widgets.GAP, Widgets.GAP);
        notices.setText(notices());
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(notices);
        return sheet;
    }

    private static String notices() {
        String home = System.getProperty("leaven.home");
        if (home == null) {
            return "This Leaven does not run from a built product.\nIts third-party notices are in " + NOTICES
                    + " in the folder of one.";
        }
        Path file = Path.of(home, NOTICES);
        try {
            return Files.readString(file);
        } catch (IOException e) {
            return file + " is missing or cannot be read.\nReinstall Leaven to get its third-party notices back.";
        }
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, "Close", true);
    }
}
