package org.leaven.tests.plant;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.design;

import org.leaven.engine.RunException;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;

/** Small plants with closed-form answers. In them s decays at k = 1/h into p, and the cells x neither grow nor die. */
final class Plants {
    /** An influent with 10 g/L of s and 1 g/L of x, and an effluent. */
    static final String ENDS = """
        <influent name='in'><ingredient species='s' concentration='10 g/L'/><ingredient species='x' concentration='1 g/L'/></influent>
        <effluent name='out'/>""";

    private Plants() {}

    /** @param operation the elements in it; it lasts 100 h */
    static Snapshot plant(String parts, String operation, String... overrides) {
        return design(parts + """
            <organism name='cells'><species name='x' unit='g/L' role='biomass'/><species name='s' unit='g/L'/><species name='p' unit='g/L' role='product'/>
              <parameter name='k' value='1 1/h'/>
              <process name='decay' rate='k * s'><coefficient species='s' value='-1'/><coefficient species='p' value='1'/></process>
            </organism><operation duration='100 h'>""" + operation + "</operation>", overrides);
    }

    static String tank(String name, double litres, String... contents) {
        return "<unit name='" + name + "'><reactor type='stirred-tank' volume='" + litres + " L'/>"
                + String.join("", contents) + "</unit>";
    }

    static String stream(String from, String to, String... attributes) {
        return "<stream from='" + from + "' to='" + to + "' " + String.join(" ", attributes) + "/>\n";
    }

    /** The message with which a plant is refused, or its run ends. */
    static String refusal(String parts, String operation) {
        RuntimeException failure = assertThrows(RuntimeException.class, () -> ENGINE.run(plant(parts, operation)));
        assertTrue(failure instanceof ProblemException || failure instanceof RunException, failure::toString);
        return failure.getMessage();
    }
}
