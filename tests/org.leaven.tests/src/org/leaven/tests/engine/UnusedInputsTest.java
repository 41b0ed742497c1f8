package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.LibraryEntry;
import org.leaven.engine.Metric;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** What a design gives is used, or the user is told why not. */
class UnusedInputsTest {
    private static final String DECAY = "<parameter name='k' value='1 1/h'/>" + Tanks.process("k * S", "S=-1");

    private static String warnings(Snapshot design) {
        return String.join("\n", Designs.ENGINE.check(design));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "dilutionRate='1 1/h'; ; 'dilutionRate' has no effect; applies when mode is continuous",
                "mode='continuous' dilutionRate='1 1/h' feedRate='1 L/h'; ; 'feedRate' has no effect; dilutionRate takes precedence",
                "kLa='5 1/h'; ; 'kLa' has no effect; a species named oxygen",
                "; <parameter name='spare' value='1'/>; 'spare' has no effect; no rate, schedule or event",
                "; <schedule target='temperature' formula='300 [K] + time * 1 [K/h]'/>; 'temperature' has no effect; activationEnergy",
                "; <event name='e' at='1 h'><change target='temperature' to='temperature + 1 [K]'/></event>; 'temperature' has no effect; nothing depends",
                "; <schedule target='k' formula='time / 1 [h2]' repeat='1 h'/>; 'k.repeat' has no effect; the schedule has points",
                "; <event name='e' at='9 h' stop='true'/>; 'e' does not come; 2 h",
                "; <schedule target='k'><point time='3 h' value='0 1/h'/></schedule>; schedule of 'k' does not begin; 2 h",
                "mode='fed-batch' feedRate='1 L/h'; <schedule target='feedRate' formula='volume / 1 [h]'/>; 'feedRate' follows its schedule; 1 L/h is not used"
            })
    void anInputInTheFileThatChangesNothingIsNamedWithItsReason(
            String reactor, String operation, String what, String why) {
        Snapshot design = Tanks.tank(Objects.toString(reactor, ""), "S=1", DECAY, 2, Objects.toString(operation, ""));
        assertContains(warnings(design), what, why);
        assertEquals(1, Designs.ENGINE.unusedInputs(design).size());
    }

    @Test
    void aMeasuredKlaIsSetAsideWhereItIsPredicted() {
        assertContains(warnings(Designs.example("putida-stirred", "kLa=42.1 1/h")), "'kLa' has no effect", "predicted");
    }

    @Test
    void aCounterIsNoUnusedParameter() {
        String counter =
                "<parameter name='n' value='0'/><event name='e' every='1 h'><change target='n' to='n + 1'/></event>";
        assertEquals("", warnings(Tanks.tank("", "S=1", DECAY, 2, counter)));
    }

    @Test
    void aFeedWithoutAFlowHasNoEffect() {
        assertContains(
                warnings(Designs.example("whey-airlift", "feedLactose=5 g/L")),
                "'feedLactose' has no effect",
                "no flow");
        assertEquals("", warnings(Designs.example("whey-airlift", "feedLactose=5 g/L", "feedRate=1 L/h")));
    }

    /** The warning and the run must agree: a setting is said to have no effect only if changing it changes nothing. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "whey-airlift",
                "putida-controlled",
                "monod-fed-batch",
                "yeast-carrier",
                "beads-cooling",
                "sludge-plant"
            })
    void noWarningIsFalse(String example) {
        Snapshot design = Designs.example(example, "duration=2 h");
        Map<String, Metric> before = Designs.ENGINE.run(design).metrics();
        int checked = 0;
        for (Setting setting : design.settings().all()) {
            double other = 0.9 * setting.si();
            if (setting.declaration().kind() == Declaration.Kind.QUANTITY
                    && setting.isSet()
                    && setting.measure().range().contains(other)
                    && design.driveOf(setting.key()).isEmpty()) {
                Snapshot changed = design.with(setting.key(), other, Place.of("test"));
                if (warnings(changed).contains("'" + design.settings().shortestId(setting) + "' has no effect")) {
                    Map<String, Metric> after = Designs.ENGINE.run(changed).metrics();
                    before.forEach((id, metric) -> {
                        double value = metric.quantity().si();
                        assertEquals(
                                value, after.get(id).quantity().si(), 1e-4 * Math.abs(value) + 1e-12, setting.key());
                    });
                    checked++;
                }
            }
        }
        assertTrue(checked > 0);
    }

    @Test
    void noExampleHasAnUnusedInput() {
        for (LibraryEntry example : Designs.ENGINE.catalog().library(LibraryEntry.Kind.EXAMPLE)) {
            assertEquals(
                    List.of(),
                    Designs.ENGINE.unusedInputs(Snapshot.of(example.read(Designs.ENGINE.catalog()))),
                    example.id());
        }
    }
}
