package org.leaven.ui.compare;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;

/** Asks for the designs to add to a comparison, or for the one that a member is to stand for. */
@NonNullByDefault({})
final class MemberDialog extends Dialog {
    private final String title;
    private final String request;
    private final boolean single;
    private DesignChooser chooser;

    private MemberDialog(String title, String request, boolean single) {
        super(Leaven.shell());
        this.title = title;
        this.request = request;
        this.single = single;
    }

    /** Empty if the user cancels. */
    static List<IFile> ask(String title, String request, boolean single) {
        MemberDialog dialog = new MemberDialog(title, request, single);
        return dialog.open() == OK ? dialog.chooser.ticked() : List.of();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite sheet = Widgets.sheet(parent);
        Widgets.label(sheet, request);
        chooser = new DesignChooser(
                sheet,
                List.of(),
                single,
                () -> getButton(OK).setEnabled(!chooser.ticked().isEmpty()));
        return sheet;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, "Cancel", false);
        createButton(parent, OK, single ? "Relink" : "Add", true).setEnabled(false);
    }
}
