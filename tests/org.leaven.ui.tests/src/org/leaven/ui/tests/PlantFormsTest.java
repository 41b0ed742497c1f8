package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.grid.Grid;
import org.leaven.ui.math.EquationList;
import org.leaven.ui.math.EquationsView;
import org.leaven.ui.refactor.PartActions;
import org.leaven.ui.refactor.QuickFix;

/** Plants in the pages and views beside the flowsheet. */
class PlantFormsTest extends InWorkbench {
    private DesignEditor open(String text) {
        UserFiles.write(folder.resolve("plant.leaven"), text);
        return Robot.open(folder.resolve("plant.leaven"));
    }

    private static PartActions actions(DesignEditor editor) {
        return new PartActions(editor.document(), editor.validator(), editor::reveal);
    }

    private static EObject part(DesignEditor editor, String path) {
        return Elements.find(editor.document().root().orElseThrow(), path).orElseThrow();
    }

    private static double metric(DesignEditor editor, String id) {
        Robot.settle(editor);
        return editor.runner()
                .current()
                .orElseThrow(
                        () -> new AssertionError(editor.validator().analysis().problems()))
                .result()
                .metric(id);
    }

    private static void typeCell(String table, int column, String text) {
        Robot.type(Robot.editCell(Robot.input(Grid.class, table), 0, column), text);
    }

    /** What Ctrl+Space lists in a field. */
    private static List<String> proposals(String path) {
        Text field = Robot.input(Text.class, path);
        field.setFocus();
        Event key = new Event();
        key.keyCode = SWT.SPACE;
        key.character = ' ';
        key.stateMask = SWT.CTRL;
        field.notifyListeners(SWT.KeyDown, key);
        Supplier<Stream<Table>> lists =
                () -> Stream.of(Leaven.shell().getShells()).flatMap(shell -> Robot.all(shell, Table.class));
        Robot.await("the proposals", () -> lists.get().findAny().isPresent());
        Table list = lists.get().findFirst().orElseThrow();
        List<String> texts = Stream.of(list.getItems())
                .map(item -> item.getText().split(" ")[0])
                .toList();
        list.getShell().close();
        return texts;
    }

    @Test
    void aTransferAndAStatisticAreAddedWithTheNamesOfUnits() {
        DesignEditor editor = open(Robot.example("seed-train"));
        Robot.tab("Operation");
        Robot.click(Leaven.shell(), "Add transfer");
        Robot.pause(100);
        assertEquals(List.of("flask", "seed", "main"), proposals("/event[0]/transfer[1]@from"));
        Robot.type(Robot.input(Text.class, "/event[0]/transfer[1]@from"), "main");
        Robot.type(Robot.input(Text.class, "/event[0]/transfer[1]@to"), "seed");
        Robot.type(Robot.input(Text.class, "/event[0]/transfer[1]@volume"), "10 [L]");
        Robot.click(Leaven.shell(), "Add statistic");
        typeCell("/statistics", 0, "fullest");
        typeCell("/statistics", 1, "seed.volume");
        typeCell("/statistics", 2, "highest");
        assertEquals(0.038 + 0.002 + 0.010, metric(editor, "fullest"), 1e-9);

        Robot.tab("Metrics");
        Robot.type(
                Robot.find(Leaven.shell(), Text.class, text -> text.getMessage().equals("Search the metrics")),
                "fullest");
        assertEquals(
                "fullest",
                Robot.find(
                                Leaven.shell(),
                                Table.class,
                                table -> table.getItemCount() == 1 && table.getColumnCount() == 4)
                        .getItem(0)
                        .getText(3));
        Robot.tab("Series");
    }

    @Test
    void aControllerIsOfferedTheOverridesOfUnitsAndTheFlows() {
        open(Robot.example("sludge-settler"));
        Robot.tab("Operation");
        Robot.click(Leaven.shell(), "Add controller");
        Robot.pause(100);
        List<String> targets = proposals("/controller[0]@target");
        assertTrue(targets.containsAll(List.of("returnFlow", "tank.muMax", "tank.temperature")), targets::toString);
        List<String> series = proposals("/controller[0]@measured");
        assertTrue(
                series.containsAll(List.of("tank.ammonium", "effluent.flow", "settler.overflowSolids"))
                        && !series.contains("ammonium"),
                series::toString);
    }

