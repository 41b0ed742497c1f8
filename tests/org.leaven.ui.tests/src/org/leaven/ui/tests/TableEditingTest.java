package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.leaven.engine.Result;
import org.leaven.model.Organism;
import org.leaven.model.Process;
import org.leaven.model.Schedule;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.grid.CellRange;
import org.leaven.ui.grid.Grid;
import org.leaven.ui.grid.GridContent;

/** The tables as a spreadsheet, and the edits that follow references. */
class TableEditingTest extends InWorkbench {
    private DesignEditor editor;

    private Organism open(String example) {
        editor = Robot.open(Robot.copy(example, folder));
        Robot.tab("Organisms");
        return editor.document().design().orElseThrow().getOrganisms().getFirst();
    }

    private static Grid grid(String path) {
        return Robot.input(Grid.class, path);
    }

    private void paste(String path, int row, int column, String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
        grid(path).select(CellRange.of(row, column));
        grid(path).paste();
        Robot.settle(editor);
    }

    private static List<String> values(Organism organism) {
        return organism.getParameters().stream()
                .map(one -> one.getName() + "=" + one.getValue())
                .toList();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theKeysMoveEditCopyAndCancel() {
        Organism microbe = open("monod-chemostat");
        User.does(user -> {
            user.awaitsWindow("Leaven");
            user.clickCell("/parameters", 0, 0);
            user.key("Down", "Right");
            user.type("0.3 g/L");
            user.key("Down");
            user.type("nonsense");
            user.key("Escape", "Up", "Up", "F2", "Home", "Delete");
            user.type("1\n");
            user.key("Home", "Down", "Down");
            user.type("kd\t0.01 1/h\nm\t2\n");
            user.key("ctrl+Home", "Right", "shift+Down", "ctrl+c", "Down", "Down", "Down", "ctrl+v");
            user.settles();
        });
        assertEquals(List.of("muMax=1.5 1/h", "Ks=0.3 g/L", "Y=0.5 g/g", "kd=1.5 1/h", "m=0.3 g/L"), values(microbe));
    }

    @Test
    void aBlockWithHeadingsGoesByNamesAndSaysWhatItLeavesOut() {
        Organism microbe = open("monod-chemostat");
        String before = editor.document().text();
        paste(
                "/parameters",
                0,
                1,
                "Symbol\tValue\tUnits\tReference\r\nY\t0.4\tg/g\tx\r\n\r\nk d\t\"0.01\"\t1/h\t\"a\nb\"\r\nn\t2\t-\t\r\n");
        assertEquals(List.of("muMax=0.5 1/h", "Ks=0.2 g/L", "Y=0.4 g/g", "k_d=0.01 1/h", "n=2"), values(microbe));
        assertTrue(Robot.shows("'Reference' is no column") && Robot.shows("underscores"));
        editor.document().undo();
        assertEquals(before, editor.document().text());
    }

    @Test
    void blocksAsPeopleLayThemOutGiveTheSameParameters() {
        Organism microbe = open("monod-chemostat");
        for (String block : List.of(
                "Y\t400\tmg/g\nn\t2.5\t-",
                "n\t2,5\nY\t400 mg/g",
                "Kinetics at 30 degC\t\t\n\nParameter\tValue\tUnit\nY\t400\t[mg/g]\nn\t2.5\t[-]",
                "Name\tY\tn\nValue\t400\t2.5\nUnit\tmg/g\t\u2013",
                "j\tName\tValue\n1\tY (mg/g)\t400\n2\tn\t2.5")) {
            paste("/parameters", 0, 0, block);
            assertEquals(List.of("muMax=0.5 1/h", "Ks=0.2 g/L", "Y=400 mg/g", "n=2.5"), values(microbe), block);
            editor.document().undo();
            Robot.settle(editor);
        }
    }

    @Test
    void nothingInABlockIsDroppedUnsaid() {
        Organism microbe = open("monod-chemostat");
        for (String block : List.of(
                "Parameter\tValue\tUnit\nmuMax (×10⁻²)\t10\t1/h",
                "Parameter\tValue (×10⁻²)\tUnit\nmuMax\t10\t1/h",
                "Parameter\tValue\tUnit\nKs (mg/L)\t500\tg/L",
                "Parameter\tValue (mg/L)\tUnit\nKs\t1.5\tg/L",
                "muMax = 0.1 1/h\nKs = 1 g/L")) {
            paste("/parameters", 0, 0, block);
            assertTrue(!editor.isDirty() && Robot.shows("Nothing was pasted"), block);
        }
        paste("/parameters", 0, 0, "Parameter\tValue\tUnit\nKs (lactose)\t7\tg/L\nY\t0.4 ± 0.1\tg/g");
        assertEquals(List.of("muMax=0.5 1/h", "Ks=0.2 g/L", "Y=0.4 ± 0.1 g/g", "Ks_lactose=7 g/L"), values(microbe));
        paste("/processes", 0, 0, "Process\tBiomass\tRate\ngrowth (s)\t1\t0");
        assertEquals(
                List.of("growth", "growth_s"),
                microbe.getProcesses().stream().map(Process::getName).toList());
        assertEquals(2, microbe.getSpecies().size());
    }

    @Test
    void aNewFeedDoesNotTakeTheReferencesOfARemovedOne() throws IOException {
        editor = Robot.open(Files.writeString(
                folder.resolve("d.leaven"),
                Robot.example("monod-chemostat")
                        .replace("</operation>", "<schedule target='feed1Rate' formula='1 [L/h]'/></operation>")));
        Robot.tab("Streams");
        Robot.click(Leaven.shell(), "Add feed");
        assertEquals(
                "feed2",
                editor.document()
                        .design()
                        .orElseThrow()
                        .getOperation()
                        .getFeeds()
                        .getFirst()
                        .getName());
    }

    @Test
    void aMatrixMayBeTurnedButItsUnitsAreNotConverted() {
        Organism microbe = open("monod-chemostat");
        paste("/processes", 0, 0, "\tdecay\nRate\t=0.01 [1/h] \u00d7 biomass\nbiomass\t-1\nglucose\t0");
        assertEquals(
                List.of(2, 1),
                List.of(
                        microbe.getSpecies().size(),
                        microbe.getProcesses().get(1).getCoefficients().size()));
        assertEquals("0.01 [1/h] * biomass", microbe.getProcesses().get(1).getRate());
        paste("/processes", 0, 0, "Process\tglucose (mg/L)\ndecay\t-1000");
        assertTrue(Robot.shows("coefficients are not converted"));
    }

    @Test
    void pointsTakeTheirUnitsFromAnyHeadings() {
        open("protein-feed-profile");
        Robot.tab("Operation");
        Robot.click(Leaven.shell(), "Add schedule");
        Robot.settle(editor);
        Schedule schedule = editor.document()
                .design()
                .orElseThrow()
                .getOperation()
                .getSchedules()
                .getFirst();
        for (String block : List.of(
                "t [min]\tsugar feed (mL/h)\n30\t5",
                "time\tflow\nmin\tmL/h\n30\t5",
                "Pump (mL/h)\tt (min)\n5\t30\n–\t45")) {
            paste("/points", 0, 0, block);
            assertEquals(
                    "30 min, 5 mL/h",
                    schedule.getPoints().getFirst().getTime() + ", "
                            + schedule.getPoints().getFirst().getValue(),
                    block);
            editor.document().undo();
            Robot.settle(editor);
        }
    }

    @Test
    void aNewOrganismTakesNothingFromTheFirst() {
        open("monod-chemostat");
        double alone = editor.runner().current().orElseThrow().result().metric("final.biomass");
        Robot.click(Leaven.shell(), "New");
        Robot.settle(editor);
        paste("/species", 0, 0, "Name\tUnit\tInitial\nbiomass\tmg/L\t30");
        Robot.type(Robot.editCell(grid("/species"), 0, 2), "biomass");
        paste("/processes", 0, 0, "Process\tRate\tbiomass\nidle\t0 [1/h] * glucose\t1");
        Robot.click(Leaven.shell(), "Share the species 'glucose'");
        Robot.await(
                "the fix",
                () -> editor.validator().isCurrent()
                        && editor.validator().analysis().problems().isEmpty());
        Robot.settle(editor);
        Result result = editor.runner().current().orElseThrow().result();
        assertEquals(alone, result.metric("final.microbe.biomass"), 1e-5);
        assertEquals(0.03, result.metric("max.organism2.biomass"), 1e-9);
    }

    @Test
    void aBlockThatDoesNotFitChangesNothing() {
        open("monod-chemostat");
        paste("/definitions", 0, 0, "a\t1\tg\tA\tmore\nb\t2\tg\tB\tmore");
        assertTrue(Robot.shows("Nothing was pasted. The block has 5 columns"));
        paste("/processes", 0, 0, "Process\tRate\tacid (mM)\nx\t1\t1\nx\t2\t1");
        assertTrue(Robot.shows("two rows for 'x'"));
        assertFalse(editor.isDirty());
    }

    @Test
    void aCopiedMatrixComesBackAsItWasAndIsNoFormulaToASpreadsheet() {
        open("monod-chemostat");
        grid("/processes").selectAll();
        grid("/processes").copy();
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String copied = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        assertTrue(copied.contains("\t1\t'-1 / Y\t"), copied);
        paste("/processes", 0, 0, copied);
        assertFalse(editor.isDirty());
    }

    @Test
    void aRowThatLosesCarbonIsMarked() {
        open("coli-ph-control");
        GridContent matrix = grid("/processes").content();
        assertEquals("C, COD, N", matrix.cell(0, matrix.columns() - 1).text());
        // A gram of glucose has 33.3 mmol of carbon, and half a gram of CH1.8O0.5N0.2 has 20.3.
        paste("/processes", 0, 5, "-4.06 [mmol/g]\t0\t-11.99 [mmol/g]");
        assertEquals(
                List.of("✗", "C -39 %"),
                List.of(
                        matrix.mark(0).text(),
                        matrix.cell(0, matrix.columns() - 1).text()));
    }

    @Test
    void aNameThatIsBeingTypedIsSavedAndOneThatIsTakenIsRefused() throws IOException {
        open("monod-chemostat");
        Robot.type(Robot.editCell(grid("/parameters"), 1, 0), "Y");
        editor.doSave(null);
        assertTrue(Robot.shows("'Ks' keeps its name. The name 'Y' is taken by the parameter Y."));
        Robot.type(Robot.editCell(grid("/species"), 1, 0), "S");
        assertTrue(editor.isDirty());
        editor.doSave(null);
        String saved = Files.readString(folder.resolve("monod-chemostat.leaven"));
        assertTrue(saved.contains("(Ks + S)") && !saved.contains("\"glucose\""), saved);
    }

    @Test
    void removingSaysWhatDependsOnThePart() {
        Organism microbe = open("monod-chemostat");
        grid("/species").select(CellRange.of(1, 0));
        Robot.withDialog("Remove", grid("/species").content()::clear, dialog -> {
            String question = Robot.all(dialog, Label.class).map(Label::getText).collect(Collectors.joining());
            assertTrue(
                    question.matches(
                            "(?s).*correcting.*Formula of definition f.*go with it.*Coefficient glucose.*Concentration glucose.*"),
                    question);
            Robot.click(dialog, "Remove");
        });
        assertEquals(1, microbe.getProcesses().getFirst().getCoefficients().size());
        editor.document().undo();
        assertFalse(editor.isDirty());
    }

    @Test
    void aReferenceIsListedAndLeadsToItsCell() {
        Organism microbe = open("monod-chemostat");
        Robot.tab("Reactor");
        Robot.withDialog(
                "References",
                () -> editor.parts().findReferences(microbe.getParameters().get(2)),
                dialog -> {
                    Table list = Robot.find(dialog, Table.class, any -> true);
                    assertEquals(
                            "Coefficient of glucose in process growth:   -1 / Y",
                            list.getItem(0).getText());
                    list.select(0);
                    Robot.click(dialog, "OK");
                });
        assertEquals(CellRange.of(0, 3), grid("/processes").selection());
    }

    @Test
    void aMarkerOffersToCorrectASlipOrToMakeAParameter() throws CoreException {
        Organism microbe = open("monod-chemostat");
        Robot.type(Robot.editCell(grid("/processes"), 0, 1), "muMax * biomas");
        Robot.settle(editor);
        IMarker marker = editor.file().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)[0];
        IMarkerResolution[] fixes = IDE.getMarkerHelpRegistry().getResolutions(marker);
        assertEquals(
                List.of("Change 'biomas' to 'biomass'", "Add the parameter 'biomas'", "Add the species 'biomas'"),
                Arrays.stream(fixes).map(IMarkerResolution::getLabel).toList());
        fixes[0].run(marker);
        assertEquals("muMax * biomass", microbe.getProcesses().getFirst().getRate());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theKeysOfTheOutlineAndOfTheProblemsViewActOnWhatIsSelectedThere() throws PartInitException {
        Organism microbe = open("monod-chemostat");
        Robot.type(Robot.editCell(grid("/processes"), 0, 1), "muMax * biomas");
        Leaven.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        User.does(user -> {
            user.awaitsWindow("Leaven");
            user.clickItem("Rate of growth");
            user.key("ctrl+1");
            user.pause(500);
            user.key("Home", "Return");
            user.awaits(
                    "the fix", () -> microbe.getProcesses().getFirst().getRate().equals("muMax * biomass"));
            user.clickItem("Organism microbe");
            user.key("Delete");
            user.awaitsWindow("Remove");
            user.click("Cancel");
        });
        assertEquals("microbe", microbe.getName());
    }

    @Test
    void theOutlineLeadsToAPart() throws PartInitException {
        open("monod-chemostat");
        Robot.tab("Reactor");
        Leaven.page().showView(IPageLayout.ID_OUTLINE);
        Tree tree = Robot.find(
                Leaven.shell(),
                Tree.class,
                one -> one.getItemCount() > 0 && one.getItem(0).getText().equals("Reactor"));
        TreeItem group = tree.getItem(1).getItem(1);
        assertEquals("Parameters (3)", group.getText());
        Event event = new Event();
        event.item = group;
        tree.notifyListeners(SWT.Expand, event);
        event.item = group.getItem(1);
        tree.setSelection(group.getItem(1));
        tree.notifyListeners(SWT.DefaultSelection, event);
        assertEquals(CellRange.of(1, 0), grid("/parameters").selection());
    }
}
