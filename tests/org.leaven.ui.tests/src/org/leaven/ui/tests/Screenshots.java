package org.leaven.ui.tests;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.Editors;

/** Makes the pictures of the workbench in docs/images that are not the tutorial's. {@code releng/figures.py} runs it; the test run does not. */
@Tag("manual")
class Screenshots extends InWorkbench {
    /** Returns the file. */
    static Path save(Shell shell, Path file) {
        // Without a window manager, a shell's bounds still count a frame that is not drawn.
        Rectangle content = shell.getDisplay().map(shell, null, shell.getClientArea());
        Rectangle bounds = shell.getMenuBar() == null
                ? content
                : new Rectangle(0, 0, content.x + content.width, content.y + content.height);
        Image image = new Image(shell.getDisplay(), bounds.width, bounds.height);
        GC screen = new GC(shell.getDisplay());
        screen.copyArea(image, bounds.x, bounds.y);
        ImageLoader writer = new ImageLoader();
        writer.data = new ImageData[] {image.getImageData()};
        writer.save(file.toString(), SWT.IMAGE_PNG);
        screen.dispose();
        image.dispose();
        return file;
    }

    /** Shows the name of a file alone, while the dialog goes on with the table that it has read. Returns the field. */
    static Text hideFolder(Text field) {
        Text cover = new Text(field.getParent(), SWT.BORDER);
        GridDataFactory.swtDefaults().exclude(true).applyTo(cover);
        cover.setText(Path.of(field.getText()).getFileName().toString());
        cover.setBounds(field.getBounds());
        cover.moveAbove(null);
        return field;
    }

    @Test
    void profiles() {
        Leaven.shell().setBounds(Leaven.shell().getDisplay().getBounds());
        Leaven.shell().getDisplay().setCursorLocation(600, 10);
        Editors.openExample(Leaven.ENGINE.catalog().findEntry("zymotis").orElseThrow());
        Robot.settle(DesignEditor.active().orElseThrow());
        Robot.tab("Profiles");
        Robot.pause(700);
        save(Leaven.shell(), Path.of(System.getProperty("leaven.project"), "docs/images/zymotis.png"));
    }

    @Test
    void sbmlImport() {
        Robot.withDialog("Import Model", () -> Robot.menu("File", "Import Model..."), dialog -> {
            ModelImportTest.choose(dialog, ModelImportTest.MODEL, "As an organism");
            dialog.setBounds(0, 0, 900, 680);
            Robot.pause(700);
            save(dialog, Path.of(System.getProperty("leaven.project"), "docs/images/sbml-import.png"));
            Robot.click(dialog, "Cancel");
        });
    }

    @Test
    void flowsheet() {
        Leaven.shell().setBounds(Leaven.shell().getDisplay().getBounds());
        Leaven.shell().getDisplay().setCursorLocation(600, 10);
        DesignEditor editor = Robot.open(Robot.copy("bsm1", folder));
        Leaven.page().toggleZoom(Leaven.page().getReference(editor));
        Robot.choose(Leaven.shell(), "SNH");
        editor.reveal("/stream[5]");
        Robot.pause(700);
        save(Leaven.shell(), Path.of(System.getProperty("leaven.project"), "docs/images/flowsheet.png"));
        Leaven.page().toggleZoom(Leaven.page().getReference(editor));
    }
}
