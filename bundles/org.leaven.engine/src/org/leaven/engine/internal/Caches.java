package org.leaven.engine.internal;

import java.nio.IntBuffer;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.formula.Expr;
import org.leaven.formula.compile.Cache;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.temperature.TemperatureAnalysis;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.numerics.Integrator;

/** What runs can share, so that a study parses, states and compiles as little as it can. Safe for threads. */
public final class Caches {
    /** The room for shapes, in words. Each also takes a fixed share, for its code. */
    private static final int ROOM = 2_000_000;

    private static final int SHARE = 2000;

    private final Cache<String, Expr> formulas = new Cache<>(2000);
    private final Cache<String, Unit> units = new Cache<>(2000);
    private final Cache<IntBuffer, Kernel> sums = new Cache<>(ROOM, shape -> SHARE + shape.capacity());
    private final Cache<IntBuffer, SystemKernels> systems = new Cache<>(ROOM, shape -> SHARE + shape.capacity());
    private final Statements statements = new Statements();

    /** @throws ProblemException if the reactor or the operation refuses the design */
    public Run prepare(Snapshot design, ReactorSolver reactor, Integrator integrator) {
        return new Run(statements.start(design, trace -> new Statement(design, reactor, integrator, this, trace)));
    }

    Expr formula(String text) {
        return formulas.get(text, TemperatureAnalysis::parseAlone);
    }

    Unit unit(String text) {
        return units.get(text, Unit::parse);
    }

    Kernel sums(Layout layout, int size) {
        return sums.get(
                layout.shape,
                shape -> new Sums().add(Layout.OUT, size, layout.placed()).compile());
    }

    SystemKernels system(Layout layout, int size) {
        return systems.get(layout.shape, shape -> SystemKernels.compile(layout, size));
    }
}
