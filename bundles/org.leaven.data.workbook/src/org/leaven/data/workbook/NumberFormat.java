package org.leaven.data.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a cell's format makes of its number, and the text that a {@link TableReader} hands on for it. */
enum NumberFormat {
    PLAIN,
    PERCENT,
    DATE,
    CLOCK,
    ELAPSED;

    /** The text for a formula whose value is not in the file. */
    static final String UNSTORED_FORMULA = "#FORMULA";

    private static final long DAY_MILLIS = 86_400_000;

    /** Quoted and escaped text, the padding of _x and *x, colours and locales. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]");

    /** @param code may be empty for a built-in format, whose ids are those of ECMA-376, 18.8.30 */
    static NumberFormat of(int id, String code) {
        if (id == 9 || id == 10) {
            return PERCENT;
        } else if (id == 45 || id == 46 || id == 47) {
            return ELAPSED;
        } else if (id >= 18 && id <= 21 || id >= 32 && id <= 35 || id == 55 || id == 56) {
            return CLOCK;
        } else if (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58) {
            return DATE;
        }
        String plain =
                LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").replaceFirst(";.*", "");
        if (plain.contains("[") || plain.matches("[^hdy]*m:s[^hdy]*")) {
            return ELAPSED;
        } else if (plain.matches(".*([dy]|mmm).*")) {
            return DATE;
        }
        return plain.matches(".*[hs].*") ? CLOCK : plain.contains("%") ? PERCENT : PLAIN;
    }

    /** A "date" in the first year of the calendar is a time that was given days, and a "clock" after many years is a date. */
    String text(double value, boolean from1904) {
        long millis = Math.round(value * DAY_MILLIS);
        if (this == PLAIN || this == PERCENT) {
            return this == PLAIN
                    ? exact(value)
                    : exact(BigDecimal.valueOf(value).movePointRight(2).doubleValue()) + " %";
        } else if (this != ELAPSED && value > 366) {
            LocalDateTime zero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
            return zero.plus(Duration.ofMillis(millis)).toString();
        }
        return this == ELAPSED || value < 0 || this == DATE && value >= 1
                ? Duration.ofMillis(millis).toString()
                : clock(millis);
    }

    static String clock(long millis) {
        return String.format(
                Locale.ROOT, "%d:%02d:%06.3f", millis / 3_600_000, millis / 60_000 % 60, millis % 60_000 / 1e3);
    }

    /** A fourth decimal keeps 1.234 from being taken for a thousand. */
    private static String exact(double value) {
        String text = value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
        return text.indexOf('.') > 0 && text.indexOf('.') == text.length() - 4 && text.indexOf('E') < 0
                ? text + "0"
                : text;
    }
}
