package org.example.probe;

import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;

/** Reactors with the mistakes that authors make. */
public interface Faulty {
    /** Fails while it builds its equations. */
    final class Throwing implements ReactorSolver {
        @Override
        public void build(Equations equations) {
            throw new IllegalStateException("not written yet");
        }
    }

    /** Has a rate that is NaN. */
    final class Undefined implements ReactorSolver {
        @Override
        public void build(Equations equations) {
            Field level = equations.state("level", Value.ONE, 1);
            level.react(equations.with("x", level.value()).formula("sqrt(x - 2) * flow / volume"));
            equations.outputs().series("level", "Level", "", level.value());
        }
    }
}
