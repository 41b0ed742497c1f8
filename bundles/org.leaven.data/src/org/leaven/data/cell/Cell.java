package org.leaven.data.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Unit;

/**
 * What a cell's text could mean, before the rest of its table is known.
 *
 * @param value a number; for a clock, seconds since midnight; for a date, seconds since 1970
 * @param other the second reading of an ambiguous cell: with thousands, or with the month first
 * @param unit that stands after a number in the cell itself
 */
public record Cell(Kind kind, double value, double other, String unit) {
    private static final Pattern MISSING =
            Pattern.compile("(?i)|-+|–|—|\\.|\\?|n/?a|n\\.a\\.?|#n/a|nan|null|none|missing|#[a-z/0]+[!?]");
    private static final Pattern BELOW = Pattern.compile("(?i)[<≤].*|n\\.?d\\.?|b\\.?d\\.?l\\.?|blq|bloq|lod|loq");
    private static final Pattern NUMBER = Pattern.compile(
            "([-+]?[\\d.,]*\\d(?:[ '’_]\\d{3})*+[\\d.,]*)((?:[eE][-+]?\\d{1,3})?)\\s*([^\\d\\s].{0,19})?");
    private static final String TIME = "(\\d{1,5})[:hH](\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?\\s*([aApP][mM])?";
    private static final Pattern CLOCK = Pattern.compile(TIME);
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4})([-./ ])(\\d{1,2}|\\p{L}{3,9})\\2(\\d{1,4})(?:[T, ]+" + TIME + "\\s*(Z|[-+]\\d\\d:?\\d\\d)?)?");
    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";

    /** The readings of a cell. */
    public enum Kind {
        MISSING,
        BELOW_LIMIT,
        TEXT,
        WHOLE,
        /** Its decimal mark can only be a point. */
        POINT,
        COMMA,
        /** Such as 1.234. */
        POINT_OR_THOUSANDS,
        COMMA_OR_THOUSANDS,
        CLOCK,
        /** Its order is beyond doubt, and says nothing about other dates. */
        DATE,
        DAY_FIRST,
        MONTH_FIRST,
        /** Such as 01/02/2024. */
        EITHER_FIRST;

        public boolean isNumber() {
            return compareTo(WHOLE) >= 0 && compareTo(CLOCK) < 0;
        }

        public boolean isDate() {
            return compareTo(DATE) >= 0;
        }
    }

    private Cell(Kind kind, double value) {
        this(kind, value, Double.NaN, "");
    }

    public boolean isValue() {
        return kind.compareTo(Kind.WHOLE) >= 0;
    }

    /** The text without the spaces, and the spreadsheet's ="..." or apostrophe, that may surround it. */
    public static String clean(String cell) {
        if (cell.chars().allMatch(c -> c > '=' && c < 127 || c >= '+' && c <= ':')) {
            return cell;
        }
        StringBuilder narrow = new StringBuilder();
        // East Asian keyboards type digits and brackets in their full-width forms.
        cell.chars().forEach(c -> narrow.append((char) (c > 0xFF00 && c < 0xFF5F ? c - 0xFEE0 : c)));
        return narrow.toString()
                .replaceAll("[\\h\\v\\u200B\\uFEFF]+", " ")
                .replace('−', '-')
                .strip()
                .replaceFirst("^=\"(.*)\"$|^'(.*)$", "$1$2");
    }

    public static Cell of(String cell) {
        String text = clean(cell);
        if (isPlainDecimal(text)) {
            int point = text.indexOf('.');
            return number(
                    text, point < 0 ? Kind.WHOLE : mayGroup(text, point) ? Kind.POINT_OR_THOUSANDS : Kind.POINT, "");
        } else if (text.length() > 60) {
            return new Cell(Kind.TEXT, Double.NaN);
        } else if (MISSING.matcher(text).matches() || BELOW.matcher(text).matches()) {
            return new Cell(MISSING.matcher(text).matches() ? Kind.MISSING : Kind.BELOW_LIMIT, Double.NaN);
        }
        Matcher clock = CLOCK.matcher(text);
        Matcher date = DATE.matcher(text);
        Matcher number = NUMBER.matcher(text);
        try {
            return clock.matches()
                    ? new Cell(Kind.CLOCK, seconds(clock, 1))
                    : date.matches()
                            ? date(date)
                            : number.matches() ? written(number) : new Cell(Kind.TEXT, Double.NaN);
        } catch (NumberFormatException | DateTimeException | InputException e) {
            return new Cell(Kind.TEXT, Double.NaN);
        }
    }

    /** The common case, without a regular expression. */
    private static boolean isPlainDecimal(String text) {
        int digits = 0;
        int points = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            digits += c >= '0' && c <= '9' ? 1 : 0;
            points += c == '.' ? 1 : c >= '0' && c <= '9' ? 0 : 2;
        }
        return digits > 0 && digits < 100 && points < 2;
    }

    private static boolean mayGroup(String digits, int mark) {
        int first = digits.startsWith("-") || digits.startsWith("+") ? 1 : 0;
        return digits.length() - mark == 4 && mark > first && mark - first <= 3 && digits.charAt(first) != '0';
    }

    private static Cell number(String plain, Kind kind, String unit) {
        double value = Double.parseDouble(plain);
        return Double.isFinite(value)
                ? new Cell(kind, value, Math.rint(value * 1000), unit)
                : new Cell(Kind.TEXT, Double.NaN);
    }

    private static Cell written(Matcher number) {
        String digits = number.group(1).replaceAll("[ '’_]", "");
        String unit = number.group(3) == null ? "" : Unit.parse(number.group(3)).symbol();
        int mark = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (mark < 0) {
            return number(digits + number.group(2), Kind.WHOLE, unit);
        }
        boolean comma = digits.charAt(mark) == ',';
        String whole = digits.substring(0, mark);
        if (digits.matches("[-+]?\\d{1,3}([.,])\\d{3}(\\1\\d{3})+")) {
            return number(digits.replaceAll("[.,]", ""), comma ? Kind.POINT : Kind.COMMA, unit);
        } else if (!whole.matches("[-+]?(\\d*|\\d{1,3}(" + (comma ? "\\." : ",") + "\\d{3})+)")) {
            return new Cell(Kind.TEXT, Double.NaN);
        }
        boolean doubtful = number.group(2).isEmpty() && digits.equals(number.group(1)) && mayGroup(digits, mark);
        Kind kind =
                doubtful ? comma ? Kind.COMMA_OR_THOUSANDS : Kind.POINT_OR_THOUSANDS : comma ? Kind.COMMA : Kind.POINT;
        return number(whole.replaceAll("[.,]", "") + "." + digits.substring(mark + 1) + number.group(2), kind, unit);
    }

    private static double seconds(Matcher time, int group) {
        if (time.group(group) == null) {
            return 0;
        }
        int hours = Integer.parseInt(time.group(group));
        String half = time.group(group + 3);
        hours = half == null ? hours : hours % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        return 3600.0 * hours
                + 60 * Integer.parseInt(time.group(group + 1))
                + (time.group(group + 2) == null
                        ? 0
                        : Double.parseDouble(time.group(group + 2).replace(',', '.')));
    }

    private static Cell date(Matcher date) {
        int a = Integer.parseInt(date.group(1));
        boolean named = Character.isLetter(date.group(3).charAt(0));
        int b = named
                ? List.of(MONTHS.split(" "))
                                .indexOf(date.group(3).substring(0, 3).toLowerCase(Locale.ROOT))
                        + 1
                : Integer.parseInt(date.group(3));
        int c = Integer.parseInt(date.group(4));
        double time = seconds(date, 5)
                - (date.group(9) == null ? 0 : ZoneOffset.of(date.group(9)).getTotalSeconds());
        ToDoubleFunction<LocalDate> at = day -> 86400.0 * day.toEpochDay() + time;
        if (date.group(1).length() == 4) {
            return new Cell(Kind.DATE, at.applyAsDouble(LocalDate.of(a, b, c)));
        } else if (date.group(4).length() % 2 != 0 || !named && date.group(2).equals(" ")) {
            return new Cell(Kind.TEXT, Double.NaN);
        }
        int year = c < 100 ? 2000 + c : c;
        if (named || a == b || a > 12 || b <= 12 && date.group(2).equals(".")) {
            return new Cell(a > 12 && !named ? Kind.DAY_FIRST : Kind.DATE, at.applyAsDouble(LocalDate.of(year, b, a)));
        }
        double monthFirst = at.applyAsDouble(LocalDate.of(year, a, b));
        return b > 12
                ? new Cell(Kind.MONTH_FIRST, monthFirst)
                : new Cell(Kind.EITHER_FIRST, at.applyAsDouble(LocalDate.of(year, b, a)), monthFirst, "");
    }
}
