package org.leaven.ui.tools;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.leaven.engine.Contribution;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.TableCopies;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.workspace.TargetFolder;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Makes a design in the selected folder, or an organism in the user's library, from a model in another format. */
@NonNullByDefault({})
public final class ImportModelWizard extends Wizard implements IImportWizard {
    private static final String TITLE = "Import Model";

    private final IContainer folder = TargetFolder.current();
    private final ImportChoicesPage choices = new ImportChoicesPage(this::source, this::isOrganism);
    private Text file;
    private Button organism;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // The folder follows from the selection already.
    }

    @Override
    public void addPages() {
        setWindowTitle(TITLE);
        addPage(new FilePage());
        addPage(choices);
    }

    private @NonNull Path source() {
        return Path.of(file.getText().strip());
    }

    private boolean isOrganism() {
        return organism.getSelection();
    }

    /** The notes are to be seen first. */
    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == choices && choices.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        ModelFile made = choices.result().orElseThrow().file();
        String name = String.valueOf(source().getFileName()).replaceFirst("\\.\\w+$", "");
        return Leaven.attempt(TITLE, () -> {
            IFile target = TargetFolder.unused(
                    isOrganism() ? WorkspaceFiles.root().getProject(WorkspaceFiles.LIBRARY) : folder, name, ".leaven");
            TableCopies copies = WorkspaceFiles.copyTables(made, target);
            TargetFolder.open(target, copies.design().text());
            ExchangeDialogs.tell(TITLE, "The design is made.", copies.notes());
        });
    }

    private final class FilePage extends WizardPage {
        FilePage() {
            super("file", "A model from another program", Leaven.icon("leaven"));
        }

        @Override
        public void createControl(Composite parent) {
            List<Contribution> formats = ExchangeDialogs.formats(Contribution.Point.IMPORTERS);
            setDescription(
                    "Formats: " + formats.stream().map(Contribution::label).collect(Collectors.joining(", ")) + ".");
            Composite sheet = Widgets.sheet(parent);
            file = ExchangeDialogs.pathField(Widgets.grid(sheet, 3, false), SWT.OPEN, formats);
            file.addModifyListener(event -> {
                setPageComplete(new File(file.getText().strip()).isFile());
                setErrorMessage(isPageComplete() ? null : "There is no such file. Check the path, or browse for it.");
            });
            option(
                            sheet,
                            "As a &design",
                            "The whole model, with its equations as they are written. It goes into "
                                    + TargetFolder.label(folder) + ".")
                    .setSelection(true);
            organism = option(
                    sheet,
                    "As an &organism",
                    "The reactions of one compartment, for any reactor. It goes into your library, where New Design offers it.");
            setPageComplete(false);
            setControl(sheet);
            Leaven.later(file, file::setFocus);
        }

        private Button option(Composite sheet, String text, String meaning) {
            Button button = Widgets.plain(new Button(sheet, SWT.RADIO));
            button.setText(text);
            ((GridData) Widgets.note(sheet, meaning, Theme.muted()).getLayoutData()).horizontalIndent = 3 * Widgets.GAP;
            return button;
        }
    }
}
