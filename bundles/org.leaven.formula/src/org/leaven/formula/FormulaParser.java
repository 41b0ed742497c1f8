package org.leaven.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.formula.units.Quantity;

/**
 * Reads formulas. From loosest to tightest: {@code or}, {@code and}, {@code not}, comparisons, {@code + -},
 * {@code * /}, a sign, {@code ^} (to the right). A number takes its unit in brackets: {@code 2 [g/L]}.
 */
public final class FormulaParser {
    /** The most characters in a formula. */
    public static final int LONGEST = 4000;

    /** The deepest nesting of parentheses and of operations. */
    public static final int DEEPEST = 100;

    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final String WORD = "[\\p{L}_][\\p{L}\\d_]*+";
    private static final Pattern PLAIN_NAME = Pattern.compile(WORD);
    private static final Pattern NAME = Pattern.compile(WORD + "(?:\\." + WORD + ")*+");
    /** A unit, a number, the start of a call or a name. */
    private static final Pattern TOKEN = Pattern.compile("\\[[^\\]]*|" + NUMBER + "|" + NAME + "(?:\\s*\\()?");

    private static final Set<String> RESERVED = Set.of("and", "or", "not", "pi");

    private final String text;
    private final Function<Quantity, Expr> numbers;
    private int position;
    private int nesting;

    private FormulaParser(String text, Function<Quantity, Expr> numbers) {
        this.numbers = numbers;
        this.text = text.replace('−', '-').replace('\u00a0', ' ');
    }

    /** @throws InputException if the text is no formula, or is past a limit */
    public static Expr parse(String text) {
        return parse(text, quantity -> new Constant(quantity.si(), quantity.dimension()));
    }

    /** As {@link #parse(String)}, with a function that makes the leaf for each number, from left to right. */
    public static Expr parse(String text, Function<Quantity, Expr> numbers) {
        if (text.length() > LONGEST) {
            throw new InputException(
                    "The formula has " + text.length() + " characters; the limit is " + LONGEST + ", nested at most "
                            + DEEPEST + " deep.",
                    "Split it into named definitions.");
        }
        FormulaParser parser = new FormulaParser(text, numbers);
        Expr expression = parser.disjunction();
        if (parser.more() && parser.text.substring(parser.position).matches("(?s),\\d.*")) {
            throw parser.expected("an operator", "Write a number with a decimal point.");
        } else if (parser.more() && "≥≤".indexOf(parser.text.charAt(parser.position)) >= 0) {
            throw parser.expected("an operator", "Write >= or <=.");
        } else if (parser.more()) {
            throw parser.expected("an operator", "Write a product with *, and a number's unit in brackets: 2 [g/L].");
        }
        return expression;
    }

    /** Whether the text can name a species, a parameter or a definition. */
    public static boolean isName(String text) {
        return PLAIN_NAME.matcher(text).matches() && !RESERVED.contains(text);
    }

    /** Where the names stand in a text, which need not be a whole formula. Functions and units are not among them. */
    public static List<MatchResult> names(String text) {
        return TOKEN.matcher(text)
                .results()
                .filter(token -> NAME.matcher(token.group()).matches() && !RESERVED.contains(token.group()))
                .toList();
    }

    private Expr disjunction() {
        Expr left = conjunction();
        while (acceptWord("or")) {
            left = call(Operator.OR, left, conjunction());
        }
        return left;
    }

    private Expr conjunction() {
        Expr left = negation();
        while (acceptWord("and")) {
            left = call(Operator.AND, left, negation());
        }
        return left;
    }

    private Expr negation() {
        return acceptWord("not") ? call(Operator.NOT, nested(this::negation)) : comparison();
    }

    private Expr comparison() {
        Expr left = sum();
        if (accept("<=")) {
            return call(Operator.AT_MOST, left, sum());
        } else if (accept(">=")) {
            return call(Operator.AT_MOST, sum(), left);
        } else if (accept("<")) {
            return call(Operator.LESS, left, sum());
        }
        return accept(">") ? call(Operator.LESS, sum(), left) : left;
    }

    private Expr sum() {
        Expr left = product();
        while (true) {
            if (accept("+")) {
                left = call(Operator.ADD, left, product());
            } else if (accept("-")) {
                left = call(Operator.SUBTRACT, left, product());
            } else {
                return left;
            }
        }
    }

