package org.leaven.formula.units;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;

/** Reads a unit: symbols with exponents, joined by spaces, dots, stars or slashes, with parentheses. */
final class UnitParser {
    private static final int LONGEST = 80;
    private static final Pattern SYMBOL =
            Pattern.compile("[kmu]?gO2|Nm3|OD\\d{3}|%(?:[wv]/v|sat)|[\\p{L}°]+|%|1(?![\\d.])");

    /** Spellings of one symbol with spaces, hyphens or parentheses in it. */
    private static final Pattern TAGGED_MASS =
            Pattern.compile("(?<!\\p{L})([kmunp]?g)[ _-](COD|N|P|C|DW|CDW|DCW|O2)(?![\\p{L}\\d])");

    private static final Pattern PERCENT_OF = Pattern.compile("% ?(?:\\(([wv]/v)\\)|([wv]/v))");
    private static final Pattern SATURATION = Pattern.compile(
            "% ?(?:(?:of )?(?:air[ -]?)?sat(?:uration|\\.)?|air|DO)(?!\\p{L})", Pattern.CASE_INSENSITIVE);
    private static final Pattern EXPONENT = Pattern.compile("\\^([-+]?\\d{1,2}(?:\\.\\d+)?)|([-+]?\\d)");

    private static final Pattern DECIMALS = Pattern.compile("[.,·⋅]\\d");

    /** A 1 stands over a slash or ends a unit. Elsewhere it is a stray digit of a number, or a misread litre. */
    private static final Pattern AFTER_ONE = Pattern.compile(" *([/*)]|$)");

    private final String typed;
    private final String text;
    private int position;
    private boolean ofFirstFormat = true;

    UnitParser(String typed) {
        this.typed = typed.strip();
        // The ordinal sign is a common stand-in for the degree sign; NFKC then flattens superscripts.
        String plain = Normalizer.normalize(this.typed.replace('º', '°'), Normalizer.Form.NFKC)
                .replace('μ', 'u')
                .replace('−', '-')
                .replace("**", "^")
                .replace("° C", "°C")
                .replace("° F", "°F");
        plain = TAGGED_MASS.matcher(plain).replaceAll("$1$2");
        text = SATURATION.matcher(PERCENT_OF.matcher(plain).replaceAll("%$1$2")).replaceAll("%sat");
    }

    /** Whether all its symbols are those that files of format 1 can have. */
    boolean isOfFirstFormat() {
        parse();
        return ofFirstFormat;
    }

    Unit parse() {
        if (text.isEmpty() || text.equals("-")) {
            return Unit.NONE;
        }
        if (text.length() > LONGEST) {
            throw malformed();
        }
        Unit unit = product();
        double factor = unit.factor().doubleValue();
        if (position < text.length() || factor == 0 || Double.isInfinite(factor)) {
            throw malformed();
        }
        return new Unit(typed, unit.dimension(), unit.factor(), unit.offset());
    }

    private Unit product() {
        skipSpaces();
        Unit unit = text.startsWith("/", position) ? Unit.NONE : factor();
        boolean divided = false;
        while (skipSpaces() && text.charAt(position) != ')') {
            if (accept("/")) {
                unit = unit.times(factor().power(-1));
                divided = true;
            } else if (divided) {
                throw new InputException(
                        "The unit " + Spelling.quote(typed)
                                + " is ambiguous: its last factor could multiply or divide.",
                        "Use parentheses or another slash, as in W/(m2 K) or W/m2/K.");
            } else {
                accept("*.·⋅");
                skipSpaces();
                if (text.startsWith("1", position)
                        && !text.substring(position + 1).strip().startsWith("/")) {
                    throw malformed();
                }
                unit = unit.times(factor());
            }
        }
        return unit;
    }

    private Unit factor() {
        skipSpaces();
        Unit unit;
        if (accept("(")) {
            unit = product();
            if (!accept(")")) {
                throw malformed();
            }
        } else {
            Matcher symbol = SYMBOL.matcher(text).region(position, text.length());
            if (!symbol.lookingAt()) {
                throw malformed();
            }
            position = symbol.end();
            if (symbol.group().equals("1") && !isNext(AFTER_ONE)) {
                throw malformed();
            }
            String name = symbol.group().startsWith("OD") ? symbol.group().replaceFirst("\\d+$", "") : symbol.group();
            unit = name.equals("1") ? Unit.NONE : UnitSymbols.named(name);
            ofFirstFormat &= name.equals("1") || UnitSymbols.isOfFirstFormat(name);
        }
        Matcher exponent = EXPONENT.matcher(text).region(position, text.length());
        if (!exponent.lookingAt()) {
            return unit;
        }
        position = exponent.end();
        if (isNext(DECIMALS)) {
            throw new InputException(
                    "The unit " + Spelling.quote(typed) + " has an exponent that is unclear.",
                    "Write a fractional exponent with ^ and one point, as in Pa s^0.5, and a product with a space.");
        }
        if (Math.abs(unit.factor().precision() - unit.factor().scale()) > 99
                || position < text.length() && Character.isDigit(text.charAt(position))) {
            throw malformed();
        }
        double power = Double.parseDouble(exponent.group().replace("^", ""));
        if (power != Math.rint(power) && Math.abs(power) > 3) {
            throw malformed();
        }
        return unit.power(power);
    }

    private boolean isNext(Pattern pattern) {
        return pattern.matcher(text).region(position, text.length()).lookingAt();
    }

    private boolean accept(String characters) {
        boolean found = position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
        position += found ? 1 : 0;
        return found;
    }

    /** Returns whether any text is left. */
    private boolean skipSpaces() {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
        return position < text.length();
    }

    private InputException malformed() {
        return new InputException(
                Spelling.quote(typed) + " is not a unit.", "Write units such as g/L, 1/h, h-1, m2/s or W/(m2 K).");
    }
}
