package org.leaven.formula;

import java.util.List;

/** An operator applied to its arguments. Calls compare by identity; a {@code Tape} finds the equal ones. */
public final class Call implements Expr {
    private final Operator operator;
    private final List<Expr> arguments;
    private final int depth;

    /** The call exactly as given; {@link Algebra#call} simplifies. */
    public Call(Operator operator, List<Expr> arguments) {
        if (arguments.size() != operator.arity()) {
            throw new IllegalArgumentException(operator + " takes " + operator.arity() + " arguments");
        }
        this.operator = operator;
        this.arguments = List.copyOf(arguments);
        int deepest = 0;
        for (Expr argument : arguments) {
            deepest = Math.max(deepest, argument.depth());
        }
        depth = deepest + 1;
    }

    public Operator operator() {
        return operator;
    }

    public List<Expr> arguments() {
        return arguments;
    }

    public Expr argument(int index) {
        return arguments.get(index);
    }

    @Override
    public int depth() {
        return depth;
    }

    /** The call as a fully parenthesised formula. */
    @Override
    public String toString() {
        List<String> parts = arguments.stream()
                .map(part -> part instanceof Constant c && c.value() < 0 ? "(" + part + ")" : part.toString())
                .toList();
        if (operator.isFunction()) {
            return operator.symbol() + "(" + String.join(", ", parts) + ")";
        }
        return "(" + (parts.size() == 1 ? operator.symbol() + " " : "")
                + String.join(" " + operator.symbol() + " ", parts) + ")";
    }
}
