package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.leaven.engine.Result;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Small stirred tanks of 1 L, written briefly. All species are in g/L. */
final class Tanks {
    private Tanks() {}

    /**
     * @param reactor its attributes
     * @param species such as {@code S=1 X=0.1:biomass T=0/5}: each with its initial value, and any role or feed
     */
    static Snapshot tank(String reactor, String species, String organism, double hours, String operation) {
        StringBuilder declared = new StringBuilder();
        StringBuilder given = new StringBuilder();
        for (String one : species.split(" ")) {
            String[] parts = one.split("[=:/]");
            declared.append("<species name='%s' unit='g/L' %s/>"
                    .formatted(
                            parts[0],
                            one.endsWith(":signed")
                                    ? "signed='true'"
                                    : one.contains(":") ? "role='" + parts[2] + "'" : ""));
            given.append("<concentration species='%s' initial='%s g/L' %s/>"
                    .formatted(parts[0], parts[1], one.contains("/") ? "feed='" + parts[2] + " g/L'" : ""));
        }
        return Designs.design(
                "<reactor type='stirred-tank' volume='1 L' %s/><organism name='m'>%s%s</organism><operation duration='%s h'>%s%s</operation>"
                        .formatted(reactor, declared, organism, hours, given, operation));
    }

    static Result batch(String species, String organism, double hours, String operation) {
        return Designs.ENGINE.run(tank("", species, organism, hours, operation));
    }

    /** @param coefficients such as {@code S=-1 P=2} */
    static String process(String rate, String coefficients) {
        return Arrays.stream(coefficients.split(" "))
                .map(one -> "<coefficient species='%s' value='%s'/>".formatted((Object[]) one.split("=")))
                .collect(Collectors.joining("", "<process name='p' rate='" + rate + "'>", "</process>"));
    }

    /** An event that adds 1 g/L to the species n. */
    static String counting(String condition) {
        return "<event name='e' when='" + condition + "'><change target='n' to='n + 1 [g/L]'/></event>";
    }

    static String refusal(Snapshot design) {
        return assertThrows(ProblemException.class, () -> Designs.ENGINE.run(design))
                .getMessage();
    }
}
