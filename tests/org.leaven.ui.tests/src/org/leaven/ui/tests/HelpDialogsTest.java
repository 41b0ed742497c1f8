package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.leaven.ui.start.AboutDialog;
import org.leaven.ui.start.SoftwareDialog;

class HelpDialogsTest extends InWorkbench {
    @BeforeEach
    void takeTheFolderForTheProduct() {
        System.setProperty("leaven.home", folder.toString());
        System.setProperty("leaven.dropins", folder.resolve("dropins").toString());
    }

    @AfterEach
    void forgetTheFolder() {
        System.clearProperty("leaven.home");
        System.clearProperty("leaven.dropins");
    }

    private static String notices() {
        StringBuilder shown = new StringBuilder();
        Robot.withDialog("About Leaven", AboutDialog::show, dialog -> {
            shown.append(Robot.find(dialog, StyledText.class, any -> true).getText());
            Robot.click(dialog, "Close");
        });
        return shown.toString();
    }

    @Test
    void aboutShowsTheProductsNoticesOrSaysThatTheyAreMissing() throws IOException {
        Path file = folder.resolve("THIRD-PARTY-NOTICES.txt");
        assertTrue(notices().startsWith(file + " is missing"));
        Files.writeString(file, "© Acme & Sons\nLicence: MIT");
        assertEquals("© Acme & Sons\nLicence: MIT", notices());
    }

    private static void awaitReport(Shell dialog, String words) {
        Robot.await(
                words,
                () -> Robot.all(dialog, Label.class)
                        .anyMatch(label -> label.getText().contains(words)));
    }

    @Test
    void aSiteIsInstalledAndItsBundleUninstalled() throws IOException {
        Path site = Files.createDirectories(folder.resolve("site/plugins")).getParent();
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "acme.pond");
        new JarOutputStream(Files.newOutputStream(site.resolve("plugins/acme.pond_1.0.0.jar")), manifest).close();
        Files.writeString(site.resolve("artifacts.xml"), """
                <repository><artifacts>
                  <artifact classifier='osgi.bundle' id='acme.pond' version='1.0.0'/>
                </artifacts></repository>""");
        Path jar = folder.resolve("dropins/acme.pond.jar");
        Robot.withDialog("Install New Software", () -> new SoftwareDialog().open(), dialog -> {
            Robot.find(dialog, Text.class, any -> true).setText(site.toString());
            Robot.click(dialog, "Install");
            awaitReport(dialog, "Installed acme.pond");
            assertTrue(Files.exists(jar));
            Robot.click(dialog, "Uninstall");
            awaitReport(dialog, "Uninstalled acme.pond");
            Robot.click(dialog, "Close");
        });
        assertFalse(Files.exists(jar));
    }
}
