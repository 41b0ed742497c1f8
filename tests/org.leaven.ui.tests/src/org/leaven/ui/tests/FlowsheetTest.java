package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.leaven.data.flowsheet.Mark;
import org.leaven.engine.Progress;
import org.leaven.model.Design;
import org.leaven.model.Node;
import org.leaven.model.PlantUnit;
import org.leaven.model.check.Place;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.flowsheet.FlowsheetCanvas;
import org.leaven.ui.flowsheet.NewPart;

/** The flowsheet page of a plant. */
class FlowsheetTest extends InWorkbench {
    private DesignEditor editor;

    private void open(String example) {
        Leaven.shell().setBounds(Leaven.shell().getDisplay().getBounds());
        editor = Robot.open(Robot.copy(example, folder));
    }

    private static FlowsheetCanvas canvas() {
        return Robot.find(Leaven.shell(), FlowsheetCanvas.class, any -> true);
    }

    private Design design() {
        return editor.document().design().orElseThrow();
    }

    private Node node(String name) {
        return design().getNodes().stream()
                .filter(node -> node.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Point place(String name) {
        return canvas().placeOf(Elements.path(node(name))).orElseThrow();
    }

    private static Point outlet(String id) {
        return canvas().toPixel(canvas().sheet().outlets().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow()
                .at());
    }

    private static List<String> texts(Mark.Ink... inks) {
        return canvas().drawing().marks().stream()
                .flatMap(mark -> mark instanceof Mark.Text text
                                && (inks.length == 0 || List.of(inks).contains(text.ink()))
                        ? Stream.of(text.text())
                        : Stream.empty())
                .toList();
    }

    private void key(int code, int modifiers) {
        Event event = new Event();
        event.keyCode = code;
        event.character = code < 128 ? (char) code : 0;
        event.stateMask = modifiers;
        canvas().notifyListeners(SWT.KeyDown, event);
        Robot.settle(editor);
    }

    @Test
    void draggingAddsJoinsAndMovesAndEachIsUndone() {
        open("seed-train");
        String original = editor.document().text();
        User.does(user -> {
            user.drag(
                    () -> Robot.find(
                                    Leaven.shell(),
                                    Link.class,
                                    link -> link.getText().contains("Effluent"))
                            .toDisplay(10, 8),
                    () -> canvas().toDisplay(canvas().getSize().x - 60, 20));
            user.awaits("the effluent", () -> design().getNodes().size() == 4);
            user.drag(() -> canvas().toDisplay(outlet("main")), () -> canvas().toDisplay(place("effluent")));
            user.awaits(
                    "the stream", () -> editor.document().text().contains("<stream from=\"main\" to=\"effluent\"/>"));
            int before = user.sees(() -> Integer.parseInt(node("seed").getY()));
            user.drag(
                    () -> canvas().toDisplay(place("seed")),
                    () -> canvas().toDisplay(place("seed").x, place("seed").y + 40));
            user.awaits("the move", () -> Integer.parseInt(node("seed").getY()) > before);
            user.key("ctrl+z", "ctrl+z", "ctrl+z");
            user.awaits("the first text", () -> editor.document().text().equals(original));
        });
    }

    @Test
    void streamsShowFlowsAndConcentrationsAtTheChosenTime() {
        open("bsm1");
        assertEquals("Flowsheet", editor.pageTitle());
        // The influent and the two recycles: 18446 + 55338 + 18446 m3/d.
        assertTrue(String.join(" ", texts()).contains("92230 m3/d"), texts().toString());
        Robot.choose(Leaven.shell(), "SNH");
        assertTrue(String.join(" ", texts()).contains("1.733 gN/m3"), "The benchmark's steady state, in " + texts());
        Scale time = Robot.find(canvas().getParent(), Scale.class, any -> true);
        time.setSelection(0);
        time.notifyListeners(SWT.Selection, new Event());
        assertTrue(String.join(" ", texts()).contains(" 5 gN/m3"), texts().toString());
        editor.reveal("/stream[0]");
        assertTrue(Robot.shows("XS = 202.3 gCOD/m3"));
    }

    @Test
    void keysSelectAndMoveWithoutMakingTheRunStale() {
        open("seed-train");
        Object run = editor.runner().latest().orElseThrow().result();
        key(SWT.ARROW_RIGHT, 0);
        assertEquals("flask", Robot.input(Text.class, "/unit[0]@name").getText());
        int top = canvas().sheet().boxes().getFirst().y();
        key(SWT.ARROW_DOWN, SWT.SHIFT);
        key(SWT.ARROW_DOWN, SWT.SHIFT);
        assertEquals(String.valueOf(top + 20), node("flask").getY());
        assertSame(run, editor.runner().current().orElseThrow().result());
        Robot.click(Leaven.shell(), "Lay out");
        assertEquals(Robot.example("seed-train"), editor.document().text());
    }

    @Test
    void removingAPartTakesItsStreamsAndMarksThePortsLeftOpen() {
        open("bsm1");
        editor.reveal(Elements.path(node("waste")));
        Robot.withDialog("Remove", () -> key(SWT.DEL, 0), dialog -> Robot.click(dialog, "Remove"));
        assertFalse(editor.document().text().contains("to=\"waste\""));
        editor.reveal("/stream[7]");
        key(SWT.DEL, 0);
        assertEquals(List.of("settler", "effluent"), texts(Mark.Ink.FAULTY));
        editor.document().undo();
        editor.document().undo();
        assertEquals(Robot.example("bsm1"), editor.document().text());
    }

    @Test
    void revealingAValueSelectsItsUnitWhoseFormChangesIt() {
        open("seed-train");
        Robot.tab("Operation");
        editor.reveal("/unit[1]/reactor[0]@volume");
        assertEquals("Flowsheet", editor.pageTitle());
        Robot.type(Robot.input(Text.class, "/unit[1]/reactor[0]@volume"), "48 L");
        Robot.click(Leaven.shell(), "Add feed");
        Robot.settle(editor);
        assertEquals("48 L", Parts.text(((PlantUnit) node("seed")).getReactor(), "volume"));
        assertEquals("feed1", Robot.input(Text.class, "/unit[1]/feed[0]@name").getText());
    }

    @Test
    void aMissingBundleAndAnUnknownEndAreDrawnAndNothingIsLost() {
        open("bsm1");
        String broken = Robot.example("bsm1")
                .replace("type=\"settler\"", "type=\"lamella\"")
                .replace("to=\"tank3\"", "to=\"tank9\"");
        editor.document().typeSource("test", broken);
        Robot.settle(editor);
        assertTrue(
                texts(Mark.Ink.FAULTY).containsAll(List.of("settler", "tank9?")),
                texts(Mark.Ink.FAULTY).toString());
        assertTrue(texts().contains("underflow"));
        editor.reveal(Elements.path(node("settler")));
        assertTrue(Robot.shows("lamella"));
        assertEquals(broken, editor.document().text());
    }

    @Test
    void eachReactorOfThePaletteRunsBetweenAnInfluentAndAnEffluent() {
        List<NewPart> units =
                NewPart.all().stream().filter(kind -> !kind.reactor().isEmpty()).toList();
        assertEquals(
                Set.of("airlift", "carrier-biofilm", "dispersion-column", "gel-bead", "settler", "stirred-tank"),
                units.stream()
                        .map(NewPart::reactor)
                        .filter(id -> Leaven.ENGINE
                                .catalog()
                                .reactor(id, Place.of(id))
                                .bundle()
                                .startsWith("org.leaven.reactor"))
                        .collect(Collectors.toSet()));
        for (NewPart kind : units) {
            ModelFile file = ModelFile.parse(
                    "plant",
                    """
                    <design format="2" name="Plant">
                      <influent name="inlet" flow="1 L/h"><ingredient species="sugar" concentration="1 g/L"/></influent>
                      <effluent name="outlet"/>
                      <stream from="inlet" to="new"/>
                      %s
                      <organism name="microbe" activity="1">
                        <species name="cells" unit="g/L" role="biomass"/>
                        <species name="sugar" unit="g/L" waterDiffusivity="7e-10 m2/s"/>
                        <process name="growth" role="growth" rate="0.1 [L/g/h] * sugar * cells">
                          <coefficient species="cells" value="1"/><coefficient species="sugar" value="-2"/>
                        </process>
                      </organism>
                      <operation duration="1 h"><concentration species="cells" initial="0.1 g/L"/></operation>
                    </design>
                    """.formatted(
                                    kind.reactor().equals("settler")
                                            ? "<stream from=\"new.overflow\" to=\"outlet\"/><stream from=\"new.underflow\" to=\"outlet\" share=\"0.5\"/>"
                                            : "<stream from=\"new\" to=\"outlet\"/>"),
                    Leaven.ENGINE.catalog());
            Node unit = kind.create((Design) file.root());
            unit.setName("new");
            ((Design) file.root()).getNodes().add(unit);
            Snapshot plant = Snapshot.of(ModelFile.parse(kind.reactor(), file.text(), Leaven.ENGINE.catalog()));
            assertEquals(
                    1e-3 / 3600,
                    Leaven.ENGINE.run(plant, 11, Progress.NONE).metric("final.outlet.flow"),
                    1e-15,
                    kind.label());
        }
    }

    @Test
    void makingAPlantSwapsTheFirstPageAndIsUndone() {
        open("monod-chemostat");
        Robot.click(Leaven.shell(), "Make a Plant");
        Robot.await("the flowsheet", () -> editor.pageTitle().equals("Flowsheet"));
        Robot.settle(editor);
        // At rest, S = Ks D / (muMax - D).
        Snapshot plant = editor.runner().current().orElseThrow().design();
        double rate = 0.25 / 3600;
        assertEquals(
                plant.settings().get("Ks").si()
                        * rate
                        / (plant.settings().get("muMax").si() - rate),
                editor.runner().current().orElseThrow().result().metric("final.effluent.glucose"),
                1e-5);
        editor.document().undo();
        Robot.settle(editor);
        assertEquals("Reactor", editor.pageTitle());
        assertEquals(Robot.example("monod-chemostat"), editor.document().text());
    }

    @Test
    void transfersAreDrawnAndAFailedRunSaysWhy() {
        open("seed-train");
        assertTrue(texts().contains("toSeed"), texts().toString());
        editor.document()
                .typeSource("test", Robot.example("seed-train").replace("to=\"seed\"", "to=\"seed\" volume=\"3 [L]\""));
        Robot.settle(editor);
        assertTrue(Robot.find(
                        canvas().getParent(),
                        Label.class,
                        label -> label.getText().contains("holds only 2 L"))
                .isVisible());
    }

    @Test
    void namingAStreamInItsFormRenamesWhatReadsIt() {
        open("scale-down");
        editor.document()
                .typeSource(
                        "test",
                        Robot.example("scale-down")
                                .replace("</operation>", "<output name='twice' formula='2 * loop_tank'/></operation>"));
        Robot.settle(editor);
        editor.reveal("/stream[1]@name");
        Text name = Robot.input(Text.class, "/stream[1]@name");
        Robot.type(name, "onward");
        name.notifyListeners(SWT.DefaultSelection, new Event());
        Robot.settle(editor);
        assertTrue(
                editor.document().text().contains("2 * onward"),
                editor.document().text());
    }
}
