package org.leaven.ui.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Name;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;

/** Sets formulas with fractions, powers, roots, subscripts and Greek letters. */
final class Typesetter {
    private static final String GREEK_NAMES =
            "alpha beta gamma delta epsilon eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega";
    private static final String GREEK = "αβγδεηθκλμνξρστφχψω";
    private static final Pattern NAME =
            Pattern.compile("(?:(" + GREEK_NAMES.replace(' ', '|') + ")(?!\\p{Ll})|(.[^_]*))_?(.*)");

    /** The d of a differential, which no name of a user is mistaken for. */
    private static final String D = "\u2146";

    /** How tightly the operators bind, from the loosest. */
    private static final List<Set<Operator>> RANKS = List.of(
            Set.of(Operator.OR),
            Set.of(Operator.AND),
            Set.of(Operator.NOT),
            Set.of(Operator.LESS, Operator.AT_MOST),
            Set.of(Operator.ADD, Operator.SUBTRACT),
            Set.of(Operator.MULTIPLY, Operator.NEGATE),
            Set.of(Operator.DIVIDE, Operator.POWER));

    private static final Map<Operator, String> SIGNS = Map.of(
            Operator.ADD,
            "+",
            Operator.SUBTRACT,
            "−",
            Operator.MULTIPLY,
            "·",
            Operator.LESS,
            "<",
            Operator.AT_MOST,
            "≤");

    /** In pixels. A line does not break within a term that is narrower. */
    private static final int WIDEST_UNBROKEN = 280;

    private final GC measuring;
    private final ResourceManager fonts;
    private final Map<List<Object>, Box> texts = new HashMap<>();

    /** A number as it is typed, with its unit. */
    private record Typed(String name) implements Symbol {}

    Typesetter(GC measuring, ResourceManager fonts) {
        this.measuring = measuring;
        this.fonts = fonts;
    }

    /** The pieces of an equation, between which a line may break. What cannot be read stays as it is written. */
    List<Box> equation(String left, String right) {
        List<Box> pieces = new ArrayList<>(side(left));
        pieces.add(text(" = ", SWT.NORMAL, false));
        pieces.addAll(side(right));
        return pieces;
    }

    private List<Box> side(String formula) {
        try {
            // A differential is set as the product of d and what follows it.
            return pieces(
                    FormulaParser.parse(
                            formula.replaceAll("\\bd\\(", D + " * (").replaceAll("\\bd2\\(", D + "^2 * ("),
                            number -> new Typed(number.format(6).replace(" 1/", " /"))),
                    false);
        } catch (InputException e) {
            return List.of(text(formula, SWT.NORMAL, false));
        }
    }

    Box text(String text, int style, boolean small) {
        return texts.computeIfAbsent(List.of(text, style, small), key -> {
            Font font = fonts.create(
                    JFaceResources.getDialogFontDescriptor().setStyle(style).increaseHeight(small ? -2 : 0));
            measuring.setFont(font);
            Point size = measuring.stringExtent(text);
            return new Box(size.x + (style == SWT.ITALIC ? 1 : 0), size.y / 2, size.y - size.y / 2, (gc, x, y) -> {
                gc.setFont(font);
                gc.drawString(text, x, y - size.y / 2, true);
            });
        });
    }

    private static int rank(Expr expression) {
        return IntStream.range(0, RANKS.size())
                .filter(i -> expression instanceof Call call && RANKS.get(i).contains(call.operator()))
                .findFirst()
                .orElse(RANKS.size());
    }

    private Box box(Expr expression, boolean small) {
        return Box.row(pieces(expression, small));
    }

    private List<Box> operand(Expr expression, boolean enclosed, boolean small) {
        return enclosed ? List.of(box(expression, small).enclosed()) : pieces(expression, small);
    }

    private List<Box> pieces(Expr expression, boolean small) {
        return switch (expression) {
            case Typed number -> List.of(text(number.name, SWT.NORMAL, small));
            case Symbol symbol -> List.of(name(symbol.name().replace(D, "d"), small));
            case Constant pi -> List.of(text("π", SWT.ITALIC, small));
            case Call call when call.operator().isFunction() -> List.of(function(call, small));
            case Call call -> operation(call, small);
        };
    }

