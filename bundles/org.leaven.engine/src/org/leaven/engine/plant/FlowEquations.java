package org.leaven.engine.plant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.UnitPorts;
import org.leaven.engine.reactor.Value;
import org.leaven.model.snapshot.ConnectionSpec;

/** Linear equations for the flows of streams, solved by elimination. Their coefficients are values, so a solution may vary in time. */
final class FlowEquations {
    /** A coefficient below this has cancelled. They are all shares, of about 1. */
    private static final double CANCELLED = 1e-9;

    private final EquationBuilder builder;

    /** Each stream that has been solved for, in terms of those that had not been by then. */
    private final SequencedMap<ConnectionSpec, Sum> solved = new LinkedHashMap<>();

    /** A flow, plus some streams' flows times their coefficients. */
    record Sum(Value constant, Map<ConnectionSpec, Value> terms) {}

    FlowEquations(EquationBuilder builder) {
        this.builder = builder;
    }

    void give(ConnectionSpec stream, Value flow) {
        solved.put(stream, new Sum(flow, Map.of()));
    }

    /** Takes in that a sum is zero, and returns whether that tells anything new. It is solved for its first stream that is still open. */
    boolean add(Sum zero) {
        Map<ConnectionSpec, Value> terms = new LinkedHashMap<>(zero.terms);
        Value constant = zero.constant;
        for (Map.Entry<ConnectionSpec, Sum> known : solved.entrySet()) {
            if (terms.remove(known.getKey()) instanceof Value coefficient) {
                constant = constant.plus(coefficient.times(known.getValue().constant));
                known.getValue()
                        .terms
                        .forEach((stream, factor) -> terms.merge(stream, coefficient.times(factor), Value::plus));
            }
        }
        terms.values().removeIf(coefficient -> coefficient.isConstant() && hasCancelled(coefficient));
        Optional<ConnectionSpec> pivot = terms.keySet().stream()
                .filter(stream -> !hasCancelled(terms.get(stream)))
                .findFirst();
        if (pivot.isPresent()) {
            Value factor = Value.ONE.negated().over(terms.remove(pivot.get()));
            terms.replaceAll((stream, coefficient) -> coefficient.times(factor));
            solved.put(pivot.get(), new Sum(constant.times(factor), terms));
        }
        return pivot.isPresent();
    }

    private boolean hasCancelled(Value coefficient) {
        return Math.abs(builder.initially(coefficient)[0]) < CANCELLED;
    }

    /** The flows that the equations determine. */
    Map<ConnectionSpec, Value> solution() {
        Map<ConnectionSpec, Value> flows = new HashMap<>();
        solved.reversed().forEach((stream, sum) -> {
            if (flows.keySet().containsAll(sum.terms.keySet())) {
                Value flow = sum.terms.entrySet().stream()
                        .map(term -> term.getValue().times(flows.get(term.getKey())))
                        .reduce(sum.constant, Value::plus);
                flows.put(stream, new Value(flow.expression(), UnitPorts.NO_FLOW.dimension(), 1));
            }
        });
        return flows;
    }
}
