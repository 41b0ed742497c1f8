package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.leaven.model.snapshot.Settings;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.grid.Grid;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Does what docs/tutorial.md says, with the blocks that stand in it. {@code -Dleaven.pictures=true} remakes its pictures. */
@EnabledOnOs(OS.LINUX)
class TutorialTest extends InWorkbench {
    private static final Path DOCS = Path.of(System.getProperty("leaven.project"), "docs");

    private User user;
    private DesignEditor editor;

    @Test
    void aFedBatchIsBuiltFittedRenamedComparedAndReported() throws IOException {
        List<String> blocks = Pattern.compile("(?s)```[tc]sv\n(.*?)```")
                .matcher(Files.readString(DOCS.resolve("tutorial.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        Path table = Files.writeString(folder.resolve("run.csv"), blocks.get(3));
        Path report = WorkspaceFiles.folder().resolve("Designs/Overflow vs copy.html");
        Leaven.page().resetPerspective();
        User.does(given -> {
            user = given;
            start();
            pasteModel(blocks);
            feedAndControl();
            importRun(table);
            fit();
            rename();
            compare();
            user.click("Report...");
            user.acceptsFileDialog("Save As");
            user.awaits("the report", () -> Files.exists(report));
        });
        String page = Files.readString(report);
        Files.delete(report);
        assertTrue(page.contains("Overflow copy") && page.contains("HAc") && page.contains("<svg"), page);
    }

    private void picture(String name) {
        if (Boolean.getBoolean("leaven.pictures")) {
            user.settles();
            user.shoot(DOCS.resolve("images/" + name + ".png"));
        }
    }

    private double metric(String id) {
        user.settles();
        return user.finds(() -> editor.runner()
                .current()
                .orElseThrow(
                        () -> new AssertionError(editor.validator().analysis().problems()))
                .result()
                .metric(id));
    }

    private void start() {
        user.awaitsWindow("Leaven");
        user.key("ctrl+n");
        user.awaitsWindow("New Design");
        user.type("Overflow");
        user.choose("fed-batch");
        user.choose("None yet");
        user.click("Finish");
        user.awaitsWindow("Leaven");
        editor = user.finds(() -> DesignEditor.active().orElseThrow());
        user.fill("/reactor[0]@volume", "1 L");
        user.fill("@kLa", "100 1/h");
    }

    private void pasteModel(List<String> blocks) {
        user.tab("Organisms");
        user.clickCell("/species", 0, 0);
        user.paste(blocks.get(0));
        user.clickCell("/processes", 0, 0);
        user.paste(blocks.get(1));
        user.click("Add all 8 unknown names as parameters");
        user.awaits(
                "the parameters",
                () -> user.input(Grid.class, "/parameters").get().isFocusControl());
        user.paste(blocks.get(2));
        user.clickCell("/processes", 1, 1);
        user.awaits(
                "the ticks",
                () -> IntStream.range(0, 3)
                        .allMatch(row -> user.input(Grid.class, "/processes")
                                .get()
                                .content()
                                .mark(row)
                                .text()
                                .equals("✓")));
        user.awaits("the unit of the rate", () -> Robot.shows("g/L/h"));
        user.click("Equations");
        user.clickCell("/processes", 1, 1);
        picture("matrix");
        user.tab("Results");
    }

    private void feedAndControl() {
        user.tab("Streams");
        List<List<String>> feeds = List.of(
                List.of("sugar", "6 mL/h", "glucose\t500 g/L\n"), List.of("base", "2 mL/h", "ammonium\t5 mol/L\n"));
        for (int i = 0; i < feeds.size(); i++) {
            user.click("Add feed");
            user.fill("/feed[" + i + "]@name", feeds.get(i).get(0));
            user.fill("/feed[" + i + "]@rate", feeds.get(i).get(1));
            user.click("Add ingredient");
            user.type(feeds.get(i).get(2));
        }
        user.tab("Operation");
        user.fill("@duration", "12 h");
        user.click("Add controller");
        user.click(() -> user.input(Text.class, "@measured").get().getParent().getChildren()[1]);
        user.type("oxy");
        user.pause(300);
        user.key("Return");
        user.type("\tkLa\t30 %\t\t500 1/h\t1 min\t\t10 1/h\t2000 1/h");
        assertEquals(1.096e-3, metric("final.volume"), 1e-9);
        assertEquals(0.3, metric("final.airSaturation"), 0.003);
        picture("editor");
    }

    private void importRun(Path table) {
        user.menu('d', 'i');
        user.awaitsWindow("Import Data");
        user.fill("data@file", table.toString());
        user.fill("OD600@unit", "0.4 g/L");
        user.choose(user.input(Combo.class, "OD600@use"), "biomass");
        user.choose("Make a new");
        if (Boolean.getBoolean("leaven.pictures")) {
            user.sees(() ->
                    Screenshots.hideFolder(user.input(Text.class, "data@file").get()));
            picture("import");
        }
        user.click("Import");
        user.awaitsWindow("Leaven");
    }

    /** The table was made with these values. */
    private void fit() {
        user.tab("Studies");
        user.click("Fit");
        user.click("Choose Parameters...");
        user.awaitsWindow("Parameters to fit");
        user.click(() -> Robot.find(user.front(), Text.class, any -> true));
        for (String name : List.of("qMax", "qCrit", "Yx")) {
            user.key("ctrl+a");
            user.type(name + "\n");
        }
        user.click("OK");
        user.awaitsWindow("Leaven");
        user.click("Run Study");
        user.awaits("the fit", () -> editor.studyJob().findings().isPresent());
        user.click("Apply Fit");
        user.settles();
        picture("study");
        Settings fitted = user.finds(
                () -> editor.validator().analysis().snapshot().orElseThrow().settings());
        assertEquals(1.5, fitted.get("qMax").si() * 3600, 0.015);
        assertEquals(0.95, fitted.get("qCrit").si() * 3600, 0.0095);
        assertEquals(0.48, fitted.get("Yx").si(), 0.0048);
    }

    private void rename() {
        double highest = metric("max.acetate");
        String before = user.sees(editor.document()::text);
        user.tab("Organisms");
        user.clickCell("/species", 2, 0);
        user.type("HAc\n");
        user.awaits("the new name", () -> editor.document().text().contains("column=\"acetate\" use=\"HAc\""));
        assertEquals(highest, metric("max.HAc"));
        user.key("ctrl+z");
        user.awaits("the old name", () -> editor.document().text().equals(before));
        user.key("ctrl+y");
        assertEquals(highest, metric("max.HAc"));
    }

    private void compare() {
        user.key("ctrl+s");
        user.menu('r', 'w');
        user.awaits(
                "the copy",
                () -> DesignEditor.active().filter(other -> other != editor).isPresent());
        editor = user.sees(() -> DesignEditor.active().orElseThrow());
        user.tab("Streams");
        user.fill("/feed[0]@rate", "3 mL/h");
        assertEquals(1.06e-3, metric("final.volume"), 1e-9);
        user.key("ctrl+s");
        user.tab("Overflow vs copy");
        user.awaits(
                "the comparison",
                () -> Robot.lists("sugarRate") || Robot.lists("final.volume") || Robot.lists("Volume"));
        picture("comparison");
    }
}
