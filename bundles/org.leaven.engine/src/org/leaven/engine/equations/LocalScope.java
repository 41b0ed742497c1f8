package org.leaven.engine.equations;

import java.util.HashMap;
import java.util.Map;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;

/** Local names for a reactor's formulas, in front of the defined ones and the settings. */
record LocalScope(EquationBuilder builder, Map<String, Value> local) implements Scope {
    @Override
    public Scope with(String name, Value value) {
        Map<String, Value> more = new HashMap<>(local);
        more.put(name, value);
        return new LocalScope(builder, more);
    }

    @Override
    public Value formula(String text) {
        return Values.bind(
                builder.texts.formula(text),
                name -> local.get(name) instanceof Value value
                        ? value
                        : builder.findDefined(name).orElseGet(() -> builder.inputs.value(name)));
    }
}
