package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.leaven.ui.Leaven;
import org.leaven.ui.compare.ComparisonEditor;
import org.leaven.ui.compare.NewComparison;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Making a comparison, and changing its members. */
class ComparisonEditorTest extends InProject {
    private static ComparisonEditor compared() {
        Robot.await(
                "the comparison",
                () -> Leaven.page().getActiveEditor() instanceof ComparisonEditor editor
                        && editor.studyJob().findings().isPresent());
        return (ComparisonEditor) Leaven.page().getActiveEditor();
    }

    private static Table members() {
        return Robot.find(
                Leaven.shell(),
                Table.class,
                table -> table.getColumnCount() == 2
                        && table.getColumn(1).getText().equals("Design"));
    }

    private static void awaitLabels(String... labels) {
        Robot.await(
                List.of(labels).toString(),
                () -> Stream.of(members().getItems())
                        .map(TableItem::getText)
                        .toList()
                        .equals(List.of(labels)));
    }

    private static void selectMember(int row) {
        members().setSelection(row);
        members().notifyListeners(SWT.Selection, new Event());
    }

    private static void pick(String title, String cause, String design, String answer) {
        Robot.withDialog(title, () -> Robot.click(Leaven.shell(), cause), dialog -> {
            Robot.tick(dialog, design, true);
            Robot.click(dialog, answer);
        });
    }

    @Test
    void membersAreAddedRelabelledAndRemovedWithUndo() throws CoreException {
        chemostat("c.leaven");
        Editors.open(chemostat("inner/b.leaven"));
        Editors.open(chemostat("inner/a.leaven"));
        Robot.withDialog("Compare Designs", () -> Robot.menu("Run", "Compare Designs..."), dialog -> {
            assertEquals(
                    List.of("a"),
                    Stream.of(Robot.find(dialog, Table.class, any -> true).getItems())
                            .filter(TableItem::getChecked)
                            .map(TableItem::getText)
                            .toList());
            Robot.tick(dialog, "b", true);
            Robot.click(dialog, "Finish");
        });
        ComparisonEditor editor = compared();
        assertEquals(inner.getFile("a vs b.comparison"), editor.file());
        pick("Add Designs", "Add...", "c", "Add");
        awaitLabels("a", "b", "c");
        Robot.choose(Leaven.shell(), "c");
        selectMember(1);
        Robot.withDialog("Relabel", () -> Robot.menu("Edit", "Rename..."), dialog -> {
            Robot.find(dialog, Text.class, Text::getEditable).setText("Second");
            Robot.click(dialog, "OK");
        });
        awaitLabels("a", "Second", "c");
        selectMember(0);
        Robot.click(Leaven.shell(), "Remove");
        awaitLabels("Second", "c");
        assertTrue(editor.document().text().contains("baseline=\"2\"")
                && editor.document().text().contains("\"../c.leaven\""));
        Robot.menu("Edit", "Undo");
        awaitLabels("a", "Second", "c");
        assertTrue(editor.document().text().contains("baseline=\"3\""));
        Robot.menu("File", "Revert");
        awaitLabels("a", "b");
        assertFalse(editor.isDirty());
    }

    @Test
    void aMissingMemberSaysSoAndIsRelinked() throws CoreException {
        IFile b = chemostat("b.leaven");
        chemostat("c.leaven");
        NewComparison.of(List.of(chemostat("a.leaven"), b));
        compared();
        b.delete(true, null);
        Robot.await("the notice", () -> Robot.shows("'b' is missing"));
        pick("Relink", "Find the missing design...", "c", "Relink");
        awaitLabels("a", "c");
        compared();
        assertFalse(Robot.shows("is missing"));
    }

    @Test
    void aComparisonWithACopyFollowsTheSavedCopy() throws CoreException {
        Robot.open(WorkspaceFiles.path(chemostat("a.leaven")));
        Robot.menu("Run", "Compare with a Copy");
        DesignEditor copy = DesignEditor.active().orElseThrow();
        assertEquals(project.getFile("a copy.leaven"), copy.file());
        Robot.settle(copy);
        Robot.type(Robot.input(Text.class, "@dilutionRate"), "0.4 1/h");
        Robot.menu("File", "Save All");
        Editors.open(project.getFile("a vs copy.comparison"));
        // The glucose is Ks D / (muMax - D): 0.8 g/L for 0.2, which is 300 % more.
        Robot.await(
                "the difference",
                () -> Robot.all(Leaven.shell(), Table.class)
                        .flatMap(table -> Stream.of(table.getItems()))
                        .anyMatch(row -> row.getText().equals("final.glucose")
                                && row.getText(4).equals("300")));
    }

    @Test
    void aComparisonOfTheFirstReleasesCommandLineOpensAsOne() throws CoreException, IOException {
        Path released = Path.of(System.getProperty("leaven.project"), "tests", "released");
        for (String name : List.of("chemostat.leaven", "fed-batch.leaven", "comparison.leaven")) {
            file(name, Files.readString(released.resolve(name)));
        }
        IDE.openEditor(Leaven.page(), project.getFile("comparison.leaven"));
        assertFalse(compared().isDirty());
        awaitLabels("chemostat", "fed-batch");
    }
}
