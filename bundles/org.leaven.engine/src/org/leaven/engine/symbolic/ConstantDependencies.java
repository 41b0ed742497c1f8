package org.leaven.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;

/**
 * How the constants of some equations follow from a few free settings, so that a study need not have them stated again
 * for each new value. That is sound while nothing else depends on those settings, which two rules ensure. A setting is
 * pinned, and no longer free, once code has seen a number that follows from it. And the engine decides by the signs of
 * constants alone, so new values must leave every sign as it was.
 */
public final class ConstantDependencies {
    /** The most free settings: one for each bit of a mask. */
    public static final int MOST_FREE = Long.SIZE;

    public final List<String> keys;
    private final List<Step> steps = new ArrayList<>();
    private long pinned;
    private boolean isSymbolic;

    /**
     * The place of a constant in a trace.
     *
     * @param sources a bit for each free setting that it follows from
     */
    record Link(ConstantDependencies dependencies, int number, long sources) {}

    /** A free setting has no recipe. */
    private record Step(
            Slot.Data result,
            List<Expr> arguments,
            @Nullable Recipe recipe,
            int setting) {}

    /** Works out a constant from the numbers of its arguments, which it must not change. */
    public interface Recipe {
        double[] apply(double[][] arguments);
    }

    /** @param keys those of the free settings */
    public ConstantDependencies(List<String> keys) {
        this.keys = keys;
    }

    /** For equations that are exported. In those a setting that is zero drops no term, and none chooses a branch. */
    public static ConstantDependencies symbolic() {
        ConstantDependencies dependencies = new ConstantDependencies(List.of());
        dependencies.isSymbolic = true;
        return dependencies;
    }

    public boolean isSymbolic() {
        return isSymbolic;
    }

    /** The value of a setting as a constant. */
    public Slot.Data read(Setting setting) {
        int which = keys.indexOf(setting.key());
        Slot.Data data = which < 0
                ? new Slot.Data(setting.si())
                : add(new double[] {setting.si()}, 1L << which, List.of(), null, which, List.of());
        data.isSymbolic = isSymbolic;
        return data.from(new Derivation.Read(setting));
    }

    /** A constant that follows from others. */
    public static Slot.Data derive(List<Expr> arguments, Recipe recipe) {
        return derive(arguments, arguments, recipe);
    }

    /** @param deciding those of the arguments that have an effect on the result */
    public static Slot.Data derive(List<Expr> arguments, List<Expr> deciding, Recipe recipe) {
        ConstantDependencies dependencies = null;
        long sources = 0;
        double[][] numbers = new double[arguments.size()][];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = numbers(arguments.get(i));
            if (arguments.get(i) instanceof Slot.Data data && data.node instanceof Link node) {
                dependencies = node.dependencies;
                sources |= node.sources;
            }
        }
        double[] values = recipe.apply(numbers);
        return dependencies == null || (sources & ~dependencies.pinned) == 0
                ? new Slot.Data(values, null, deciding)
                : dependencies.add(values, sources, List.copyOf(arguments), recipe, -1, deciding);
    }

    /** The outcome of a decision on some constants. It pins nothing, but new values must lead to the same outcome. */
    public static double[] decide(List<Expr> arguments, Recipe decision) {
        double[] outcome = decision.apply(
                arguments.stream().map(ConstantDependencies::numbers).toArray(double[][]::new));
        if (arguments.stream().anyMatch(argument -> argument instanceof Slot.Data data && data.node != null)) {
            derive(arguments, all -> new double[] {Arrays.equals(decision.apply(all), outcome) ? 1 : 0});
        }
        return outcome;
    }

    private Slot.Data add(
            double[] values,
            long sources,
            List<Expr> arguments,
            @Nullable Recipe recipe,
            int setting,
            List<Expr> deciding) {
        Slot.Data data = new Slot.Data(values, new Link(this, steps.size(), sources), deciding);
        steps.add(new Step(data, arguments, recipe, setting));
        return data;
    }

    private static double[] numbers(Expr constant) {
        return constant instanceof Slot.Data data ? data.values : new double[] {((Constant) constant).value()};
    }

    /** The numbers of a constant, for code that may do anything with them. */
    static double[] reveal(Expr constant) {
        ConstantFolding.markUsed(constant);
        return pin(constant);
    }

    /** As {@link #reveal}, for a use that does not give the constant an effect on the run. */
    public static double[] pin(Expr constant) {
        if (constant instanceof Slot.Data data && data.node instanceof Link node) {
            node.dependencies.pinned |= node.sources;
        }
        return numbers(constant);
    }

    /** The sign of a constant in one cell, which can be had without pinning anything. It is NaN unless that is finite. */
    public static double sign(Expr constant, int cell) {
        return sign(numbers(constant)[cell]);
    }

    private static double sign(double value) {
        return value - value + Math.signum(value);
    }

    public void pin(String key) {
        pinned |= keys.contains(key) ? 1L << keys.indexOf(key) : 0;
    }

    public boolean isFree(String key) {
        return keys.contains(key) && (pinned & 1L << keys.indexOf(key)) == 0;
    }

    /** The numbers of every node for other values of the free settings; null if a sign has changed. */
    public double @Nullable [][] replay(Settings settings) {
        double[][] nodes = new double[steps.size()][];
        for (int i = 0; i < nodes.length; i++) {
            Step step = steps.get(i);
            double[][] arguments = new double[step.arguments.size()][];
            for (int k = 0; k < arguments.length; k++) {
                arguments[k] = step.arguments.get(k) instanceof Slot.Data data && data.node instanceof Link node
                        ? nodes[node.number]
                        : numbers(step.arguments.get(k));
            }
            Recipe recipe = step.recipe;
            nodes[i] = recipe == null
                    ? new double[] {settings.get(keys.get(step.setting)).si()}
                    : recipe.apply(arguments);
            for (int cell = 0; cell < nodes[i].length; cell++) {
                if (Double.compare(sign(nodes[i][cell]), sign(step.result, cell)) != 0) {
                    return null;
                }
            }
        }
        return nodes;
    }

    /** The numbers of every node as they were traced. */
    public double[][] original() {
        double[][] nodes = new double[steps.size()][];
        Arrays.setAll(nodes, i -> steps.get(i).result.values);
        return nodes;
    }
}
