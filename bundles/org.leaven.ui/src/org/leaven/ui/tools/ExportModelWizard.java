package org.leaven.ui.tools;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.leaven.engine.Contribution;
import org.leaven.engine.RunException;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.formula.InputException;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Writes the active design in another format. */
@NonNullByDefault({})
public final class ExportModelWizard extends Wizard implements IExportWizard {
    private final Optional<DesignEditor> editor = DesignEditor.active();
    private final List<Contribution> formats = ExchangeDialogs.formats(Contribution.Point.EXPORTERS);
    private Combo format;
    private Text file;
    private Label refusal;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // The design is that of the active editor, with its unsaved edits.
    }

    @Override
    public void addPages() {
        setWindowTitle("Export Model");
        setNeedsProgressMonitor(true);
        addPage(new WizardPage("file", "A model for another program", Leaven.icon("leaven")) {
            @Override
            public void createControl(Composite parent) {
                Composite sheet = Widgets.sheet(parent);
                setControl(sheet);
                setPageComplete(false);
                if (editor.isEmpty()) {
                    setErrorMessage("No design is open. Open the one to export, and come back.");
                    return;
                }
                setDescription("Exports " + editor.get().file().getName() + " as it is in its editor.");
                Composite grid = Widgets.grid(sheet, 3, false);
                Widgets.label(grid, "Format");
                format = Widgets.choice(grid, () -> suggest(file.getText()));
                GridDataFactory.fillDefaults().span(2, 1).applyTo(format);
                Widgets.offer(format, formats.stream().map(Contribution::label).toList());
                // A format that a bundle adds is more often wanted than the engine's own, which comes first.
                format.select(Math.min(1, formats.size() - 1));
                file = ExchangeDialogs.pathField(grid, SWT.SAVE, formats);
                file.addModifyListener(event -> {
                    setPageComplete(new File(file.getText().strip()).isAbsolute()
                            && file.getText().matches("[^*?\"<>|\\p{Cc}]+"));
                    Widgets.say(refusal, "");
                    setErrorMessage(isPageComplete() ? null : "Give the whole path of a file, or browse for it.");
                });
                refusal = Widgets.note(sheet, "", Theme.error());
                suggest(WorkspaceFiles.path(editor.get().file()).toString());
            }
        });
    }

    private void suggest(String path) {
        file.setText(path.replaceFirst("\\.\\w+$", "") + "."
                + formats.get(format.getSelectionIndex()).declared("extension"));
    }

    @Override
    public boolean performFinish() {
        Path target = Path.of(file.getText().strip());
        if (Files.exists(target) && !Leaven.ask("Export Model", target + " exists. Replace it?", "Replace", "Cancel")) {
            return false;
        }
        String id = formats.get(format.getSelectionIndex()).id();
        String name = WorkspaceFiles.path(editor.orElseThrow().file()).toString();
        byte[] design = editor.orElseThrow().document().bytes();
        List<String> notes = new ArrayList<>();
        try {
            getContainer().run(true, false, monitor -> {
                monitor.beginTask("Exporting", IProgressMonitor.UNKNOWN);
                notes.addAll(ModelExchange.write(
                        Leaven.ENGINE, ModelFile.read(name, design, Leaven.ENGINE.catalog()), target, id));
            });
        } catch (InvocationTargetException e) {
            refuse(e.getCause());
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        ExchangeDialogs.tell("Export Model", target.getFileName() + " is written, with these notes.", notes);
        return true;
    }

    private void refuse(Throwable cause) {
        if (!(cause instanceof ProblemException || cause instanceof InputException || cause instanceof RunException)) {
            throw new IllegalStateException(cause);
        }
        ((WizardPage) getStartingPage()).setErrorMessage("Nothing is written.");
        Widgets.say(
                refusal,
                cause instanceof ProblemException problems
                        ? ExchangeDialogs.inWords(problems)
                        : FormWords.of(String.valueOf(cause.getMessage())));
        refusal.getParent().layout();
    }
}
