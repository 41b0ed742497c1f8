package org.leaven.ui.commands;

import java.util.Optional;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.leaven.ui.Leaven;
import org.leaven.ui.compare.ComparisonEditor;
import org.leaven.ui.compare.NewComparison;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.lab.ImportDialog;
import org.leaven.ui.tools.ExportModelWizard;
import org.leaven.ui.view.ResultsView;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The commands on the active editor. */
public final class DesignCommands {
    private DesignCommands() {}

    /** Runs the design, or the designs of a comparison. */
    public static final class Run extends CommandHandler {
        @Override
        protected void run() {
            DesignEditor.active().ifPresent(editor -> editor.runner().start());
            if (Leaven.page().getActiveEditor() instanceof ComparisonEditor comparison) {
                comparison.run();
            }
            // Outside Leaven's perspective the view may be closed.
            if (Leaven.page().findViewReference(ResultsView.ID) == null) {
                Leaven.attempt("Run", () -> Leaven.page().showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
            }
        }
    }

    /** Stops what the editor is working out. */
    public static final class Stop extends CommandHandler {
        @Override
        protected void run() {
            DesignEditor.active().ifPresent(DesignEditor::stop);
            if (Leaven.page().getActiveEditor() instanceof ComparisonEditor comparison) {
                comparison.studyJob().calculation().cancel();
            }
        }
    }

    /** Keeps the latest run. */
    public static final class Pin extends CommandHandler {
        @Override
        protected void run() {
            DesignEditor.active().ifPresent(DesignEditor::pin);
        }
    }

    /** Compares the design with a new copy of it. */
    public static final class CompareWithCopy extends CommandHandler {
        @Override
        protected void run() {
            DesignEditor.active().ifPresent(NewComparison::withCopy);
        }
    }

    /** Adds a table of measurements to the design. */
    public static final class ImportData extends CommandHandler {
        @Override
        protected void run() {
            DesignEditor.active()
                    .ifPresent(editor -> ImportDialog.open(
                            editor.document(),
                            editor.validator().analysis(),
                            Optional.empty(),
                            WorkspaceFiles.path(editor.file())));
        }
    }

    /** Writes the design in another format. */
    public static final class ExportModel extends CommandHandler {
        @Override
        protected void run() {
            new WizardDialog(Leaven.shell(), new ExportModelWizard()).open();
        }
    }
}
