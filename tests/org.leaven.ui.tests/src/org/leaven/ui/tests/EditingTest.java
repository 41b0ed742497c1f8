package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.leaven.engine.LibraryEntry;
import org.leaven.engine.RateLaw;
import org.leaven.model.Coefficient;
import org.leaven.model.Design;
import org.leaven.model.Process;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.edit.Drafts;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.grid.Grid;
import org.leaven.ui.library.LibraryIndex;
import org.leaven.ui.view.LibraryView;

class EditingTest extends InWorkbench {
    private static Design design(DesignEditor editor) {
        return editor.document().design().orElseThrow();
    }

    @Test
    void editUndoRedoSaveAndReopen() throws IOException {
        Path file = Robot.copy("whey-airlift", folder);
        DesignEditor editor = Robot.open(file);
        Robot.type(Robot.input(Text.class, "@circulation"), "50 L/min");
        Robot.settle(editor);
        assertTrue(editor.isDirty());
        assertEquals(
                "assumed",
                editor.validator()
                        .setting("/reactor[0]@circulation")
                        .orElseThrow()
                        .origin()
                        .kind());
        Robot.menu("Edit", "Undo");
        Robot.settle(editor);
        assertEquals("5.865 m3/h", Robot.input(Text.class, "@circulation").getText());
        assertFalse(editor.isDirty());
        Robot.menu("Edit", "Redo");
        Robot.menu("File", "Save");
        assertFalse(editor.isDirty());
        assertTrue(Files.readString(file).contains("circulation=\"50 L/min\""));
        Robot.menu("File", "Close Editor");
        assertEquals(
                7.7082 / 50 * 60,
                Robot.open(file).runner().latest().orElseThrow().result().metric("circulationTime"),
                1e-3);
        assertEquals("50 L/min", Robot.input(Text.class, "@circulation").getText());
    }

    @Test
    void aValueWithoutEffectIsMarkedBesideItsField() throws IOException {
        DesignEditor editor = Robot.open(Robot.copy("putida-stirred", folder));
        Robot.type(Robot.input(Text.class, "@kLa"), "42.1 1/h");
        Robot.settle(editor);
        assertTrue(editor.validator()
                .analysis()
                .cautions("/reactor[0]@kLa"::equals)
                .contains("predicted"));
        assertTrue(Robot.shows("'Oxygen transfer coefficient' has no effect"));
        Robot.type(Robot.input(Text.class, "@kLa"), "");
        Robot.settle(editor);
        assertEquals("", editor.validator().analysis().cautions(path -> true));
    }

    @Test
    void aFieldThatDoesNotApplyIsGreyedOutWithItsReason() {
        DesignEditor editor = Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.choose(Leaven.shell(), "batch");
        Robot.settle(editor);
        Text rate = Robot.input(Text.class, "@dilutionRate");
        assertTrue(rate.isEnabled());
        assertEquals(Theme.muted(), rate.getForeground());
        Robot.click(Leaven.shell(), "Clear 'Dilution rate'");
        Robot.await("the fix", () -> !rate.isEnabled());
        assertTrue(Robot.shows("Only if Mode is continuous."));
        assertTrue(Robot.input(Text.class, "@volume").isEnabled());
        editor.document().undo();
        Robot.settle(editor);
        assertEquals("0.25 1/h", Robot.input(Text.class, "@dilutionRate").getText());
    }

    @Test
    void visitingEveryPageAndSavingChangesNoByte() throws IOException {
        byte[] odd = ("\uFEFF"
                        + Robot.example("beads-load-step").replace("\n", "\r\n").replace("  <", "\t<"))
                .getBytes(StandardCharsets.UTF_16LE);
        Path file = Files.write(folder.resolve("odd.leaven"), odd);
        DesignEditor editor = Robot.open(file);
        List.of("Organisms", "Support", "Operation", "Source").forEach(Robot::tab);
        assertFalse(editor.isDirty());
        editor.doSave(null);
        editor.saveAs(folder.resolve("copy.leaven"));
        assertArrayEquals(odd, Files.readAllBytes(file));
        assertArrayEquals(odd, Files.readAllBytes(folder.resolve("copy.leaven")));
        assertEquals("copy.leaven", editor.getPartName());
    }

