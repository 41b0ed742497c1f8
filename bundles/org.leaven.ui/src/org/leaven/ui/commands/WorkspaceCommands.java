package org.leaven.ui.commands;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.leaven.ui.Leaven;
import org.leaven.ui.assay.AssayDialog;
import org.leaven.ui.compare.NewComparisonWizard;
import org.leaven.ui.help.Manual;
import org.leaven.ui.start.NewDesignWizard;
import org.leaven.ui.start.Welcome;
import org.leaven.ui.tools.ImportModelWizard;
import org.leaven.ui.workspace.Editors;

/** The commands that need no open design. */
public final class WorkspaceCommands {
    private WorkspaceCommands() {}

    /** Starts a design in the selected folder. */
    public static final class NewDesign extends CommandHandler {
        @Override
        protected void run() {
            NewDesignWizard.open();
        }
    }

    /** Opens files from anywhere. */
    public static final class OpenFile extends CommandHandler {
        @Override
        protected void run() {
            FileDialog dialog = new FileDialog(Leaven.shell(), SWT.OPEN | SWT.MULTI);
            dialog.setFilterNames("Designs and comparisons", "All files");
            dialog.setFilterExtensions("*.leaven;*.comparison", "*");
            if (dialog.open() != null) {
                Arrays.stream(dialog.getFileNames())
                        .forEach(name -> Editors.open(Path.of(dialog.getFilterPath(), name)));
            }
        }
    }

    /** Shows a folder from anywhere in the navigator. */
    public static final class OpenFolder extends CommandHandler {
        @Override
        protected void run() {
            DirectoryDialog dialog = new DirectoryDialog(Leaven.shell());
            dialog.setText("Open Folder");
            if (dialog.open() instanceof String name) {
                Editors.open(Path.of(name));
            }
        }
    }

    /** Starts a comparison. */
    public static final class Compare extends CommandHandler {
        @Override
        protected void run() {
            NewComparisonWizard.open();
        }
    }

    /** Makes a design from a file in another format. */
    public static final class ImportModel extends CommandHandler {
        @Override
        protected void run() {
            new WizardDialog(Leaven.shell(), new ImportModelWizard()).open();
        }
    }

    /** Opens the assays. */
    public static final class Assays extends CommandHandler {
        @Override
        protected void run() {
            new AssayDialog("dynamic").open();
        }
    }

    /** Ranks supports. */
    public static final class SelectSupport extends CommandHandler {
        @Override
        protected void run() {
            new AssayDialog("supports").open();
        }
    }

    /** Shows the examples. */
    public static final class ShowWelcome extends CommandHandler {
        @Override
        protected void run() {
            Welcome.open();
        }
    }

    /** Shows the manual. */
    public static final class ShowManual extends CommandHandler {
        @Override
        protected void run() {
            Manual.show();
        }
    }
}
