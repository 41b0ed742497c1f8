package org.example.probe;

import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.start.NewDesignWizard;

/** Uses the installed workbench: it makes a flat biofilm in the wizard or, without that reactor, renames and saves the open design. */
public final class Visitor extends Tour {
    @Override
    public void earlyStartup() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        boolean installed = Leaven.ENGINE.catalog().types().contains("flat-biofilm");
        if (installed) {
            display.asyncExec(NewDesignWizard::open);
            steps.addAll(List.of(
                    () -> any(one -> one instanceof Combo combo && combo.indexOf("Flat biofilm") >= 0 && choose(combo)),
                    () -> any(one -> one instanceof Button button
                            && button.getText().contains("Finish")
                            && button.isEnabled()
                            && press(button)),
                    () -> any(one -> one instanceof Text text && text.getText().equals("500 um")),
                    () -> DesignEditor.active()
                            .flatMap(editor -> editor.runner().latest())
                            .isPresent(),
                    () -> any(
                            one -> one.getClass().getName().equals("org.eclipse.swtchart.Chart") && one.isVisible())));
        } else {
            steps.add(() -> DesignEditor.active().map(Visitor::rename).orElse(false));
        }
        display.asyncExec(() -> next(installed ? "wizard, field and chart seen" : "saved"));
    }

    private static boolean choose(Combo combo) {
        combo.select(combo.indexOf("Flat biofilm"));
        return press(combo);
    }

    private static boolean rename(DesignEditor editor) {
        editor.document()
                .edit("Rename", edits -> edits.set(editor.document().root().orElseThrow(), "name", "Renamed"));
        editor.doSave(null);
        return true;
    }
}
