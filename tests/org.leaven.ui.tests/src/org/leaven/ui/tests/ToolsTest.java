package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.leaven.cli.command.Command;
import org.leaven.cli.command.CommandContext;
import org.leaven.engine.Contribution;
import org.leaven.model.check.Place;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.tools.CommandDialog;
import picocli.CommandLine;

/** Other bundles' commands and formats in the workbench. */
public class ToolsTest extends InWorkbench {
    /** Says what it was given. */
    @CommandLine.Command(description = "Repeats its options.")
    public static final class Echo implements Command {
        @CommandLine.Option(names = "--safe", negatable = true, defaultValue = "true", fallbackValue = "true")
        private boolean safe;

        @CommandLine.Option(names = "--day")
        private DayOfWeek day = DayOfWeek.MONDAY;

        @CommandLine.Option(names = "--count")
        private int count = 3;

        @Override
        public int execute(CommandContext context) {
            context.warn("Given " + safe + " " + day + " " + count);
            return 0;
        }
    }

    private static void run(Shell dialog, String answer) {
        Robot.click(dialog, "Run");
        Robot.await(
                answer,
                () -> Robot.all(dialog, Label.class)
                        .anyMatch(label -> label.getText().contains(answer)));
    }

    @Test
    void aCommandGetsWhatItsDialogShows() {
        Contribution echo = Leaven.ENGINE.catalog().contribution(Contribution.Point.COMMANDS, "echo", Place.of("test"));
        Robot.withDialog("Echo", () -> new CommandDialog(echo).open(), dialog -> {
            Button safe = Robot.all(dialog, Button.class).findFirst().orElseThrow();
            Text count = Robot.all(dialog, Text.class).findFirst().orElseThrow();
            assertTrue(safe.getSelection());
            run(dialog, "Given true MONDAY 3");
            safe.setSelection(false);
            Robot.choose(dialog, "FRIDAY");
            count.setText("-2");
            run(dialog, "Given false FRIDAY -2");
            count.setText("many");
            run(dialog, "'many' is not an int");
            Robot.click(dialog, "Close");
        });
    }

    @Test
    void anExportHasTheUnsavedEditsAndComesBackAsADesign() {
        Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        String target = folder.resolve("out.xmi").toString();
        Robot.withDialog("Export Model", () -> Robot.menu("File", "Export Model..."), dialog -> {
            Robot.choose(
                    dialog,
                    Leaven.ENGINE
                            .catalog()
                            .contribution(Contribution.Point.EXPORTERS, "xmi", Place.of(""))
                            .label());
            Robot.find(dialog, Text.class, Text::getEditable).setText(target);
            Robot.click(dialog, "Finish");
        });
        Robot.withDialog("Import Model", () -> Robot.menu("File", "Import Model..."), dialog -> {
            ModelImportTest.choose(dialog, Path.of(target), "As a design");
            Robot.click(dialog, "Finish");
        });
        DesignEditor imported = DesignEditor.active().orElseThrow();
        assertEquals("out.leaven", imported.getPartName());
        assertTrue(imported.document().text().contains("volume=\"7 L\""));
    }

    @Test
    void theMenuIdsOfTheFirstReleaseStillWork() {
        MenuItem[] menus = Leaven.shell().getMenuBar().getItems();
        Menu help = menus[menus.length - 1].getMenu();
        help.notifyListeners(SWT.Show, new Event());
        assertTrue(Stream.of(help.getItems()).anyMatch(item -> item.getText().startsWith("From the first release")));
        help.notifyListeners(SWT.Hide, new Event());
    }
}
