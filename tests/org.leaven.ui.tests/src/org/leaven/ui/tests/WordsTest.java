package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.Studies;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.grid.Grid;
import org.leaven.ui.math.EquationList;
import org.leaven.ui.math.EquationsView;

/** What people read: messages, equations and the manual. */
class WordsTest extends InWorkbench {
    private static final Pattern FOR_PROGRAMS = Pattern.compile("</?[a-z]\\w*>|--[a-z]|'leaven |[a-z]=\"");

    /** The messages that the forms would show about a design. */
    private static List<String> messages(String text) {
        ModelFile file = ModelFile.parse("d.leaven", text, Leaven.ENGINE.catalog());
        List<Problem> problems;
        try {
            Leaven.ENGINE.outline(Snapshot.of(file));
            problems = Studies.check(Leaven.ENGINE, file);
        } catch (ProblemException e) {
            problems = e.problems();
        }
        return problems.stream()
                .map(problem -> FormWords.of(problem, Optional.of(file.root())))
                .toList();
    }

    @Test
    void noValueThatIsMissingOrWrongGetsAMessageWithATagOrAnOption() {
        Set<EAttribute> tried = new HashSet<>();
        Set<String> all = new TreeSet<>();
        for (String example : List.of(
                "monod-chemostat",
                "bench-fermenter",
                "cho-fed-batch",
                "beads-plant",
                "zymotis",
                "protein-feed-profile",
                "whey-batch",
                "sludge-settler",
                "seed-train")) {
            EObject design = ModelFile.parse("d.leaven", Robot.example(example), Leaven.ENGINE.catalog())
                    .root();
            for (EObject part : Parts.within(design).toList()) {
                for (EAttribute attribute : part.eClass().getEAllAttributes()) {
                    Object value = part.eGet(attribute);
                    if (value != null && !attribute.getName().matches("type|bundle") && tried.add(attribute)) {
                        for (String wrong : Arrays.asList(null, "nonsense")) {
                            part.eSet(attribute, wrong);
                            all.addAll(messages(ModelFile.textOf(design)));
                        }
                        part.eSet(attribute, value);
                    }
                }
            }
        }
        assertTrue(
                all.size() > 100 && all.stream().anyMatch(one -> one.contains("needs its 'Measured series'")),
                all::toString);
        assertEquals(List.of(), all.stream().filter(FOR_PROGRAMS.asPredicate()).toList());
    }

    @Test
    void theEquationsAreThoseOfTheMatrix() throws PartInitException {
        Robot.open(Robot.copy("monod-chemostat", folder));
        EquationsView view = (EquationsView) Leaven.page().showView(EquationsView.ID);
        Robot.await(
                "the equations",
                () -> view.lines().contains(new EquationList.Equation("r_glucose", "- (1 / Y) * rho_growth")));
        assertTrue(view.lines().contains(new EquationList.Equation("F", "dilutionRate * volume")));
        Robot.tab("Organisms");
        Robot.type(Robot.editCell(Robot.input(Grid.class, "/processes"), 0, 3), "-1 / Y + 1");
        Robot.await(
                "the sum",
                () -> view.lines().contains(new EquationList.Equation("r_glucose", "+ (-1 / Y + 1) * rho_growth")));
        Leaven.page().hideView(view);
    }

    @Test
    void theManualOpensAtThePageInUseAndFindsWords() {
        Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.tab("Streams");
        Robot.menu("Help", "Manual");
        Shell manual = Arrays.stream(Leaven.shell().getShells())
                .filter(shell -> shell.getText().equals("Leaven Manual"))
                .findFirst()
                .orElseThrow();
        StyledText text = Robot.find(manual, StyledText.class, any -> true);
        Tree topics = Robot.find(manual, Tree.class, any -> true);
        assertTrue(text.getText().startsWith("Streams"), text.getLine(0));
        for (TreeItem page : topics.getItems()) {
            Event event = new Event();
            event.item = page;
            topics.notifyListeners(SWT.Selection, event);
            assertEquals(page.getText(), text.getLine(0));
        }
        Text search = Robot.find(manual, Text.class, any -> true);
        search.setText("paste MODEL qCrit");
        search.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals(0, text.getLocationAtOffset(text.getText().indexOf("2. Paste the model")).y, 30);
        assertTrue(text.getText().contains("\nqMax\t1.2\tg/g/h\n"));
        assertEquals(
                5,
                Arrays.stream(text.getStyleRanges())
                        .filter(style -> style.metrics != null && style.metrics.width > 300)
                        .count());
        manual.close();
    }

    @Test
    void theSourceHasColoursAndFind() {
        DesignEditor editor = Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.withDialog("Find/Replace", () -> Robot.menu("Edit", "Find/Replace..."), dialog -> {
            List<Combo> fields = Robot.all(dialog, Combo.class).toList();
            fields.get(0).setText("muMax");
            fields.get(1).setText("mu");
            Robot.click(dialog, "Replace All");
            Robot.click(dialog, "Close");
        });
        Robot.settle(editor);
        assertTrue(editor.document().text().contains("rate=\"mu * ")
                && !editor.document().text().contains("muMax"));
        StyledText source = Robot.find(Leaven.shell(), StyledText.class, any -> true);
        assertEquals(
                Theme.accent(), source.getStyleRangeAtOffset(source.getText().indexOf("<reactor") + 2).foreground);
        editor.document().undo();
        assertFalse(editor.isDirty());
    }
}
