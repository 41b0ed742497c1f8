package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.engine.symbolic.ConstantFolding;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Name;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * Gives users' formulas the values of their names, and marks where they switch or turn sharply, so that a run can find
 * those places. Formulas of one binding share their common parts.
 */
final class FormulaBinding {

    private final EquationBuilder builder;
    private final Function<Symbol, Value> values;
    private final Function<Symbol, Optional<SpeciesSpec>> species;
    private final IdentityHashMap<Expr, Expr> done = new IdentityHashMap<>();
    private final DecimalBinding decimals;

    /** @param species the one that a symbol stands for, if any */
    FormulaBinding(
            EquationBuilder builder, Function<Symbol, Value> values, Function<Symbol, Optional<SpeciesSpec>> species) {
        this.builder = builder;
        this.values = values;
        this.species = species;
        decimals = new DecimalBinding(
                builder.design, this::hasUnit, written -> Objects.requireNonNull(done.get(written)), this::call);
    }

    /** A definition that is read by its name may be a ratio of values with units. */
    private boolean hasUnit(Symbol symbol) {
        return !values.apply(symbol).dimension().equals(Dimension.NONE)
                || symbol instanceof Name
                        && species.apply(symbol).isEmpty()
                        && builder.names.parameterKey(symbol.name()).isEmpty();
    }

    /** As {@link #bind}, for a formula of the operation. */
    Expr bindInDecimals(Formula formula) {
        return decimals.formula(formula.expression(), bind(formula));
    }

    Expr bind(Formula formula) {
        return formula.expression()
                .<Expr>fold(
                        (node, arguments) -> switch (node) {
                            case Constant constant -> constant.value() == 0 ? Constant.ZERO : constant;
                            case Symbol symbol -> values.apply(symbol).expression();
                            case Call call ->
                                Switches.isComparison(call)
                                        ? comparison(call, decimals.arguments(call, arguments), formula)
                                        : call(call, decimals.arguments(call, arguments));
                        },
                        done);
    }

    /** What a part of a formula has become, if it has been bound. */
    Optional<Expr> find(Expr written) {
        return Optional.ofNullable(done.get(written));
    }

    private Expr call(Call written, List<Expr> arguments) {
        Expr bound = ConstantFolding.call(written.operator(), withRealRoot(written, arguments));
        boolean kink = written.operator() == Operator.MIN || written.operator() == Operator.MAX;
        if (bound instanceof Call call && call.operator() == written.operator()) {
            Switches.turningPoint(call)
                    .filter(gap -> kink || canChangeSign(written))
                    .ifPresent(gap -> {
                        builder.switches.addTurningPoint(gap);
                        // A pulse that sets in at a kink and then dies away has its bulk about here.
                        if (call.operator() == Operator.EXP) {
                            builder.switches.addTurningPoint(Algebra.add(gap, Constant.ONE));
                        }
                    });
        }
        return bound;
    }

    /** Formulas read a signed species with its sign. If it cannot be negative, a root of it must outlast the integrator's error. */
    private List<Expr> withRealRoot(Call written, List<Expr> arguments) {
        boolean root = written.operator() == Operator.SQRT
                || written.operator() == Operator.POWER
                        && !(written.argument(1) instanceof Constant exponent
                                && exponent.value() == Math.rint(exponent.value()));
        if (!root
                || !builder.design.isNetwork()
                || ConstantFolding.isConstant(arguments.getFirst())
                || builder.analysis.signs.canBeNegative(written.argument(0))) {
            return arguments;
        }
        List<Expr> guarded = new ArrayList<>(arguments);
        guarded.set(0, Algebra.call(Operator.MAX, arguments.getFirst(), Constant.ZERO));
        return guarded;
    }

    /** In {@code S > 0} and {@code S <= 0}, a concentration that the run cannot tell from zero is zero. */
    private Expr comparison(Call written, List<Expr> arguments, Formula formula) {
        List<Expr> sides = new ArrayList<>(arguments);
        int amount = written.operator() == Operator.LESS ? 1 : 0;
        Expr other = sides.get(1 - amount);
        if (ConstantFolding.isConstant(other)
                && ConstantDependencies.sign(other, 0) == 0
                && !canChangeSign(written.argument(amount))) {
            sides.set(amount, lessZeroLevels(written.argument(amount), sides.get(amount)));
        }
        if (!(ConstantFolding.call(written.operator(), sides) instanceof Call call)) {
            return ConstantFolding.call(written.operator(), sides);
        } else if (call.symbols().stream().allMatch(symbol -> ((Slot) symbol).cells() == 1)) {
            return new Slot.Comparison(call, formula.text());
        }
        builder.switches.addTurningPoint(Switches.gap(call));
        return call;
    }

    private Expr lessZeroLevels(Expr written, Expr bound) {
        if (written.symbols().stream().allMatch(symbol -> species.apply(symbol).isEmpty())) {
            return bound;
        }
        Function<Symbol, Expr> lowered = symbol -> {
            Value value = values.apply(symbol);
            Value less = species.apply(symbol)
                    .map(one -> value.minus(builder.speciesScales.zeroLevel(one, value)))
                    .map(rest -> written == symbol ? rest : Value.apply(Operator.MAX, rest, Value.ZERO))
                    .orElse(value);
            return less.expression();
        };
        return ConstantFolding.substitute(written, lowered, new IdentityHashMap<>());
    }

    private boolean canChangeSign(Expr written) {
        return written.<Boolean>fold((node, parts) -> switch (node) {
            case Constant constant -> false;
            case Symbol symbol ->
                species.apply(symbol).filter(SpeciesSpec::isSigned).isPresent();
            case Call call ->
                switch (call.operator()) {
                    case SUBTRACT, LN, LOG10, SIN, COS, TAN -> true;
                    case ADD ->
                        parts.contains(true) || call.arguments().stream().anyMatch(FormulaBinding::isNegated);
                    default -> parts.contains(true);
                };
        });
    }

    private static boolean isNegated(Expr term) {
        return term.<Boolean>fold((node, parts) -> node instanceof Call call
                ? call.operator() == Operator.NEGATE || parts.contains(true)
                : node instanceof Constant constant && constant.value() < 0);
    }
}
