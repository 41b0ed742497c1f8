package org.leaven.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.leaven.engine.Catalog;
import org.leaven.engine.compile.EquationSystem;
import org.leaven.engine.compile.KernelCache;
import org.leaven.engine.equations.TextCache;
import org.leaven.engine.plant.PlantEquations;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.formula.Nulls;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.numerics.Integrator;

/**
 * Prepares runs, so that a study parses, states and compiles as little as it can. It keeps the latest systems of equations,
 * for designs that differ from theirs in free settings alone. Which settings to leave free is learnt: those in which a
 * design differs from the last one of its kind. Safe for threads.
 */
public final class RunFactory {
    /** Enough for the experiments of a fit, or the designs of a comparison. */
    private static final int KEPT = 16;

    /** Beyond this many states, stating the equations is nothing beside solving them. */
    private static final int LARGEST = 2000;

    private final TextCache texts = new TextCache();
    private final KernelCache kernels = new KernelCache();
    private volatile List<EquationSystem> latest = List.of();

    /** @throws ProblemException if the reactor or the operation refuses the design */
    public Run prepare(Snapshot design, ReactorSolver reactor, Integrator integrator) {
        return new Run(start(
                design, dependencies -> new EquationSystem(design, reactor, integrator, texts, kernels, dependencies)));
    }

    /** With the installed reactor and integrator that the design names. */
    public Run prepare(Catalog catalog, Snapshot design) {
        return prepare(design, reactor(catalog, design), integrator(catalog, design));
    }

    public static ReactorSolver reactor(Catalog catalog, Snapshot design) {
        return design.isPlant()
                ? new PlantEquations(catalog)
                : catalog.reactor(design.reactor(), design.reactorPlace()).solver();
    }

    public static Integrator integrator(Catalog catalog, Snapshot design) {
        Setting choice = design.settings().get("solver.integrator");
        return catalog.integrator(Objects.requireNonNull(choice.text()), choice.place())
                .create();
    }

    /** Starts a run of the design, from equations that fit it or else from new ones. */
    private RunState start(Snapshot design, Function<ConstantDependencies, EquationSystem> state) {
        Set<String> free = new LinkedHashSet<>();
        boolean first = true;
        for (EquationSystem known : latest) {
            Settings settings = known.builder.design.settings();
            List<Setting> changes = isOfOneKind(known.builder.design, design)
                    ? Nulls.of(design.settings().replacing(settings))
                    : null;
            if (changes != null) {
                changes.removeIf(setting -> isSame(settings.get(setting.key()), setting));
                double[][] derived =
                        allFree(known, changes) ? known.builder.dependencies.replay(design.settings()) : null;
                if (derived != null) {
                    return new RunState(known, derived);
                } else if (first) {
                    changes.forEach(setting -> free.add(setting.key()));
                    free.addAll(known.builder.dependencies.keys);
                    first = false;
                }
            }
        }
        EquationSystem made = state.apply(new ConstantDependencies(
                List.copyOf(free).subList(0, Math.min(free.size(), ConstantDependencies.MOST_FREE))));
        if (made.states() <= LARGEST) {
            keep(made);
        }
        return new RunState(made, made.builder.dependencies.original());
    }

    private synchronized void keep(EquationSystem made) {
        List<EquationSystem> all = new ArrayList<>(latest.subList(0, Math.min(latest.size(), KEPT - 1)));
        all.addFirst(made);
        latest = all;
    }

    /** Whether two designs agree in all but their settings. */
    private static boolean isOfOneKind(Snapshot a, Snapshot b) {
        return a.organisms() == b.organisms()
                && a.species() == b.species()
                && a.events() == b.events()
                && a.operation() == b.operation()
                && a.series() == b.series()
                && a.measurements() == b.measurements()
                && a.reactorPlace() == b.reactorPlace()
                && a.reactor().equals(b.reactor())
                && a.drives().equals(b.drives());
    }

    private static boolean isSame(Setting a, Setting b) {
        return Double.compare(a.si(), b.si()) == 0 && Objects.equals(a.text(), b.text()) && isAlike(a, b);
    }

    private static boolean allFree(EquationSystem known, List<Setting> changes) {
        for (Setting setting : changes) {
            if (!known.builder.dependencies.isFree(setting.key())
                    || !isAlike(known.builder.design.settings().get(setting.key()), setting)) {
                return false;
            }
        }
        return true;
    }

    /** Whether two settings agree in all that a system of equations uses beside their values. */
    private static boolean isAlike(Setting a, Setting b) {
        return a.overridden() == b.overridden()
                && a.isSet() == b.isSet()
                && (a.quantity() == null
                        ? b.quantity() == null
                        : b.quantity() != null
                                && a.unit().symbol().equals(b.unit().symbol()));
    }
}
