package org.leaven.tests.fermentation;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.ENGINE;

import org.junit.jupiter.api.function.Executable;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Small designs, written briefly. */
final class Vessels {
    /** Cells and a solute, with nothing that reacts. */
    static final String INERT = "<species name='X' unit='g/L' role='biomass'/><species name='S' unit='g/L'/>";

    static final String AT_START =
            "<concentration species='X' initial='2 g/L'/><concentration species='S' initial='10 g/L'/>";
    static final String STOCK = "<feed name='stock'><ingredient species='S' concentration='100 g/L'/></feed>";

    private Vessels() {}

    /** A stirred tank of 1 L. */
    static Snapshot tank(String reactor, String organism, String duration, String operation, String... overrides) {
        return Designs.design(
                "<reactor type='stirred-tank' volume='1 L' %s/><organism name='m'>%s</organism><operation duration='%s'>%s</operation>"
                        .formatted(reactor, organism, duration, operation),
                overrides);
    }

    /** A batch of {@link #INERT} liquid, for 4 h. */
    static Result inert(String operation, String... overrides) {
        return ENGINE.run(tank("", INERT, "4 h", AT_START + operation, overrides));
    }

    /** An example with more in its operation. */
    static Snapshot extended(String example, String operation, String... overrides) {
        return Designs.parse(Designs.edited(example, "</operation>", operation + "</operation>"), overrides);
    }

    static String refusal(Executable run) {
        return assertThrows(ProblemException.class, run).getMessage();
    }

    static String failure(Executable run) {
        return assertThrows(RunException.class, run).getMessage();
    }
}
