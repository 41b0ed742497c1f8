package org.leaven.data.cell;

import java.time.DateTimeException;
import java.util.Optional;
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
 * @param beside for a number, its deviation; for a date, the offset of its zone in s; for a clock, 0 if it is known to be an
 *     elapsed time; and otherwise NaN
 */
public record Cell(Kind kind, double value, double other, String unit, double beside) {
    /** What a workbook's reader writes for a formula whose value is not in the file. */
    public static final String UNSTORED_FORMULA = "#FORMULA";

    private static final Pattern MISSING = Pattern.compile("(?i)|-+|–|—|\\.|\\?|n/?a|n\\.a\\.?|nan|null|none|missing");
    private static final Pattern ERROR =
            Pattern.compile("(?i)#n/a|#nv|#formula|#[\\p{L}/0]+[!?]|##+|err:\\d+|ovrflw|over(flow)?|[-+]?inf(inity)?");
    private static final Pattern DEVIATION = Pattern.compile("(.+?) ?(?:±|\\+/?-) ?(.+)");
    private static final Pattern RATIO = Pattern.compile("1 ?(?:[:/]|in) ?(\\d+)|[x×] ?(\\d+)|(\\d+) ?(?:[x×]|-?fold)");
    private static final Pattern BELOW = Pattern.compile("(?i)[<≤].*|n\\.?d\\.?|b\\.?d\\.?l\\.?|blq|bloq|lod|loq");
    private static final Pattern NUMBER = Pattern.compile(
            "([-+]?[\\d.,]*\\d(?:[ '’_]\\d{3})*+[\\d.,]*)((?:[eE][-+]?\\d{1,3})?)\\s*([^\\d\\s].{0,19})?");

    /** The readings of a cell. */
    public enum Kind {
        MISSING,
        BELOW_LIMIT,
        /** A spreadsheet's or an instrument's, such as #DIV/0!. */
        ERROR,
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

    Cell(Kind kind, double value) {
        this(kind, value, Double.NaN, "", Double.NaN);
    }

    Cell withBeside(double more) {
        return new Cell(kind, value, other, unit, more);
    }

    public boolean isValue() {
        return kind.compareTo(Kind.WHOLE) >= 0;
    }

    /** The text without the spaces, and the spreadsheet's ="..." or apostrophe, that may surround it. */
    public static String clean(String cell) {
        if (isClean(cell)) {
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

    private static boolean isClean(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            boolean inside = c == ' ' && i > 0 && i < cell.length() - 1 && cell.charAt(i - 1) != ' ';
            if (!(c > '=' && c < 127 || c >= '(' && c <= ':' || inside)) {
                return false;
            }
        }
        return true;
    }

    /** In a column of dilutions, 1:10, 1/10 and 10x are all the factor 10. */
    public static Cell ofDilution(String cell) {
        Matcher ratio = RATIO.matcher(clean(cell));
        return of(ratio.matches() ? ratio.replaceFirst("$1$2$3") : cell.matches("(?i)undiluted|neat") ? "1" : cell);
    }

    public static Cell of(String cell) {
        String text = clean(cell);
        if (isPlainDecimal(text)) {
            int point = text.indexOf('.');
            return number(
                    text, point < 0 ? Kind.WHOLE : mayGroup(text, point) ? Kind.POINT_OR_THOUSANDS : Kind.POINT, "");
        } else if (text.length() > 60) {
            return new Cell(Kind.TEXT, Double.NaN);
        }
        try {
            Optional<Cell> time = TimeCells.of(text);
            Matcher number = NUMBER.matcher(text);
            Matcher deviation = DEVIATION.matcher(text);
            if (time.isPresent()) {
                return time.get();
            } else if (deviation.matches() && of(deviation.group(1)).kind.isNumber()) {
                return withDeviation(of(deviation.group(1)), of(deviation.group(2)));
            }
            return number.matches() ? written(number) : new Cell(withoutValue(text), Double.NaN);
        } catch (NumberFormatException | DateTimeException | InputException e) {
            return new Cell(Kind.TEXT, Double.NaN);
        }
    }

    private static Kind withoutValue(String text) {
        if (MISSING.matcher(text).matches()) {
            return Kind.MISSING;
        }
        return BELOW.matcher(text).matches()
                ? Kind.BELOW_LIMIT
                : ERROR.matcher(text).matches() ? Kind.ERROR : Kind.TEXT;
    }

    /** A deviation in % is a share of the value. */
    private static Cell withDeviation(Cell mean, Cell deviation) {
        boolean share = deviation.unit.equals("%") && !mean.unit.equals("%");
        return deviation.kind.isNumber()
                        && (share
                                || mean.unit.isEmpty()
                                || mean.unit.equals(deviation.unit)
                                || deviation.unit.isEmpty())
                ? new Cell(
                        mean.kind,
                        mean.value,
                        mean.other,
                        share || deviation.unit.isEmpty() ? mean.unit : deviation.unit,
                        share ? Math.abs(mean.value) * deviation.value / 100 : deviation.value)
                : new Cell(Kind.TEXT, Double.NaN);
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
                ? new Cell(kind, value, Math.rint(value * 1000), unit, Double.NaN)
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
}
