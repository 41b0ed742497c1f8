package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.tests.Designs;

class ValidationTest {
    private static List<Problem> problems(String text) {
        return assertThrows(ProblemException.class, () -> Designs.ENGINE.check(Designs.parse(text)))
                .problems();
    }

    private static int lineOf(String text, String piece) {
        return (int) text.substring(0, text.indexOf(piece) + 1).lines().count();
    }

    @Test
    void reportsEveryProblemOnceWithItsLine() {
        String text = Designs.edited(
                "whey-airlift",
                "riserVolume=\"5.89 L\"",
                "riserVolume=\"-1 L\"",
                "topVolume=",
                "topVolme=",
                "5.865 m3/h",
                "5.865 m3",
                "(Ks * biomass + lactose)",
                "(Ks * biomas + lactose)",
                "1.275 g/g/h",
                "1,275 g/g/h",
                "species=\"lactose\" initial",
                "species=\"lactos\" initial");
        assertEquals(
                Stream.of("5.865 m3", "-1 L", "topVolme", "1,275", "biomas +", "\"lactos\"")
                        .map(piece -> lineOf(text, piece))
                        .toList(),
                problems(text).stream().map(problem -> problem.place().line()).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            whey-airlift | stages="16"     | stages="7"               | odd
            whey-airlift | stages="16"     | stages="16.5"            | whole number
            whey-airlift | duration="24 h" | duration="24"            | as in '24 h'
            whey-airlift | value="-gamma"  | value="-lambda"          | wrong dimension
            whey-airlift | + lactose)      | + mu)                    | in terms of itself
            whey-airlift | name="gamma"    | name="Ks"                | taken
            whey-airlift | role="growth"   | role="growt"             | 'growth'
            whey-airlift | <definition     | <definiton               | 'definition'
            whey-airlift | initial="28.5 g/L" | initial="28.5 m"      | such as g/L
            whey-batch   | series="lactose" | series="sugar"          | no series
            whey-batch   | value="8.3 g/L" | value="8.3 h"            | wrong dimension
            beads-load-step | time="70 d"  | time="10 d"              | out of order
            beads-load-step | target="retentionTime" | target="retention" | no parameter
            putida-controlled | 1500 rpm/mM | 1500 rpm                | gain
            putida-controlled | measured="oxygen" | measured="oxygn"  | 'oxygen'
            monod-fed-batch | 0.5 [g/L] >  | 0.5 >                    | brackets
            yeast-carrier | kind="carrier" | kind="gel"               | kind 'carrier'
            """)
    void namesTheLineAndTheCause(String example, String old, String wrong, String words) {
        String text = Designs.edited(example, old, wrong);
        assertTrue(
                problems(text).stream()
                        .anyMatch(problem -> problem.toString().contains(words)
                                && text.lines()
                                        .toList()
                                        .get(problem.place().line() - 1)
                                        .contains(wrong)),
                problems(text)::toString);
    }

    @Test
    void aValueThatFixesTheMeshCannotFollowASchedule() {
        String text = Designs.edited(
                "beads-plant",
                "</operation>",
                "<schedule target='beadRadius'><point time='1 d' value='2 mm'/></schedule></operation>");
        Designs.assertContains(problems(text).toString(), "cannot vary");
    }

    @Test
    void anIdThatTwoOrganismsShareMustBeQualified() {
        String message = assertThrows(ProblemException.class, () -> Designs.example("beads-wastewater", "muMax=1 1/d"))
                .getMessage();
        Designs.assertContains(message, "nitrosomonas.muMax", "nitrobacter.muMax");
        assertEquals(
                1 / Designs.DAY,
                Designs.example("beads-wastewater", "nitrobacter.muMax=1 1/d")
                        .settings()
                        .get("nitrobacter.muMax")
                        .si());
    }

    @Test
    void definitionsThatDoubleAtEachLevelDoNotExplode() {
        String doubling = IntStream.range(0, 80)
                .mapToObj(i -> "<definition name='d" + (i + 1) + "' formula='(d" + i + " + d" + i + ") / 2'/>")
                .collect(Collectors.joining());
        String text = Designs.edited(
                "whey-batch",
                "<definition name=\"mu\"",
                doubling + "<definition name='mu' formula='d80'/><definition name=\"d0\"");
        Designs.assertNear(2.36256, Designs.ENGINE.run(Designs.parse(text)).metric("final.biomass"), 1e-4);
    }

    @Test
    void inputPastTheLimitsIsRefused() {
        Designs.assertContains(
                problems("<design format='1'>" + "<a>".repeat(5000)).toString(), "nested");
        String schedule =
                "<schedule target='dilutionRate' repeat='1 s'><point time='0 s' value='0.1 1/h'/></schedule></operation>";
        Designs.assertContains(
                problems(Designs.edited("monod-chemostat", "</operation>", schedule))
                        .toString(),
                "100000 times");
    }
}
