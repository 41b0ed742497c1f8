package org.leaven.formula.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;

/**
 * Expressions as straight-line code in which equal subexpressions appear once. Two tapes that differ only in which
 * symbols they read have equal {@link Code}, so one compiled kernel serves both.
 */
public final class Tape {
    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private final Function<Symbol, Binding> bindings;
    private final Code code;

    /** One value. Its arguments are the numbers of earlier instructions. */
    public sealed interface Instruction {}

    /** Reads the next input. */
    public record Load(Binding binding) implements Instruction {}

    /** A constant. */
    public record Literal(double value) implements Instruction {}

    /** Applies an operator. */
    public record Apply(Operator operator, List<Integer> arguments) implements Instruction {}

    /** The instructions, and the number of the instruction that gives each output. */
    public record Code(List<Instruction> instructions, List<Integer> outputs) {}

    public Tape(List<Expr> outputs, Function<Symbol, Binding> bindings) {
        this.bindings = bindings;
        IdentityHashMap<Expr, Integer> done = new IdentityHashMap<>();
        List<Integer> results = new ArrayList<>();
        for (Expr output : outputs) {
            results.add(output.fold(this::number, done));
        }
        code = new Code(List.copyOf(instructions), List.copyOf(results));
    }

    private Integer number(Expr node, List<Integer> arguments) {
        Instruction instruction = switch (node) {
            case Constant constant -> new Literal(constant.value());
            case Symbol symbol -> new Load(bindings.apply(symbol));
            case Call call -> new Apply(call.operator(), List.copyOf(arguments));
        };
        return numbers.computeIfAbsent(node instanceof Symbol ? node : instruction, key -> {
            if (node instanceof Symbol symbol) {
                symbols.add(symbol);
            }
            instructions.add(instruction);
            return instructions.size() - 1;
        });
    }

    /** The inputs, in the order in which the code loads them. */
    public List<Symbol> symbols() {
        return Collections.unmodifiableList(symbols);
    }

    public Code code() {
        return code;
    }
}