    @Test
    void aBadUnitShowsAtTheFieldAndAsAMarkerThatLeadsBackToIt() throws CoreException {
        DesignEditor editor = Robot.open(Robot.copy("whey-batch", folder));
        Robot.type(Robot.input(Text.class, "@volume"), "2 kg");
        Robot.settle(editor);
        assertTrue(Robot.shows("Use a unit such as L"));
        assertTrue(Robot.shows("Stale"));
        Robot.await("the Problems view", () -> Robot.lists("wrong dimension"));
        IMarker[] markers = editor.file().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
        assertEquals(1, markers.length);
        Robot.tab("Support");
        editor.gotoMarker(markers[0]);
        Robot.type(Robot.input(Text.class, "@volume"), "2000 mL");
        Robot.settle(editor);
        assertEquals(0, editor.file().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);
        assertFalse(Robot.shows("Stale"));
    }

    @Test
    void aBrokenFileOpensOnItsSourceAndIsLeftAlone() throws IOException {
        String cut = Robot.example("whey-batch").substring(0, 700);
        Path file = Files.writeString(folder.resolve("cut.leaven"), cut);
        DesignEditor editor = Robot.open(file);
        StyledText source = Robot.find(Leaven.shell(), StyledText.class, any -> true);
        assertEquals(cut, source.getText());
        assertTrue(Robot.shows("cut short"));
        assertFalse(editor.isDirty());
        source.setText(Robot.example("whey-batch"));
        Robot.settle(editor);
        Robot.tab("Reactor");
        assertEquals("1 L", Robot.input(Text.class, "@volume").getText());
        Leaven.page().closeEditor(editor, false);
        assertEquals(cut, Files.readString(file));
    }

    @Test
    void aChangeOnDiskIsLoadedAndNeverOverwrittenUnasked() {
        Path file = Robot.copy("whey-batch", folder);
        DesignEditor editor = Robot.open(file);
        Function<String, Runnable> change = volume ->
                () -> UserFiles.write(file, Robot.example("whey-batch").replace("\"1 L\"", "\"" + volume + "\""));
        change.apply("30 L").run();
        Robot.await("the reload", () -> editor.document().text().contains("30 L"));
        Robot.settle(editor);
        assertEquals("30 L", Robot.input(Text.class, "@volume").getText());
        assertFalse(editor.isDirty());
        Robot.type(Robot.input(Text.class, "@volume"), "31 L");
        Robot.withDialog("File Changed", change.apply("400 L"), dialog -> Robot.click(dialog, "Keep Mine"));
        Robot.withDialog("File Changed", () -> editor.doSave(null), dialog -> Robot.click(dialog, "Cancel"));
        assertEquals(0.4, Leaven.ENGINE.load(file).settings().get("volume").si());
    }

    @Test
    void unsavedEditsAreOfferedAfterACrash() {
        Path file = Robot.copy("whey-batch", folder);
        DesignEditor editor = Robot.open(file);
        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        Robot.await("the draft", () -> Drafts.find(file).isPresent());
        String draft = Drafts.find(file).orElseThrow();
        Leaven.page().closeEditor(editor, false);
        assertEquals(List.of(), Drafts.files());
        Drafts.keep(file, draft);
        Robot.withDialog("Unsaved Edits", () -> Robot.open(file), dialog -> Robot.click(dialog, "Restore"));
        Robot.settle(DesignEditor.active().orElseThrow());
        assertEquals("7 L", Robot.input(Text.class, "@volume").getText());
    }

    @Test
    void theMatrixTakesFormulasAndShowsTheirDimensionErrors() {
        DesignEditor editor = Robot.open(Robot.copy("whey-batch", folder));
        Robot.tab("Organisms");
        Grid matrix = Robot.input(Grid.class, "/processes");
        Robot.type(Robot.editCell(matrix, 0, 1), "mu + biomass");
        Robot.settle(editor);
        assertTrue(Robot.shows("'+' joins"));
        Robot.menu("Edit", "Undo");
        Robot.type(Robot.editCell(matrix, 1, 2), "-0.1");
        Robot.settle(editor);
        Process maintenance =
                design(editor).getOrganisms().getFirst().getProcesses().get(1);
        assertEquals(
                List.of("-1", "-0.1"),
                maintenance.getCoefficients().stream()
                        .map(Coefficient::getValue)
                        .toList());
        assertEquals(List.of(), editor.validator().analysis().problems());
    }

