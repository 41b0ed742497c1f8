package org.leaven.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.leaven.study.compare.Comparisons;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.DocumentEditor;
import org.leaven.ui.workspace.TargetFolder;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Asks which designs and pinned runs to compare. It starts with those that are selected, or else with the active one. */
@NonNullByDefault({})
public final class NewComparisonWizard extends Wizard implements INewWizard {
    private final IContainer folder = TargetFolder.current();
    private final List<IFile> first = selectedDesigns();
    private final Choices choices = new Choices();

    public NewComparisonWizard() {
        setWindowTitle("Compare Designs");
        addPage(choices);
    }

    public static void open() {
        new WizardDialog(Leaven.shell(), new NewComparisonWizard()).open();
    }

    private static List<IFile> selectedDesigns() {
        IWorkbenchPage page = Leaven.page();
        List<IFile> selected = page.getSelection() instanceof IStructuredSelection selection
                ? selection.stream()
                        .flatMap(one -> Stream.ofNullable(Adapters.adapt(one, IFile.class)))
                        .filter(WorkspaceFiles::isDesign)
                        .toList()
                : List.of();
        return selected.isEmpty()
                        && page.getActiveEditor() instanceof DocumentEditor editor
                        && WorkspaceFiles.isDesign(editor.file())
                ? List.of(editor.file())
                : selected;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // The folder and the first designs follow from the selection already.
    }

    @Override
    public boolean performFinish() {
        String typed = choices.name.getText().strip();
        List<IFile> designs = choices.chooser.ticked();
        return NewComparison.of(designs, folder, typed.isEmpty() ? Members.title(designs) : typed);
    }

    private final class Choices extends WizardPage {
        private DesignChooser chooser;
        private Text name;

        Choices() {
            super("choices", "Designs side by side", Leaven.icon("leaven"));
            setDescription("Tick two or more. The first that you tick is the baseline.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite sheet = Widgets.sheet(parent);
            chooser = new DesignChooser(sheet, first, false, this::check);
            Composite row = Widgets.grid(sheet, 3, false);
            Widgets.label(row, "Name");
            name = new Text(row, SWT.BORDER);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
            Widgets.label(row, "in " + TargetFolder.label(folder));
            setControl(sheet);
            check();
        }

        private void check() {
            int count = chooser.ticked().size();
            name.setMessage(Members.title(chooser.ticked()));
            setErrorMessage(
                    count > Comparisons.MOST
                            ? "A comparison holds at most " + Comparisons.MOST + " designs. Untick some."
                            : null);
            setPageComplete(count >= 2 && count <= Comparisons.MOST);
        }
    }
}
