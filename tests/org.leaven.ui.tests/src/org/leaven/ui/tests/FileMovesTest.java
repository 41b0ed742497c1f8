package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Comparisons and data paths follow renames, moves and copies. */
class FileMovesTest extends InProject {
    private IFile comparison(String path, String first, String second) throws CoreException {
        return file(path, """
                <?xml version="1.0" encoding="UTF-8"?>
                <comparison format="1" name="Two">
                  <!-- a note of the user's -->
                  <candidate label="a" file="%s"/>
                  <candidate label="Mine" file="%s"/>
                </comparison>
                """.formatted(first, second));
    }

    private IFile designWithData(String path, String table) throws CoreException {
        return file(
                path,
                Robot.example("monod-chemostat")
                        .replace("format=\"1\"", "format=\"2\"")
                        .replace(
                                "</design>",
                                "  <experiment name=\"run1\">\n    <data file=\"" + table
                                        + "\"/>\n  </experiment>\n</design>"));
    }

    private static void rename(IResource resource, String name) throws CoreException {
        resource.move(resource.getFullPath().removeLastSegments(1).append(name), IResource.SHALLOW, null);
    }

    /** As a drag in the navigator does. */
    private static void drag(IResource resource, IContainer target) throws CoreException {
        MoveResourcesDescriptor move = new MoveResourcesDescriptor();
        move.setResourcesToMove(new IResource[] {resource});
        move.setDestination(target);
        new PerformRefactoringOperation(
                        move.createRefactoring(new RefactoringStatus()), CheckConditionsOperation.ALL_CONDITIONS)
                .run(null);
    }

    @Test
    void aClosedComparisonFollowsItsMembersAndKeepsAllElse() throws CoreException {
        IFile a = chemostat("a.leaven");
        chemostat("inner/b.leaven");
        IFile saved = comparison("two.comparison", "a.leaven", "inner/b.leaven");
        String before = text(saved);
        rename(a, "R&D.leaven");
        rename(inner, "other");
        awaitText(saved, "other/b");
        assertEquals(
                before.replace("\"a\" file=\"a.", "\"R&amp;D\" file=\"R&amp;D.").replace("inner/", "other/"),
                text(saved));
    }

    @Test
    void aMovedComparisonFollowsAndTheMoveCanBeUndone() throws CoreException {
        chemostat("a.leaven");
        chemostat("inner/b.leaven");
        IFile saved = comparison("two.comparison", "a.leaven", "inner/b.leaven");
        String before = text(saved);
        drag(saved, inner);
        awaitText(inner.getFile("two.comparison"), "\"../a.leaven\"");
        assertTrue(text(inner.getFile("two.comparison")).contains("\"b.leaven\""));
        select(inner);
        Robot.menu("Edit", "Undo");
        awaitText(saved, before);
    }

    @Test
    void undoingAMoveThatReplacedATableLeavesEachDesignWithItsOwn() throws CoreException {
        IFile table = file("t.csv", "time (h),biomass (g/L)\n0,1\n");
        file("inner/t.csv", "time (h),biomass (g/L)\n0,2\n");
        IFile first = designWithData("a.leaven", "t.csv");
        IFile second = designWithData("b.leaven", "inner/t.csv");
        drag(table, inner);
        awaitText(first, "\"inner/t.csv\"");
        select(inner);
        Robot.menu("Edit", "Undo");
        awaitText(first, "\"t.csv\"");
        assertTrue(
                text(second).contains("\"inner/t.csv\"")
                        && text(inner.getFile("t.csv")).endsWith("0,2\n"),
                text(second));
    }

    @Test
    void anOpenDesignFollowsOnDiskUnderAnyName() throws CoreException {
        IFile table = file("t.csv", "time (h),biomass (g/L)\n0,1\n");
        IFile design = designWithData("a.leaven", "t.csv");
        DesignEditor editor = Robot.open(WorkspaceFiles.path(design));
        rename(design, "slow");
        Robot.await("the editor", () -> editor.file().getName().equals("slow"));
        rename(table, "u.csv");
        awaitText(editor.file(), "u.csv");
    }

    @Test
    void aComparisonFollowsAProjectThatIsRenamedOrMoved() throws CoreException {
        chemostat("a.leaven");
        IFile saved = WorkspaceFiles.create(
                WorkspaceFiles.DESIGNS,
                "two",
                ".comparison",
                text(comparison("own.comparison", "../Trial/a.leaven", "a.leaven")));
        rename(project, "Renamed");
        project = WorkspaceFiles.root().getProject("Renamed");
        awaitText(saved, "../Renamed/a.leaven");
        IProjectDescription elsewhere = project.getDescription();
        elsewhere.setLocationURI(folder.resolve("elsewhere").toUri());
        project.move(elsewhere, true, null);
        awaitText(saved, "elsewhere/a.leaven");
    }

    @Test
    void renamingALinkChangesNoPath() throws CoreException {
        Path outside = Robot.copy("monod-chemostat", folder);
        IFile a = chemostat("a.leaven");
        IFile saved = comparison("two.comparison", "a.leaven", outside.toString());
        rename(WorkspaceFiles.adopt(outside), "link.leaven");
        rename(a, "c.leaven");
        awaitText(saved, "c.leaven");
        assertTrue(text(saved).contains(outside.toString()));
    }

    @Test
    void unsavedEditsStayUnsavedWhileDataPathsFollow() throws CoreException {
        IFile table = file("run.csv", "time (h),biomass (g/L)\n0,1\n1,2\n");
        IFile design = designWithData("a.leaven", "run.csv");
        DesignEditor editor = Robot.open(WorkspaceFiles.path(design));
        rename(table, "first.csv");
        awaitText(design, "\"first.csv\"");
        assertFalse(editor.isDirty());
        assertEquals(text(design), editor.document().text());

        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        IFile moved = inner.getFile("a.leaven");
        design.move(moved.getFullPath(), false, null);
        awaitText(moved, "\"../first.csv\"");
        assertEquals(moved, editor.file());
        assertFalse(text(moved).contains("7 L"));
        editor.doSave(null);
        assertTrue(text(moved).contains("7 L") && text(moved).contains("\"../first.csv\""));
    }

    @Test
    void aPastedCopyFindsTheDataOfItsOriginal() throws CoreException {
        file("run.csv", "time (h),biomass (g/L)\n0,1\n");
        select(designWithData("a.leaven", "run.csv"));
        Robot.menu("Edit", "Copy");
        select(inner);
        Robot.menu("Edit", "Paste");
        awaitText(inner.getFile("a.leaven"), "\"../run.csv\"");
        assertTrue(text(project.getFile("a.leaven")).contains("\"run.csv\""));
    }

    @Test
    void aDesignThatIsMovedToItsMissingDataKeepsThePath() throws CoreException {
        file("inner/run.csv", "time (h),biomass (g/L)\n0,1\n");
        IFile design = designWithData("a.leaven", "run.csv");
        IFile saved = comparison("two.comparison", "a.leaven", "a.leaven");
        Robot.await("the workspace", () -> true);
        design.move(inner.getFullPath().append("a.leaven"), false, null);
        awaitText(saved, "inner/a.leaven");
        assertTrue(text(inner.getFile("a.leaven")).contains("\"run.csv\""));
    }
}
