package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.CellExpression;
import org.leaven.engine.symbolic.IntervalFormula;
import org.leaven.engine.symbolic.Slot;
import org.leaven.engine.symbolic.Solution;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Derivative;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;

/**
 * Finishes the expressions of a design, and lists the places where they switch or turn.
 *
 * <p>A comparison is held in a register, which the run changes at the moment that it finds the comparison to turn. So a
 * step never sees a jump, and cannot stride over a short stretch in which a condition holds. Comparisons of the time
 * alone are found ahead, by {@link TimeSwitches}, and those of states after each step, by {@link StateSwitches}.
 */
public final class Switches {
    public static final int NONE = -1;

    public final List<OfTime> ofTime = new ArrayList<>();
    public final List<OfState> ofState = new ArrayList<>();
    private final StateLayout stateLayout;
    private final List<Expr> turningPoints = new ArrayList<>();
    private final IdentityHashMap<Expr, Part> done = new IdentityHashMap<>();
    private final Set<Expr> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Solution, Solution> solutions = new HashMap<>();
    private boolean holdsStates = true;

    /**
     * A comparison of the time alone, or a floor or a ceiling of it.
     *
     * @param atMoment the same, but reading the earlier switches that it contains from their registers
     * @param strict whether it has the lower of its two values at the very moment of a switch
     * @param register that holds it; {@link #NONE} if it only ends a step
     * @param course for the sign of a slope, the formula whose slope it is
     */
    public record OfTime(
            IntervalFormula holds,
            IntervalFormula atMoment,
            boolean strict,
            int register,
            @Nullable IntervalFormula course) {}

    /**
     * A comparison that holds where its gap is above zero, or also at zero unless it is strict.
     *
     * @param register that holds it; {@link #NONE} if it only ends a step
     * @param owner the number of the condition that it is part of; {@link #NONE} for one in a rate
     * @param reads the numbers of the comparisons that its gap depends on
     * @param states those that its gap depends on, ascending
     */
    public record OfState(
            Expr gap, boolean strict, int register, int owner, String formula, BitSet reads, int[] states) {
        public boolean isInRate() {
            return register != NONE && owner == NONE;
        }

        public boolean holdsAt(double value) {
            return strict ? value > 0 : value >= 0;
        }
    }

    /** What a part of an expression follows, from least to most. */
    private enum Source {
        REGISTERS,
        TIME,
        STATES
    }

    /**
     * A finished part of an expression.
     *
     * @param held with its comparisons in registers
     * @param exact with its comparisons as they were written
     * @param partial whether it has no value for some arguments
     * @param reads the numbers of the held comparisons of states that it depends on
     */
    private record Part(Expr held, Expr exact, Source source, boolean partial, BitSet reads) {
        private static final BitSet NO_READS = new BitSet();

        static Part of(Expr leaf, Source source) {
            return new Part(leaf, leaf, source, false, NO_READS);
        }
    }

    Switches(StateLayout stateLayout) {
        this.stateLayout = stateLayout;
    }

    static boolean isComparison(Call call) {
        return call.operator() == Operator.LESS || call.operator() == Operator.AT_MOST;
    }

    /** The greater side of a comparison that holds, less the other. */
    static Expr gap(Call comparison) {
        return Algebra.subtract(comparison.argument(1), comparison.argument(0));
    }

    /** What passes zero where a call has a kink, or where a pulse or a smooth step made with it has its middle. */
    static Optional<Expr> turningPoint(Call call) {
        Expr first = call.argument(0);
        return switch (call.operator()) {
            case MIN, MAX -> Optional.of(Algebra.subtract(first, call.argument(1)));
            case ABS, TANH, EXP, POWER -> Optional.of(first);
            case MULTIPLY -> first == call.argument(1) ? Optional.of(first) : Optional.empty();
            case SIN, COS ->
                Optional.of(Algebra.call(call.operator() == Operator.SIN ? Operator.COS : Operator.SIN, first));

            default -> Optional.empty();
        };
    }

    /**
     * Has a step end where a gap passes zero. Of many cells the first stands for all: cells that pass it in different
     * steps show the integrator what lies between.
     */
    void addTurningPoint(Expr gap) {
        turningPoints.add(gap.substitute(symbol -> ((Slot) symbol).at(new int[1])));
    }

