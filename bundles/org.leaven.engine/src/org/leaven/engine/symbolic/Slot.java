package org.leaven.engine.symbolic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Arithmetic;
import org.leaven.formula.Call;
import org.leaven.formula.Expr;
import org.leaven.formula.Symbol;

/** A leaf of the equations: where a number comes from. Arrays hold one element for each cell, or one for all. */
public sealed interface Slot extends Symbol {
    /** This leaf for some of its cells. */
    default Slot at(int[] cells) {
        return this;
    }

    default int cells() {
        return 1;
    }

    @Override
    default String name() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** The expressions that this leaf is made of. */
    default List<Expr> inner() {
        return List.of();
    }

    /** Elements of the state vector. */
    record State(int[] index) implements Slot {
        @Override
        public Slot at(int[] cells) {
            return index.length == 1 ? this : new State(select(index, cells));
        }

        @Override
        public int cells() {
            return index.length;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof State that && Arrays.equals(index, that.index);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(index);
        }

        @Override
        public String toString() {
            return name();
        }
    }

    /** Numbers that stay the same. They are data rather than code, so that a new value needs no new kernel. */
    final class Data implements Slot {
        public final double[] values;

        /** How the numbers follow from settings that a study varies; null if they do not. */
        public final ConstantDependencies.@Nullable Link node;

        /** The constants that it was worked out from. */
        private final List<Expr> sources;

        private boolean used;

        /** Whether it follows from a setting of {@link ConstantDependencies#symbolic} equations. */
        boolean isSymbolic;

        private Derivation derivation = Derivation.UNKNOWN;

        public Data(double... values) {
            this(values, null, List.of());
        }

        Data(double[] values, ConstantDependencies.@Nullable Link node, List<Expr> sources) {
            this.values = values;
            this.node = node;
            this.sources = sources;
            for (Expr source : sources) {
                isSymbolic |= source instanceof Data data && data.isSymbolic;
            }
        }

        /** Notes where its numbers come from, right after it is made. */
        public Data from(Derivation known) {
            derivation = known;
            return this;
        }

        public Derivation derivation() {
            return derivation;
        }

        /** Its numbers in a run. */
        public double[] in(RunNumbers run) {
            return node instanceof ConstantDependencies.Link link ? run.derived()[link.number()] : values;
        }

        /** Notes that it has an effect on the run, and so has all that it follows from. */
        public void markUsed() {
            if (!used) {
                used = true;
                for (Expr source : sources) {
                    if (source instanceof Data data) {
                        data.markUsed();
                    }
                }
            }
        }

        public boolean isUsed() {
            return used;
        }

        @Override
        public Slot at(int[] cells) {
            int[] chosen = cells.clone();
            return values.length == 1
                    ? this
                    : ConstantDependencies.derive(List.of(this), all -> {
                                double[] some = new double[chosen.length];
                                Arrays.setAll(some, i -> all[0][chosen[i]]);
                                return some;
                            })
                            .from(new Derivation.Selected(this, chosen));
        }

        @Override
        public int cells() {
            return values.length;
        }

        @Override
        public String toString() {
            return name();
        }
    }

    /** A number that schedules and events overwrite. */
    record Register(int index) implements Slot {}

    /** A setting that varies, or the inlet of a unit. {@link Switches} puts its definition in its place, which may be given after it is used. */
    final class Driven implements Slot {
        /** What it is at time 0. */
        public Expr start;

        public Expr definition;

        public Driven(Expr definition) {
            this.definition = definition;
            start = definition;
        }

        @Override
        public List<Expr> inner() {
            return List.of(definition);
        }

        @Override
        public String toString() {
            return name();
        }
    }

    /** A comparison of scalars in a user's formula, which {@link Switches} may hold in a register. */
    record Comparison(Call call, String formula) implements Slot {
        @Override
        public List<Expr> inner() {
            return List.of(call);
        }
    }

    /** One of the numbers that a {@link Solution} has for each of some cells. Its derivative counts as zero. */
    record Solved(Solution solution, int number, int[] chosen) implements Slot {
        @Override
        public Slot at(int[] cells) {
            return chosen.length == 1 ? this : new Solved(solution, number, select(chosen, cells));
        }

        @Override
        public int cells() {
            return chosen.length;
        }

        @Override
        public List<Expr> inner() {
            return solution.inputs.stream().map(CellExpression::expression).toList();
        }
    }

    /** A scalar function of the cells of some values, in a row. */
    record Reduction(List<CellExpression> parts, ToDoubleFunction<double[]> function) implements Slot {
        public static final ToDoubleFunction<double[]> SUM = values -> {
            double sum = 0;
            for (double value : values) {
                sum += value;
            }
            return sum;
        };

        public static final ToDoubleFunction<double[]> MAX = values -> {
            double largest = values[0];
            for (double value : values) {
                largest = Arithmetic.max(largest, value);
            }
            return largest;
        };

        @Override
        public List<Expr> inner() {
            return parts.stream().map(CellExpression::expression).toList();
        }
    }

    /** Picks elements; an array of one element stands for any number. */
    static int[] select(int[] all, int[] cells) {
        int[] chosen = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            chosen[i] = all[all.length == 1 ? 0 : cells[i]];
        }
        return chosen;
    }
}
