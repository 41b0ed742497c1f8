package org.leaven.tests.model;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Small designs around one formula of temperature. */
final class TemperatureDesigns {
    private TemperatureDesigns() {}

    /**
     * A first-order decay at 35 degC whose rate constant is a formula, per hour.
     *
     * @param names such as {@code z=10 degC; theta:=1.07^z}, for a parameter and a definition
     */
    static String xml(String factor, String names, String operation) {
        String declared = Arrays.stream(names.split(";"))
                .filter(one -> !one.isBlank())
                .map(one -> one.contains(":=")
                        ? "<definition name='%s' formula='%s'/>"
                                .formatted((Object[]) one.strip().split(":="))
                        : "<parameter name='%s' value='%s'/>"
                                .formatted((Object[]) one.strip().split("=", 2)))
                .collect(Collectors.joining("\n"));
        return """
                <design format='1' name='Test'><reactor type='stirred-tank' volume='1 L'/>
                <organism name='m'><species name='S' unit='g/L'/>
                <process name='decay' rate='(%s) * 1 [1/h] * S'><coefficient species='S' value='-1'/></process>
                %s</organism>
                <operation duration='1 h' temperature='35 degC'><concentration species='S' initial='1 g/L'/>%s</operation>
                </design>""".formatted(factor.replace("<", "&lt;"), declared, operation);
    }

    static Snapshot design(String factor, String names, String operation, String... overrides) {
        return Designs.parse(xml(factor, names, operation), overrides);
    }

    /** The formula inside the rate. */
    static double factor(Snapshot design) {
        return value(design.organisms().getFirst().processes().getFirst().rate(), design) * Designs.HOUR;
    }

    /** A formula after two hours, with S at 1 g/L and each series of the reactor at 40 degC. */
    static double value(Formula formula, Snapshot design) {
        return formula.expression().evaluate(symbol -> switch (symbol.name()) {
            case "time" -> 2 * Designs.HOUR;
            case "S" -> 1;
            default ->
                design.settings().knows(symbol.name())
                        ? design.settings().get(symbol.name()).si()
                        : 313.15;
        });
    }
}