    /** Call it after the rates and the conditions. Comparisons of states that only outputs have are left as they are. */
    public void closeRates() {
        holdsStates = false;
        for (Expr gap : turningPoints) {
            Part part = finish(gap);
            if (part.source == Source.STATES) {
                add(gap, true, NONE, NONE, "");
            }
        }
    }

    /**
     * Finishes the terms of the rates. In a sliding mode a rate depends on all that the gap of its switch does, so each
     * gets a term for that gap, which is zero and only makes room in the Jacobian.
     */
    public void hold(List<SumTerm> terms) {
        Lazy<Expr> never = new Lazy<>(() -> stateLayout.register(0));
        for (int i = 0, count = terms.size(); i < count; i++) {
            SumTerm term = terms.get(i);
            terms.set(i, new SumTerm(held(term.expression()), term.targets()));
            finish(term.expression()).reads.stream()
                    .mapToObj(number -> Algebra.call(Operator.IF, never.get(), ofState.get(number).gap, Constant.ZERO))
                    .forEach(room -> terms.add(new SumTerm(room, term.targets())));
        }
    }

    private Expr held(Expr expression) {
        Part part = finish(expression);
        follow(part);
        return part.held;
    }

    public Value held(Value value) {
        return new Value(held(value.expression()), value.dimension(), value.cells());
    }

    /** A condition in terms of registers alone, so that it changes only at a restart. */
    public Expr condition(Expr condition, int owner) {
        Expr plain = condition instanceof Slot.Comparison comparison ? comparison.call() : condition;
        Operator operator = plain instanceof Call call ? call.operator() : Operator.ABS;
        if (plain instanceof Call call
                && (operator == Operator.AND || operator == Operator.OR || operator == Operator.NOT)) {
            return new Call(
                    operator,
                    call.arguments().stream()
                            .map(part -> condition(part, owner))
                            .toList());
        }
        Call comparison = plain instanceof Call call && isComparison(call)
                ? call
                : new Call(Operator.LESS, List.of(Constant.ZERO, new Call(Operator.ABS, List.of(plain))));
        Part part = finish(comparison);
        if (part.source != Source.STATES) {
            return part.held;
        }
        Slot.Register side = stateLayout.register(0);
        add(gap(comparison), comparison.operator() == Operator.LESS, side.index(), owner, "");
        return side;
    }

    private OfState add(Expr gap, boolean strict, int register, int owner, String formula) {
        Expr held = held(gap);
        int[] states = held.symbols().stream()
                .flatMapToInt(
                        symbol -> symbol instanceof Slot.State state ? Arrays.stream(state.index()) : IntStream.empty())
                .distinct()
                .sorted()
                .toArray();
        ofState.add(new OfState(held, strict, register, owner, formula, finish(gap).reads, states));
        return ofState.getLast();
    }

    private Part finish(Expr expression) {
        return expression.<Part>fold(
                (node, parts) -> switch (node) {
                    case Constant constant -> Part.of(node, Source.REGISTERS);
                    case Symbol symbol -> leaf((Slot) symbol);
                    case Call call -> call(call, parts);
                },
                done);
    }

    private Part leaf(Slot slot) {
        return switch (slot) {
            case Slot.Register register -> Part.of(slot, Source.REGISTERS);
            case Slot.Data data -> Part.of(slot, data.cells() == 1 ? Source.REGISTERS : Source.STATES);
            case Slot.State state ->
                Part.of(slot, slot.equals(StateLayout.TIME.expression()) ? Source.TIME : Source.STATES);
            case Slot.Driven driven -> finish(driven.definition);
            case Slot.Comparison comparison -> comparison(comparison);
            case Slot.Reduction reduction -> reduction(reduction);
            case Slot.Solved solved -> solved(solved);
        };
    }

    private Part solved(Slot.Solved solved) {
        Solution held = solutions.get(solved.solution());
        if (held == null) {
            held = solved.solution().of(this::held);
            solutions.put(solved.solution(), held);
        }
        return Part.of(new Slot.Solved(held, solved.number(), solved.chosen()), Source.STATES);
    }

    private Part reduction(Slot.Reduction reduction) {
        List<CellExpression> held = reduction.parts().stream()
                .map(part -> new CellExpression(held(Values.of(part)).expression(), part.dimension(), part.cells()))
                .toList();
        if (held.stream().map(CellExpression::expression).toList().equals(reduction.inner())) {
            return Part.of(reduction, Source.STATES);
        }
        return Part.of(new Slot.Reduction(held, reduction.function()), Source.STATES);
    }

