package org.leaven.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
import org.leaven.ui.compare.NewComparison;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.Editors;

/** Makes the pictures of the workbench in docs/images. {@code releng/figures.py} runs it; the test run does not. */
@Tag("manual")
class Screenshots extends InWorkbench {
    private static void shoot(String name) {
        shoot(name, Leaven.shell());
    }

    private static void shoot(String name, Shell shell) {
        shell.setLocation(0, 0);
        Robot.pause(700);
        // Without a window manager, a shell's bounds still count a frame that is not drawn.
        Rectangle content = shell.getDisplay().map(shell, null, shell.getClientArea());
        Rectangle bounds = new Rectangle(0, 0, content.x + content.width, content.y + content.height);
        Image image = new Image(shell.getDisplay(), bounds.width, bounds.height);
        GC screen = new GC(shell.getDisplay());
        screen.copyArea(image, bounds.x, bounds.y);
        ImageLoader writer = new ImageLoader();
        writer.data = new ImageData[] {image.getImageData()};
        writer.save(
                Path.of(System.getProperty("leaven.project"), "docs/images", name + ".png")
                        .toString(),
                SWT.IMAGE_PNG);
        screen.dispose();
        image.dispose();
    }

    private static DesignEditor example(String id) {
        Editors.openExample(Leaven.ENGINE.catalog().findEntry(id).orElseThrow());
        DesignEditor editor = DesignEditor.active().orElseThrow();
        Robot.settle(editor);
        return editor;
    }

    @Test
    void tutorial() {
        Leaven.shell().setBounds(Leaven.shell().getDisplay().getBounds());
        Leaven.shell().getDisplay().setCursorLocation(600, 10);
        DesignEditor whey = example("whey-batch");
        Robot.tab("Organisms");
        Text gamma = Robot.input(Text.class, "/parameter[3]@value");
        gamma.setFocus();
        Robot.type(gamma, "0.4 g/g/h");
        Robot.settle(whey);
        shoot("editor");
        Leaven.page().closeAllEditors(false);
        DesignEditor bed = example("zymotis");
        Robot.tab("Profiles");
        shoot("zymotis");
        Robot.tab("Studies");
        Robot.click(Leaven.shell(), "Run Study");
        Robot.await("the study", () -> bed.studyJob().findings().isPresent());
        shoot("study");
        Leaven.page().closeAllEditors(false);
        NewComparison.of(
                List.of(example("beads-plant").file(), example("sludge-plant").file()));
        Robot.await("the comparison", () -> Robot.lists("volume"));
        shoot("comparison");
    }

    @Test
    void importWizard() throws IOException {
        Path table = Files.writeString(folder.resolve("plate.csv"), ImportWizardTest.PLATE);
        ImportWizardTest.withWizard(Robot.open(Robot.copy("whey-batch", folder)), dialog -> {
            ImportWizardTest.setUp(dialog, table);
            // The picture is not to show this machine's folders.
            Text file = ImportWizardTest.field(dialog, Text.class, "data@file");
            Arrays.stream(file.getListeners(SWT.Modify)).forEach(listener -> file.removeListener(SWT.Modify, listener));
            file.setText("plate.csv");
            dialog.getDisplay().setCursorLocation(1270, 790);
            shoot("import", dialog);
            Robot.click(dialog, "Cancel");
        });
    }
}