    @Test
    void aPlantWithoutItsBundleIsEditedAndLosesNothing() {
        String text = Robot.example("sludge-settler").replace("type=\"settler\"", "type=\"absent\" odd=\"7 m\"");
        DesignEditor editor = open(text);
        assertTrue(editor.validator().analysis().messages(path -> true).contains("absent"));
        List.of("Organisms", "Support", "Streams", "Experiments", "Studies", "Operation")
                .forEach(Robot::tab);
        Robot.type(Robot.input(Text.class, "/operation[0]@duration"), "77 d");
        actions(editor).rename(part(editor, "/unit[2]"), "clarifier");
        editor.doSave(new NullProgressMonitor());
        String expected = text.replaceFirst("duration=\"[^\"]*\"", "duration=\"77 d\"")
                .replaceAll("(name|from|to|series)=\"settler", "$1=\"clarifier");
        assertIterableEquals(
                ModelFile.textOf(ModelFile.parse("", expected, Leaven.ENGINE.catalog())
                                .root())
                        .lines()
                        .toList(),
                new String(UserFiles.read(folder.resolve("plant.leaven"), 1 << 20), StandardCharsets.UTF_8)
                        .lines()
                        .toList());
        assertTrue(Stream.of("odd=\"7 m\"", "area=\"1500 m2\"", "from=\"clarifier.underflow\"")
                .allMatch(editor.document().text()::contains));
    }

    private static void fix(DesignEditor editor, String label) {
        Robot.settle(editor);
        List<QuickFix> fixes = QuickFix.at(editor.document(), editor.validator(), path -> true);
        fixes.stream()
                .filter(one -> one.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        fixes + " for " + editor.validator().analysis().problems()))
                .apply(actions(editor));
    }

    @Test
    void quickFixesMendTheEndsOfStreamsAndIdsWithoutAUnit() {
        DesignEditor editor = open(Robot.example("sludge-settler")
                .replace("<stream from=\"settler.overflow\" to=\"effluent\"/>", "")
                .replace("<effluent name=\"effluent\"/>", "")
                .replace("\"returnFlow\" from=\"settler.", "\"returnFlow\" from=\"setler.")
                .replace("\"wasteFlow\" from=\"settler.underflow", "\"wasteFlow\" from=\"settler")
                .replace("</operation>", "<output name='left' formula='2 * nitrite'/></operation>"));
        fix(editor, "Change 'setler.underflow' to 'settler.underflow'");
        fix(editor, "Change 'settler' to 'settler.underflow'");
        fix(editor, "Lead 'settler.overflow' to a new effluent");
        fix(editor, "Change 'nitrite' to 'tank.nitrite'");
        assertEquals(2 * metric(editor, "final.tank.nitrite"), metric(editor, "final.left"), 1e-9);
    }

    @Test
    void theOutlineAndTheEquationsHaveThePartsAndStreams() throws PartInitException {
        open(Robot.example("sludge-settler"));
        Leaven.page().showView(IPageLayout.ID_OUTLINE);
        Tree tree = Robot.find(
                Leaven.shell(),
                Tree.class,
                one -> one.getItemCount() > 0 && one.getItem(0).getText().equals("Parts (5)"));
        assertEquals("tank (stirred-tank)", tree.getItem(0).getItem(1).getText());
        assertEquals("tank \u2192 settler", tree.getItem(1).getItem(1).getText());
        EquationsView view = (EquationsView) Leaven.page().showView(EquationsView.ID);
        Robot.await(
                "the equations",
                () -> view.lines().contains(new EquationList.Equation("Q_tank_settler", "Q_flow + Q_returnFlow")));
        assertTrue(view.lines().contains(new EquationList.Heading("Stirred tank: tank")), view.lines()::toString);
        Leaven.page().hideView(view);
    }

    @Test
    void theWizardStartsFromAPlant() {
        Robot.withDialog("New Design", () -> Robot.menu("File", "New Design..."), dialog -> {
            Robot.choose(
                    dialog,
                    "Plant: "
                            + Leaven.ENGINE
                                    .catalog()
                                    .findEntry("seed-train")
                                    .orElseThrow()
                                    .label());
            Robot.click(dialog, "Finish");
        });
        DesignEditor editor = DesignEditor.active().orElseThrow();
        assertEquals(0.8, metric(editor, "final.main.volume"), 1e-9);
        Robot.tab("Streams");
        assertFalse(Robot.all(Leaven.shell(), Link.class)
                .anyMatch(link -> link.getText().contains("Add feed")));
    }

    @Test
    void aSliderMarksAUnitsPublishedValueAsAssumed() {
        DesignEditor editor = open(Robot.example("seed-train")
                .replace("\"760 L\" origin=\"assumed\"", "\"760 L\" origin=\"published\"")
                .replace("</design>", "<slider parameter='main.volume'/></design>"));
        Robot.tab("Series");
        Scale scale = Robot.input(Scale.class, "slider@main.volume");
        scale.setSelection(scale.getSelection() + 50);
        scale.notifyListeners(SWT.Selection, new Event());
        Robot.settle(editor);
        assertEquals(
                "assumed",
                editor.runner()
                        .current()
                        .orElseThrow()
                        .design()
                        .settings()
                        .get("main.volume")
                        .origin()
                        .kind());
    }
}
