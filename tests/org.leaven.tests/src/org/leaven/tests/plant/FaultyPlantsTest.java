package org.leaven.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.edited;
import static org.leaven.tests.Designs.parse;
import static org.leaven.tests.Designs.text;
import static org.leaven.tests.Designs.warns;
import static org.leaven.tests.plant.Plants.ENDS;
import static org.leaven.tests.plant.Plants.plant;
import static org.leaven.tests.plant.Plants.refusal;
import static org.leaven.tests.plant.Plants.stream;
import static org.leaven.tests.plant.Plants.tank;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.leaven.engine.Result;
import org.leaven.model.Design;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;

class FaultyPlantsTest {
    private static final String FED = ENDS + tank("a", 2) + stream("in", "a", "name='feed' flow='1 L/h'");
    private static final String FIXED = FED.replace("volume=", "mode='continuous' volume=");

    @Test
    void anOpenPortIsNamed() {
        assertContains(refusal(FED, ""), "test.leaven:2", "The inlet of 'out' is open", "Lead a stream to it");
        assertContains(
                refusal(FIXED.replace("<effluent name='out'/>", ""), ""),
                "The outlet of 'a' is open",
                "Lead a stream from it");
        assertContains(refusal(FED + tank("b", 1) + stream("b", "out"), ""), "The inlet of 'b' is open");
        assertContains(refusal(FED + tank("b", 1) + stream("a", "out"), ""), "of 'b' are open");
        assertContains(
                refusal(FED + "<separator name='f'/>" + stream("a", "f") + stream("f.clear", "out"), ""),
                "The outlet 'f.concentrate' is open");
    }

    @Test
    void anUnknownUnitOrOutletGetsTheNearest() {
        assertContains(refusal(FED + stream("a", "outt"), ""), "no unit or other part 'outt'", "Did you mean 'out'?");
        assertContains(
                refusal(FED + "<separator name='f'/>" + stream("a", "f") + stream("f", "out"), ""),
                "several outlets",
                "f.clear, f.concentrate");
        assertContains(
                refusal(FED + stream("a", "out"), "<event name='e' at='1 h'><transfer from='a' to='b'/></event>"),
                "no unit 'b'");
        assertContains(
                refusal(FED + stream("a", "out"), "<output name='o' formula='2 * s'/>"),
                "'s' needs the name of a part",
                "a.s");
    }

    @Test
    void contradictoryFlowsAreShown() {
        assertContains(
                refusal(FIXED + stream("a", "out", "flow='2 L/h'"), ""),
                "at 'a' contradict",
                "1 L/h comes in, and 2 L/h goes out",
                "without a flow");
        assertContains(
                refusal(
                        FED + stream("a", "out", "name='u' share='30 %'") + stream("a", "out", "name='v' share='60 %'"),
                        ""),
                "The share of the stream 'v'",
                "100 %");
        assertContains(
                refusal(
                        FIXED + stream("a", "out", "flow='1 L/h'"),
                        "<schedule target='feed'><point time='5 h' value='2 L/h'/></schedule>"),
                "t = 5 h",
                "at 'a' contradict",
                "(line 2)");
    }

    @Test
    void aFlowThatIsNotDeterminedIsNamed() {
        assertContains(
                refusal(ENDS + tank("a", 2) + stream("in", "a") + stream("a", "out"), ""),
                "from in to a is not determined",
                "Give it a flow");
        assertContains(
                refusal(FED + tank("b", 1) + stream("a", "b") + stream("b", "a") + stream("b", "out"), ""),
                "not determined",
                "all but one of the streams out of 'b'");
        assertContains(
                refusal(tank("a", 1) + tank("b", 1) + stream("a", "b") + stream("b", "a"), ""),
                "not determined",
                "Give one stream of the loop a flow");
        assertContains(
                refusal(FED.replace("volume=", "mode='fed-batch' volume=") + stream("a", "out"), ""),
                "the volume of 'a' varies",
                "Give the stream a flow");
    }

    @Test
    void aFlowThatTurnsNegativeEndsTheRun() {
        String parts = FED + stream("a", "out", "name='rest'") + stream("a", "out", "name='pump' flow='0.5 L/h'");
        assertContains(
                refusal(parts.replace("0.5 L/h", "3 L/h"), ""),
                "'rest' from a to out turns negative, at -2 L/h",
                "Lower those out of 'a'");
        assertContains(
                refusal(parts, "<schedule target='pump' formula='0.1 [L/h2] * time'/>"),
                "t = 10 h",
                "'rest' from a to out turns negative (line 3)");
        assertContains(
                refusal(parts, "<schedule target='pump' formula='0.5 [L/h] - 0.1 [L/h2] * time'/>"),
                "t = 5 h",
                "'pump'",
                "max(0");
    }

    @Test
    void aLoopMustHoldLiquid() {
        assertContains(
                refusal(
                        FED + "<mixer name='m'/><splitter name='t'/>" + stream("a", "m") + stream("m", "t")
                                + stream("t", "m", "flow='1 L/h'") + stream("t", "out"),
                        ""),
                "comes back to it at once",
                "through a tank");
    }

    @Test
    void cellsThatAreHeldBackNeedAWayOut() {
        assertContains(
                refusal(
                        FED + "<separator name='f'/>" + stream("a", "f") + stream("f.clear", "out")
                                + stream("f.concentrate", "a", "flow='0 L/h'"),
                        ""),
                "no concentrate flows");
    }

    @Test
    void aReactorsOwnFeedIsRefused() {
        assertContains(
                refusal(FIXED.replace("volume=", "feedRate='1 L/h' volume=") + stream("a", "out"), ""),
                "In 'a'",
                "a flow of its own",
                "with an influent");
    }

    @Test
    void aReactorWithoutLiquidSaysWhyItIsNoUnit() {
        String bed = text("zymotis")
                .replaceFirst("(?s)<reactor.*?(/>|</reactor>)(?=\\s*<organism)", "<unit name='bed'>$0</unit>")
                .replaceFirst("(?s)</operation>.*", "</operation></design>");
        assertContains(
                assertThrows(ProblemException.class, () -> ENGINE.check(parse(bed)))
                        .getMessage(),
                "In 'bed'",
                "has no liquid",
                "cannot be a unit");
    }

    @Test
    void aPlantWhoseBundleIsMissingIsSavedWhole() {
        String text = edited("bsm1", "type=\"settler\"", "type=\"clarifier\"");
        ModelFile file = ModelFile.parse("test.leaven", text, ENGINE.catalog());
        assertEquals(
                1,
                assertThrows(ProblemException.class, () -> Snapshot.of(file))
                        .problems()
                        .size());
        ((Design) file.root()).setName("Renamed");
        String saved = file.text()
                .replace("\"clarifier\"", "\"settler\"")
                .replace("Renamed", "Activated sludge benchmark (BSM1)");
        assertTrue(EcoreUtil.equals(
                ModelFile.parse("", text("bsm1"), ENGINE.catalog()).root(),
                ModelFile.parse("", saved, ENGINE.catalog()).root()));
    }

    @Test
    void whatHasNoEffectIsSaid() {
        Result result = ENGINE.run(
                plant(FED + stream("a", "out"), "<concentration species='s' feed='3 g/L'/>", "a.temperature=20 degC"));
        assertTrue(
                warns(result, "an influent brings the feed") && warns(result, "'a.temperature' has no effect"),
                result.warnings()::toString);
    }
}
