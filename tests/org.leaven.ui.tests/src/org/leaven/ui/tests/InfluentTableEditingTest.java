package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.leaven.model.Design;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

class InfluentTableEditingTest extends InProject {
    private static final String PLANT = """
            <design format='2' name='Test'>
            <influent name='in' flow='1 L/h'><data file='in.csv'/></influent>
            <unit name='tank'><reactor type='stirred-tank' volume='1 L'/></unit><effluent name='out'/>
            <stream from='in' to='tank'/><stream from='tank' to='out'/>
            <organism name='cells'><species name='x' unit='g/L' role='biomass'/><species name='salt' unit='g/L'/></organism>
            <operation duration='40 h'/>
            </design>""";

    private static String table(int salt) {
        return "time (h),salt (g/L)\n0,0\n1," + salt + "\n40," + salt + "\n";
    }

    private DesignEditor open() throws CoreException {
        file("in.csv", table(3));
        DesignEditor editor = Robot.open(WorkspaceFiles.path(file("plant.leaven", PLANT)));
        awaitSalt(editor, "salt", 3);
        return editor;
    }

    private static void awaitSalt(DesignEditor editor, String name, double salt) {
        Robot.await(
                "a run with " + salt + " g/L",
                () -> editor.runner()
                        .current()
                        .map(run -> run.result().metrics().get("final.tank." + name))
                        .filter(metric -> Math.abs(metric.quantity().si() - salt) < 1e-4)
                        .isPresent());
    }

    @Test
    void theRunFollowsATableThatAnotherProgramChangesButAPinDoesNot() throws CoreException {
        DesignEditor editor = open();
        editor.pin();
        UserFiles.write(WorkspaceFiles.path(project.getFile("in.csv")), table(5));
        awaitSalt(editor, "salt", 5);
        IFile pinned = WorkspaceFiles.project(WorkspaceFiles.PINNED).getFile("plant pin.leaven");
        assertEquals(
                3,
                Leaven.ENGINE
                        .run(Leaven.ENGINE.load(WorkspaceFiles.path(pinned)))
                        .metrics()
                        .get("final.tank.salt")
                        .quantity()
                        .si(),
                1e-4);
        pinned.delete(true, null);
    }

    @Test
    void thePathFollowsAMoveOfTheTable() throws CoreException {
        DesignEditor editor = open();
        project.getFile("in.csv").move(inner.getFile("in.csv").getFullPath(), true, null);
        awaitText(editor.file(), "inner/in.csv");
        Robot.settle(editor);
        awaitSalt(editor, "salt", 3);
        assertTrue(editor.document().adopt("Nothing", List.of()));
    }

    @Test
    void aRenamedSpeciesKeepsItsColumn() throws CoreException {
        DesignEditor editor = open();
        for (String name : List.of("brine", "chloride")) {
            Design design = editor.document().design().orElseThrow();
            editor.parts().rename(design.getOrganisms().getFirst().getSpecies().getLast(), name);
            awaitSalt(editor, name, 3);
        }
    }

    @Test
    void anExampleOpensWithItsTable() throws CoreException {
        Editors.openExample(Leaven.ENGINE.catalog().findEntry("bsm1-dry").orElseThrow());
        DesignEditor editor = DesignEditor.active().orElseThrow();
        Robot.await("the check", editor.validator()::isCurrent);
        editor.stop();
        assertEquals(List.of(), editor.validator().analysis().problems());
        assertTrue(
                editor.file().getProject().getFile("data/bsm1-dry-influent.csv").exists());
    }
}