    private Part comparison(Slot.Comparison comparison) {
        Part plain = finish(comparison.call());
        if (plain.source != Source.STATES || !holdsStates) {
            return plain;
        }
        Slot.Register side = stateLayout.register(0);
        Call call = comparison.call();
        BitSet reads =
                (BitSet) add(gap(call), call.operator() == Operator.LESS, side.index(), NONE, comparison.formula())
                        .reads
                        .clone();
        reads.set(ofState.size() - 1);
        return new Part(side, plain.exact, Source.STATES, false, reads);
    }

    private Part call(Call call, List<Part> parts) {
        Operator operator = call.operator();
        Source source = Source.REGISTERS;
        boolean partial = operator == Operator.SQRT
                || operator == Operator.POWER
                || operator == Operator.LN
                || operator == Operator.LOG10;
        boolean same = true;
        BitSet reads = Part.NO_READS;
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            source = part.source.compareTo(source) > 0 ? part.source : source;
            partial |= part.partial;
            if (!part.reads.isEmpty()) {
                reads = (BitSet) reads.clone();
                reads.or(part.reads);
            }
            same &= part.held == call.argument(i);
        }
        Call exact =
                same ? call : new Call(operator, parts.stream().map(Part::exact).toList());
        Call held =
                same ? call : new Call(operator, parts.stream().map(Part::held).toList());
        boolean rounds = operator == Operator.FLOOR || operator == Operator.CEIL;
        if (rounds
                && source == Source.STATES
                && holdsStates
                && exact.symbols().stream().allMatch(symbol -> ((Slot) symbol).cells() == 1)) {
            Part stepped = finish(HeldRounding.of(call, this::unheldFloor));
            return new Part(stepped.held, exact, source, partial, stepped.reads);
        } else if (source == Source.TIME && (isComparison(call) || rounds)) {
            Slot.Register side = stateLayout.register(0);
            ofTime.add(new OfTime(
                    new IntervalFormula(exact),
                    new IntervalFormula(held),
                    operator == Operator.LESS || operator == Operator.CEIL,
                    side.index(),
                    null));
            return new Part(side, exact, source, false, reads);
        } else if (source == Source.TIME && operator != Operator.SIN && operator != Operator.COS) {
            turningPoint(exact).ifPresent(gap -> endStepsAt(gap, null));
        } else if (source == Source.STATES) {
            parts.forEach(this::follow);
        }
        boolean guarded = operator == Operator.IF && partial && held.argument(0) != exact.argument(0);
        return new Part(guarded ? guarded(held, exact.argument(0)) : held, exact, source, partial, reads);
    }

    /** A floor that stays as it is. */
    private Expr unheldFloor(Expr argument) {
        Part part = finish(argument);
        UnaryOperator<Expr> floor = inner -> new Call(Operator.FLOOR, List.of(inner));
        Expr call = floor.apply(argument);
        done.put(
                call, new Part(floor.apply(part.held), floor.apply(part.exact), part.source, part.partial, part.reads));
        return call;
    }

    /** A held branch is taken a little past its switch. If it has no value there, as a root has not, the other is. */
    private static Expr guarded(Call choice, Expr exactCondition) {
        Expr unheld = Algebra.call(Operator.IF, exactCondition, choice.argument(1), choice.argument(2));
        return Algebra.call(Operator.IF, Algebra.call(Operator.AT_MOST, choice, choice), choice, unheld);
    }

    /** Has steps end at the peaks and troughs of a formula of time. In between, the ends of a step see all that it does. */
    private void follow(Part part) {
        if (part.source == Source.TIME && part.exact instanceof Call && followed.add(part.exact)) {
            endStepsAt(
                    new Derivative((Symbol) StateLayout.TIME.expression()).of(part.exact),
                    new IntervalFormula(part.exact));
        }
    }

    private void endStepsAt(Expr gap, @Nullable IntervalFormula course) {
        if (gap.symbols().contains(StateLayout.TIME.expression())) {
            Call negative = new Call(Operator.LESS, List.of(gap, Constant.ZERO));
            IntervalFormula holds = new IntervalFormula(negative);
            ofTime.add(new OfTime(holds, holds, true, NONE, course));
        }
    }
}