    @Test
    void aNewOrganismIsMadeFromRateLawsAndKeptInTheLibrary() {
        DesignEditor editor = Robot.open(Robot.copy("airlift-tracer", folder));
        Robot.tab("Organisms");
        Robot.click(Leaven.shell(), "New");
        for (RateLaw law : RateLaw.values()) {
            Robot.settle(editor);
            Robot.withDialog("Add a Rate Law", () -> Robot.click(Leaven.shell(), "Rate law..."), dialog -> {
                Robot.choose(dialog, law.label());
                Robot.click(dialog, "OK");
            });
        }
        Robot.settle(editor);
        assertEquals(List.of(), editor.validator().analysis().problems());
        assertEquals(
                RateLaw.values().length,
                Robot.input(Grid.class, "/processes").content().rows());
        Robot.click(Leaven.shell(), "Save to my library");
        assertEquals(
                "organism1 (mine)",
                LibraryIndex.items(LibraryEntry.Kind.ORGANISM).getFirst().label());
    }

    @Test
    void aSecondOrganismComesFromTheLibraryView() {
        DesignEditor editor = Robot.open(Robot.copy("beads-plant", folder));
        Leaven.attempt("Library", () -> Leaven.page().showView(LibraryView.ID));
        Text search =
                Robot.find(Leaven.shell(), Text.class, text -> text.getMessage().equals("Search"));
        Robot.type(search, "agilis nitrate");
        Tree tree = Robot.find(search.getParent(), Tree.class, any -> true);
        tree.setSelection(tree.getItem(0).getItem(0));
        tree.notifyListeners(SWT.Selection, new Event());
        Robot.click(search.getParent(), "Add to Design");
        search.setText("");
        Robot.settle(editor);
        assertTrue(editor.runner().latest().orElseThrow().result().metric("max.nitrate") > 0);
        editor.document().undo();
        assertFalse(editor.isDirty());
    }

    @Test
    void aScheduleIsBuiltInTheFormAndPreviewed() {
        DesignEditor editor = Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.tab("Operation");
        Robot.click(Leaven.shell(), "Add schedule");
        Robot.settle(editor);
        Robot.type(Robot.input(Text.class, "@target"), "dilutionRate");
        Robot.click(Leaven.shell(), "Add point");
        Robot.settle(editor);
        Robot.type(Robot.editCell(Robot.input(Grid.class, "/points"), 0, 0), "50 h");
        Robot.type(Robot.editCell(Robot.input(Grid.class, "/points"), 0, 1), "0.4 1/h");
        Robot.settle(editor);
        Chart preview = Robot.find(Robot.input(Grid.class, "/points").getParent(), Chart.class, any -> true);
        assertArrayEquals(
                new double[] {0.25, 0.25, 0.4, 0.4},
                preview.getSeriesSet().getSeries()[0].getYSeries(),
                1e-12);
        assertEquals(0.8, editor.runner().latest().orElseThrow().result().metric("final.glucose"), 1e-3);
    }

    @Test
    void fieldsAndTheDrawingFollowTheChoices() {
        DesignEditor editor = Robot.open(Robot.copy("whey-batch", folder));
        Supplier<Object> drawing =
                () -> Robot.find(Leaven.shell(), Canvas.class, canvas -> canvas.getData() instanceof List)
                        .getData();
        Object before = drawing.get();
        Robot.choose(Leaven.shell(), "continuous");
        Robot.settle(editor);
        Robot.type(Robot.input(Text.class, "@dilutionRate"), "0.1 1/h");
        Robot.settle(editor);
        assertEquals(10 * 3600, editor.runner().latest().orElseThrow().result().metric("retentionTime"), 1e-6);
        assertNotEquals(before, drawing.get());
    }
}
