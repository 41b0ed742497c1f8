package org.leaven.formula.compile;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.compile.Instruction.Apply;
import org.leaven.formula.compile.Instruction.Literal;
import org.leaven.formula.compile.Instruction.Load;
import org.leaven.formula.compile.Instruction.Relation;
import org.leaven.formula.compile.Instruction.Select;
import org.leaven.formula.compile.Instruction.Store;

/**
 * Assignments as straight-line code. Equal subexpressions appear once, an element is read once, and only the last value
 * that it is given is written.
 */
final class Tape {
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<LongBuffer, Integer> numbers = new HashMap<>();
    private final Map<Element, Integer> contents = new HashMap<>();
    private final Map<Element, Integer> lastStores = new HashMap<>();
    private final Set<Element> overlapping;
    private int operations;
    private final int zero = literal(0);
    private final int one = literal(1);
    private final int unknown = literal(Double.NaN);

    /** @param overlapping elements that may be at the place of another, so that each access must go to the array */
    Tape(Set<Element> overlapping) {
        this.overlapping = overlapping;
    }

    /**
     * @param placing gives the element that stands for each of the assignment's
     * @param done the parts that earlier assignments with the same placing have worked out
     */
    void add(Assignment assignment, UnaryOperator<Element> placing, IdentityHashMap<Expr, Integer> done) {
        operations = 0;
        int value = value(assignment.value(), placing, done);
        if (operations > KernelCompiler.LARGEST) {
            throw KernelCompiler.tooLarge();
        }
        Element target = placing.apply(assignment.target());
        contents.put(target, value);
        lastStores.put(target, append(new Store(target, List.of(value))));
    }

    private int value(Expr node, UnaryOperator<Element> placing, IdentityHashMap<Expr, Integer> done) {
        if (!(node instanceof Call call)) {
            return node instanceof Constant constant ? literal(constant.value()) : load(placing.apply((Element) node));
        }
        Integer known = done.get(call);
        if (known == null) {
            List<Integer> arguments = new ArrayList<>();
            for (Expr argument : call.arguments()) {
                arguments.add(value(argument, placing, done));
            }
            int size = size();
            known = apply(call.operator(), arguments);
            operations += size() > size ? 1 : 0;
            done.put(call, known);
        }
        return known;
    }

    private int load(Element element) {
        return overlapping.contains(element)
                ? append(new Load(element))
                : contents.computeIfAbsent(element, key -> append(new Load(element)));
    }

    /** The operators of {@link Arithmetic} become branches of their own, which the processor predicts one by one. */
    private int apply(Operator operator, List<Integer> arguments) {
        int a = arguments.getFirst();
        int b = arguments.get(arguments.size() > 1 ? 1 : 0);

        return switch (operator) {
            case LESS -> select(Relation.LESS, a, b, one, zero);
            case AT_MOST -> select(Relation.AT_MOST, a, b, one, zero);
            case IF -> choose(a, b, arguments.get(2));
            case AND -> choose(a, choose(b, one, zero), zero);
            case OR -> choose(a, one, choose(b, one, zero));
            case NOT -> choose(a, zero, one);
            case MIN -> select(Relation.LESS, a, b, a, select(Relation.AT_MOST, b, a, b, unknown));
            case MAX -> select(Relation.LESS, a, b, b, select(Relation.AT_MOST, b, a, a, unknown));
            case DIVIDE -> choose(a, plain(operator, arguments), zero);
            case ADD -> a == zero ? b : plain(operator, arguments);
            default -> plain(operator, arguments);
        };
    }

    private int literal(double value) {
        return number(new Literal(value), Double.doubleToLongBits(value));
    }

    private int plain(Operator operator, List<Integer> arguments) {
        return number(
                new Apply(operator, arguments), operator.ordinal(), pair(arguments.getFirst(), arguments.getLast()));
    }

    private int choose(int condition, int then, int otherwise) {
        Instruction test = instructions.get(condition);
        if (test instanceof Literal literal) {
            return literal.value() != 0 ? then : otherwise;
        } else if (test instanceof Select(Relation relation, List<Integer> of)
                && of.get(2) == one
                && of.get(3) == zero) {
            return select(relation, of.get(0), of.get(1), then, otherwise);
        }
        return select(Relation.EQUAL, condition, zero, otherwise, then);
    }

    private int select(Relation relation, int a, int b, int then, int otherwise) {
        return then == otherwise
                ? then
                : number(
                        new Select(relation, List.of(a, b, then, otherwise)),
                        relation.ordinal(),
                        pair(a, b),
                        pair(then, otherwise));
    }

    private static long pair(int first, int second) {
        return ((1L << Integer.SIZE) + 1009) * first + second;
    }

    /** @param key all that tells it from other instructions; a record's own hash is slow until the JVM is warm */
    private int number(Instruction instruction, long... key) {
        Integer known = numbers.putIfAbsent(LongBuffer.wrap(key), size());
        return known != null ? known : append(instruction);
    }

    private int append(Instruction instruction) {
        instructions.add(instruction);
        return instructions.size() - 1;
    }

    int size() {
        return instructions.size();
    }

    Instruction get(int number) {
        return instructions.get(number);
    }

    /** The instructions that have an effect. */
    boolean[] needed() {
        boolean[] needed = new boolean[size()];
        for (int i = size() - 1; i >= 0; i--) {
            needed[i] |= get(i) instanceof Store store
                    && (lastStores.get(store.element()) == i || overlapping.contains(store.element()));
            for (int k = 0; needed[i] && k < get(i).arguments().size(); k++) {
                needed[get(i).arguments().get(k)] = true;
            }
        }
        return needed;
    }

    boolean isEmpty() {
        return lastStores.isEmpty();
    }

    /** The instruction that gives an element's value at the end. */
    int content(Element element) {
        return Objects.requireNonNull(contents.get(element));
    }
}
