package org.leaven.ui.tools;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.leaven.engine.Contribution;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.workspace.TargetFolder;

/** Makes a design, in the selected folder, from a model in another format. */
@NonNullByDefault({})
public final class ImportModelWizard extends Wizard implements IImportWizard {
    private Text file;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // The folder follows from the selection when the design is made.
    }

    @Override
    public void addPages() {
        setWindowTitle("Import Model");
        addPage(new WizardPage("file", "A model from another program", Leaven.icon("leaven")) {
            @Override
            public void createControl(Composite parent) {
                List<Contribution> formats = ExchangeDialogs.formats(Contribution.Point.IMPORTERS);
                setDescription("It becomes a design in " + TargetFolder.label(TargetFolder.current()) + ". Formats: "
                        + formats.stream().map(Contribution::label).collect(Collectors.joining(", ")) + ".");
                Composite sheet = Widgets.sheet(parent);
                file = ExchangeDialogs.pathField(Widgets.grid(sheet, 3, false), SWT.OPEN, formats);
                file.addModifyListener(event -> {
                    setPageComplete(new File(file.getText().strip()).isFile());
                    setErrorMessage(
                            isPageComplete() ? null : "There is no such file. Check the path, or browse for it.");
                });
                setPageComplete(false);
                setControl(sheet);
            }
        });
    }

    @Override
    public boolean performFinish() {
        return ExchangeDialogs.importModel(Path.of(file.getText().strip()));
    }
}