    private Box name(String name, boolean small) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return text(name, SWT.ITALIC, small);
        }
        int letter = List.of(GREEK_NAMES.split(" ")).indexOf(String.valueOf(parts.group(1)));
        Box head = text(letter < 0 ? parts.group(2) : GREEK.substring(letter, letter + 1), SWT.ITALIC, small);
        return parts.group(3).isEmpty()
                ? head
                : Box.row(head, text(parts.group(3), SWT.NORMAL, true).raised(-head.height() / 4));
    }

    private List<Box> operation(Call call, boolean small) {
        Expr first = call.argument(0);
        Expr last = call.arguments().getLast();
        if (call.operator() == Operator.DIVIDE
                && first instanceof Call product
                && product.operator() == Operator.MULTIPLY
                && hasFraction(product.argument(0))) {
            // a / b * c / d is set as two fractions side by side.
            return pieces(
                    new Call(
                            Operator.MULTIPLY,
                            List.of(
                                    product.argument(0),
                                    new Call(Operator.DIVIDE, List.of(product.argument(1), last)))),
                    small);
        } else if (call.operator() == Operator.DIVIDE) {
            return List.of(box(first, small).over(box(last, small)));
        } else if (call.operator() == Operator.POWER) {
            boolean plain =
                    rank(first) == RANKS.size() && !(first instanceof Typed number && number.name.contains(" "));
            Box base = Box.row(operand(first, !plain, small));
            Box exponent = box(last, true);
            return List.of(Box.row(base, exponent.raised(Math.max(base.above() - 3, exponent.below()))));
        } else if (call.arguments().size() == 1) {
            Box sign = text(call.operator() == Operator.NOT ? "not " : "−", SWT.NORMAL, small);
            return List.of(Box.row(sign, Box.row(operand(first, rank(first) < rank(call) || isSigned(first), small))));
        }
        boolean differential = call.operator() == Operator.MULTIPLY && isDifferential(first);
        List<Box> pieces = new ArrayList<>(operand(first, rank(first) < rank(call), small));
        boolean grouped = rank(last) < rank(call)
                || isSigned(last)
                || rank(last) == rank(call)
                        && (differential
                                || call.operator() == Operator.SUBTRACT
                                || RANKS.get(rank(call)).contains(Operator.LESS));
        List<Box> right = operand(last, grouped, small);
        if (Box.row(right).width() < WIDEST_UNBROKEN) {
            right = List.of(Box.row(right));
        }
        String sign = SIGNS.getOrDefault(call.operator(), call.operator().symbol());
        pieces.add(Box.row(differential ? Box.space(0) : text(" " + sign + " ", SWT.NORMAL, small), right.getFirst()));
        pieces.addAll(right.subList(1, right.size()));
        return pieces;
    }

    private static boolean hasFraction(Expr expression) {
        return expression instanceof Call call
                && (call.operator() == Operator.DIVIDE
                        || call.arguments().stream().anyMatch(Typesetter::hasFraction));
    }

    /** Whether it is set with a minus in front, which must not follow another operator. */
    private static boolean isSigned(Expr expression) {
        return expression instanceof Call call
                && (call.operator() == Operator.NEGATE
                        || call.operator() == Operator.MULTIPLY && isSigned(call.argument(0)));
    }

    private static boolean isDifferential(Expr expression) {
        return expression instanceof Call call
                ? call.operator() == Operator.POWER && isDifferential(call.argument(0))
                : expression.equals(new Name(D));
    }

    private Box function(Call call, boolean small) {
        List<Box> arguments =
                call.arguments().stream().map(argument -> box(argument, small)).toList();
        Box comma = text(", ", SWT.NORMAL, small);
        return switch (call.operator()) {
            case SQRT -> arguments.getFirst().underRoot();
            case ABS -> arguments.getFirst().betweenBars();
            case IF ->
                Box.row(
                                arguments.get(1),
                                text("  if  ", SWT.NORMAL, small),
                                arguments.get(0),
                                text(",  else  ", SWT.NORMAL, small),
                                arguments.get(2))
                        .enclosed();
            default ->
                Box.row(
                        text(call.operator().symbol(), SWT.NORMAL, small),
                        Box.row(arguments.stream()
                                        .flatMap(argument -> Stream.of(comma, argument))
                                        .skip(1)
                                        .toList())
                                .enclosed());
        };
    }
}
