package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.leaven.formula.Nulls;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;
import org.leaven.model.snapshot.Snapshot;

/**
 * The latest statements, for designs that differ from theirs in free settings alone. Which settings to leave free is
 * learnt: those in which a design differs from the last one of its kind.
 */
final class Statements {
    /** Enough for the experiments of a fit, or the contenders of a comparison. */
    private static final int KEPT = 16;

    /** Beyond this many states, stating the equations is nothing beside solving them. */
    private static final int LARGEST = 2000;

    private volatile List<Statement> latest = List.of();

    /** Starts a run of the design, from a statement that fits it or else from a new one. */
    RunState start(Snapshot design, Function<Trace, Statement> state) {
        Set<String> free = new LinkedHashSet<>();
        boolean first = true;
        for (Statement known : latest) {
            Settings settings = known.assembly.design.settings();
            List<Setting> changes = isOfOneKind(known.assembly.design, design)
                    ? Nulls.of(design.settings().replacing(settings))
                    : null;
            if (changes != null) {
                changes.removeIf(setting -> isSame(settings.get(setting.key()), setting));
                double[][] traced = allFree(known, changes) ? known.assembly.trace.replay(design.settings()) : null;
                if (traced != null) {
                    return new RunState(known, traced);
                } else if (first) {
                    changes.forEach(setting -> free.add(setting.key()));
                    free.addAll(known.assembly.trace.keys);
                    first = false;
                }
            }
        }
        Statement made = state.apply(new Trace(List.copyOf(free).subList(0, Math.min(free.size(), Trace.MOST_FREE))));
        if (made.states() <= LARGEST) {
            keep(made);
        }
        return new RunState(made, made.assembly.trace.original());
    }

    private synchronized void keep(Statement made) {
        List<Statement> all = new ArrayList<>(latest.subList(0, Math.min(latest.size(), KEPT - 1)));
        all.addFirst(made);
        latest = all;
    }

    /** Whether two designs agree in all but their settings. */
    private static boolean isOfOneKind(Snapshot a, Snapshot b) {
        return a.organisms() == b.organisms()
                && a.species() == b.species()
                && a.events() == b.events()
                && a.measurements() == b.measurements()
                && a.reactorPlace() == b.reactorPlace()
                && a.reactor().equals(b.reactor())
                && a.drives().equals(b.drives());
    }

    private static boolean isSame(Setting a, Setting b) {
        return Double.compare(a.si(), b.si()) == 0 && Objects.equals(a.text(), b.text()) && isAlike(a, b);
    }

    private static boolean allFree(Statement known, List<Setting> changes) {
        for (Setting setting : changes) {
            if (!known.assembly.trace.isFree(setting.key())
                    || !isAlike(known.assembly.design.settings().get(setting.key()), setting)) {
                return false;
            }
        }
        return true;
    }

    /** Whether two settings agree in all that a statement uses beside their values. */
    private static boolean isAlike(Setting a, Setting b) {
        return a.overridden() == b.overridden()
                && a.isSet() == b.isSet()
                && (a.quantity() == null
                        ? b.quantity() == null
                        : b.quantity() != null
                                && a.unit().symbol().equals(b.unit().symbol()));
    }
}