    private Expr product() {
        Expr left = signed();
        while (true) {
            if (accept("*")) {
                left = call(Operator.MULTIPLY, left, signed());
            } else if (accept("/")) {
                left = call(Operator.DIVIDE, left, signed());
            } else {
                return left;
            }
        }
    }

    private Expr signed() {
        if (accept("-")) {
            // The sign of a temperature belongs to its number: -5 [degC] is 268.15 K.
            int start = position;
            if (more() && NUMBER.matcher(text).region(position, text.length()).lookingAt()) {
                Quantity negative = quantity("-");
                if (negative.unit().offset().signum() != 0) {
                    return numbers.apply(negative);
                }
            }
            position = start;
            return call(Operator.NEGATE, nested(this::signed));
        }
        if (accept("+")) {
            return nested(this::signed);
        }
        Expr base = operand();
        return accept("^") || accept("**") ? call(Operator.POWER, base, nested(this::signed)) : base;
    }

    private Expr operand() {
        if (accept("(")) {
            return closed(nested(this::disjunction));
        }
        if (NUMBER.matcher(text).region(position, text.length()).lookingAt()) {
            return numbers.apply(quantity(""));
        }
        String name = match(NAME);
        if (name.isEmpty()) {
            throw expected(
                    "a number, a name or '('",
                    text.strip().startsWith("=") ? "Leave the = out." : "Complete the formula.");
        }
        if (accept("(")) {
            return function(name);
        }
        return name.equals("pi") ? Constant.of(Math.PI) : new Name(name);
    }

    private Quantity quantity(String sign) {
        String number = match(NUMBER);
        String unit = "";
        if (accept("[")) {
            int end = text.indexOf(']', position);
            if (end < 0) {
                throw expected("a unit and ']'", "Close the bracket.");
            }
            unit = text.substring(position, end);
            position = end + 1;
        }
        return Quantity.parse(sign + number + " " + unit);
    }

    private Expr function(String name) {
        Operator operator = Arrays.stream(Operator.values())
                .filter(candidate ->
                        candidate.isFunction() && candidate.symbol().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no function " + Spelling.quote(name) + ".",
                        name.equals("log")
                                ? "Write ln for the natural logarithm, or log10."
                                : Spelling.remedy(name, Operator.functionNames())));
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::disjunction));
        } while (accept(","));
        if ((operator == Operator.MIN || operator == Operator.MAX) && arguments.size() > 2) {
            return closed(
                    arguments.stream().reduce((a, b) -> call(operator, a, b)).orElseThrow());
        }
        if (arguments.size() != operator.arity()) {
            throw new InputException(
                    "'" + name + "' is given " + arguments.size() + " argument(s).",
                    "Give it " + operator.arity() + ", separated by commas.");
        }
        return closed(limited(new Call(operator, arguments)));
    }

    private Expr closed(Expr inside) {
        if (!accept(")")) {
            throw expected("')'", "Close each parenthesis, and write a product with *.");
        }
        return inside;
    }

    private Expr nested(Supplier<Expr> part) {
        if (++nesting > DEEPEST) {
            throw tooDeep();
        }
        Expr result = part.get();
        nesting--;
        return result;
    }

    private static Expr call(Operator operator, Expr... arguments) {
        return limited(new Call(operator, List.of(arguments)));
    }

    private static Expr limited(Call call) {
        if (call.depth() > DEEPEST) {
            throw tooDeep();
        }
        return call;
    }

    private static InputException tooDeep() {
        return new InputException(
                "The formula is nested more than " + DEEPEST + " deep.", "Split it into named definitions.");
    }

    private String match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        position = matcher.end();
        return matcher.group();
    }

    private boolean acceptWord(String word) {
        int start = position;
        if (more() && text.startsWith(word, position) && match(NAME).equals(word)) {
            return true;
        }
        position = start;
        return false;
    }

    private boolean accept(String token) {
        boolean found = more() && text.startsWith(token, position);
        position += found ? token.length() : 0;
        return found;
    }

    private boolean more() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position < text.length();
    }

    private InputException expected(String what, String remedy) {
        String found = more() ? Spelling.quote(text.substring(position)) : "its end";
        return new InputException(
                "At character " + (position + 1) + " the formula needs " + what + " but has " + found + ".", remedy);
    }
}
