package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.ConstantFolding;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * Schedules that are formulas. A reactor reads a setting before it has declared the series that the setting's formula may
 * name, so such a formula is bound late, once the reactor is done. The reactor may by then have used its value at the
 * start, for a mesh or an initial state. So the equations are stated again, until those values are the right ones.
 */
public final class FormulaSchedules {
    /** The lag with which a rate follows a mean over cells, as a share of the duration. */
    private static final double LAG = 1e-9;

    private final EquationBuilder builder;

    /** By key, the values at the start of the settings that are known to be bound late. */
    private final Map<String, Double> starts;

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> late = new LinkedHashMap<>();
    private final Set<String> misread = new HashSet<>();
    private int finished;

    /** @param read what each name was taken for; empty if the formula is bound late */
    private record Entry(Drive.Rule rule, Value value, Map<String, Value> read, boolean isLate) {}

    FormulaSchedules(EquationBuilder builder, Map<String, Double> starts) {
        this.builder = builder;
        this.starts = starts;
    }

    /** The value of a setting that follows a formula. */
    Value add(Setting setting, Drive.Rule rule) {
        Dimension dimension = setting.measure().unit().dimension();
        DesignNames names = builder.names;
        boolean early = !starts.containsKey(rule.target())
                && rule.formula().expression().symbols().stream().allMatch(symbol -> names.isKnownEarly(symbol.name()));
        Map<String, Value> read = new HashMap<>();
        Value value;
        if (early) {
            value = names.bind(rule.formula(), dimension, name -> {
                read.put(name, names.early(name, rule.target()));
                return Objects.requireNonNull(read.get(name));
            });
        } else {
            double guess = starts.getOrDefault(rule.target(), setting.isSet() ? setting.si() : 1);
            value = new Value(new Slot.Driven(new Slot.Data(guess)), dimension, 1);
        }
        entries.add(new Entry(rule, value, read, !early));
        return value;
    }

    /** Binds the late formulas that have been added since the last call, and checks the early ones. */
    void finish() {
        while (finished < entries.size()) {
            Entry entry = entries.get(finished++);
            String target = entry.rule.target();
            if (entry.isLate) {
                late.put(target, entry);
                Value bound = builder.names.bind(
                        entry.rule.formula(),
                        builder.design.settings().get(target).measure().unit().dimension(),
                        name -> asRate(name, target));
                ((Slot.Driven) entry.value.expression()).definition = bound.expression();
                requireNoCircle(entry, bound.expression(), Collections.newSetFromMap(new IdentityHashMap<>()));
            } else if (!entry.read.entrySet().stream()
                    .allMatch(name -> isStill(name.getKey(), name.getValue(), entry))) {
                misread.add(target);
                late.put(target, entry);
            }
        }
    }

    private boolean isStill(String name, Value early, Entry entry) {
        try {
            Value now = builder.names.value(name, entry.rule.target());
            return builder.names.parameterKey(name).isPresent()
                    || now.expression() == early.expression()
                    || now.isConstant()
                            && early.isConstant()
                            && builder.initially(now)[0] == builder.initially(early)[0];
        } catch (InputException e) {
            throw new ProblemException(entry.rule.formula().place(), e.reason(), e.remedy());
        }
    }

    /** A rate cannot hold a sum over cells, so each becomes a state that follows the sum closely. */
    Value asRate(String name, String target) {
        Value value = builder.names.value(name, target);
        if (value.expression().symbols().stream().noneMatch(Slot.Reduction.class::isInstance)) {
            return value;
        }
        Expr followed = ConstantFolding.substitute(
                value.expression(),
                symbol -> symbol instanceof Slot.Reduction sum ? follower(name, sum) : symbol,
                new IdentityHashMap<>());
        return new Value(followed, value.dimension(), 1);
    }

    private Expr follower(String name, Slot.Reduction sum) {
        Value parts = Values.of(sum.parts().getFirst());
        if (sum.function() != Slot.Reduction.SUM
                || parts.expression().symbols().stream().anyMatch(Slot.Reduction.class::isInstance)) {
            throw new InputException(
                    "A schedule cannot read '" + name + "', which is worked out over many cells and is no plain mean.",
                    "Read a mean, or let an event read it and change the parameter.");
        }
        double start = builder.initially(parts.sum())[0];
        Optional<SpeciesSpec> species = builder.declared.speciesOf(name);
        double typical = species.map(builder.kinetics::typical).orElse(start != 0 ? Math.abs(start) : 1);
        FieldCells follower = builder.state("mean of " + name, Value.of(parts.dimension(), start), typical);
        Value lag = Value.of(Dimension.TIME, LAG * builder.duration());
        follower.react(parts.over(lag));
        follower.react(follower.value().negated().over(lag));
        return follower.value().expression();
    }

    private static void requireNoCircle(Entry entry, Expr expression, Set<Symbol> seen) {
        for (Symbol symbol : expression.symbols()) {
            if (symbol == entry.value.expression()) {
                throw dependsOnItself(entry);
            } else if (seen.add(symbol)) {
                ((Slot) symbol).inner().forEach(inner -> requireNoCircle(entry, inner, seen));
            }
        }
    }

    private static ProblemException dependsOnItself(Entry entry) {
        return new ProblemException(
                entry.rule.formula().place(),
                "'" + entry.rule.target() + "' depends on itself, through "
                        + Spelling.quote(entry.rule.formula().text()) + ".",
                "Break the circle, or use a controller, whose sensor has a lag.");
    }

    /**
     * The values at the start with which to state the equations again; empty if they stand.
     *
     * @param last whether to refuse the design rather than ask for that
     */
    public Optional<Map<String, Double>> restart(boolean last) {
        Map<String, Double> found = new HashMap<>();
        boolean stands = misread.isEmpty();
        for (Entry entry : late.values()) {
            Expr expression = entry.value.expression();
            Expr formula = entry.isLate ? ((Slot.Driven) expression).definition : expression;
            double start = builder.initially(new Value(formula, entry.value.dimension(), 1))[0];
            double used = builder.initially(entry.value)[0];
            found.put(entry.rule.target(), start);
            if (Double.compare(start, used) != 0 && !(Math.abs(start - used) <= 1e-12 * Math.abs(start))) {
                stands = false;
                if (last) {
                    throw new ProblemException(
                            entry.rule.formula().place(),
                            "'" + entry.rule.target()
                                    + "' sets an initial value that its own formula reads, so it has no value at the start.",
                            "Give the species in the formula their initial concentrations.");
                }
            }
        }
        return stands ? Optional.empty() : Optional.of(found);
    }

    /** Whether some setting's value at the start is still a guess. */
    boolean hasLate() {
        return entries.stream().anyMatch(entry -> entry.isLate && !starts.containsKey(entry.rule.target()));
    }
}
