package org.leaven.data.cell;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads clock times, dates and elapsed times. */
final class TimeCells {
    private static final String TIME = "(\\d{1,5})[:hH](\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?\\s*([aApP][mM])?";
    private static final Pattern CLOCK = Pattern.compile(TIME + "(?:Uhr|uur|hrs?|h)?");
    private static final Pattern DAYS_AND_CLOCK = Pattern.compile("(\\d{1,3})(?:\\.| ?d(?:ays?)?,? ?)" + TIME);
    private static final Pattern DATE = Pattern.compile("(\\d{1,4})([-./ ])(\\d{1,2}|\\p{L}{3,9})\\2(\\d{1,4})(?:[T, ]+"
            + TIME + "\\s*(?:(?:UTC|GMT)?([-+]\\d\\d(?::?\\d\\d)?)|([A-Z]{1,4})|Uhr)?)?");
    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";

    /** Controllers write an elapsed time as a date from here on. */
    private static final double SPREADSHEET_ZERO =
            86400.0 * LocalDate.of(1899, 12, 30).toEpochDay();

    /** By the hours that they are ahead of UTC. CST is taken for the American zone. */
    private static final Map<Integer, String> ZONES = Map.of(
            -8,
            "PST",
            -7,
            "PDT MST",
            -6,
            "MDT CST",
            -5,
            "CDT EST",
            -4,
            "EDT",
            0,
            "Z UTC GMT WET",
            1,
            "CET MEZ BST WEST",
            2,
            "CEST MESZ EET",
            3,
            "EEST",
            9,
            "JST KST");

    private TimeCells() {}

    /** @throws DateTimeException if it looks like one, but there is no such day or zone */
    static Optional<Cell> of(String text) {
        Matcher date = DATE.matcher(text);
        Matcher clock = CLOCK.matcher(text);
        Matcher days = DAYS_AND_CLOCK.matcher(text);
        if (date.matches()) {
            double offset = date.group(9) != null
                    ? ZoneOffset.of(date.group(9)).getTotalSeconds()
                    : date.group(10) != null ? offset(date.group(10)) : Double.NaN;
            Cell cell = date(date, Double.isNaN(offset) ? 0 : offset);
            return Optional.of(cell.kind().isDate() ? cell.withBeside(offset) : cell);
        } else if (clock.matches()) {
            return Optional.of(new Cell(Cell.Kind.CLOCK, seconds(clock, 1)));
        } else if (days.matches()) {
            return Optional.of(elapsed(86400.0 * Integer.parseInt(days.group(1)) + seconds(days, 2)));
        }
        return text.startsWith("PT") && text.matches("PT-?\\d.*")
                ? Optional.of(elapsed(Duration.parse(text).toMillis() / 1e3))
                : Optional.empty();
    }

    private static Cell elapsed(double seconds) {
        return new Cell(Cell.Kind.CLOCK, seconds).withBeside(0);
    }

    private static double offset(String zone) {
        return 3600.0
                * ZONES.entrySet().stream()
                        .filter(entry -> List.of(entry.getValue().split(" ")).contains(zone))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException(zone))
                        .getKey();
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

    private static Cell date(Matcher date, double offset) {
        int a = Integer.parseInt(date.group(1));
        boolean named = Character.isLetter(date.group(3).charAt(0));
        int b = named
                ? List.of(MONTHS.split(" "))
                                .indexOf(date.group(3).substring(0, 3).toLowerCase(Locale.ROOT))
                        + 1
                : Integer.parseInt(date.group(3));
        int c = Integer.parseInt(date.group(4));
        double time = seconds(date, 5) - offset;
        ToDoubleFunction<LocalDate> at = day -> 86400.0 * day.toEpochDay() + time;
        if (date.group(1).length() == 4) {
            double moment = at.applyAsDouble(LocalDate.of(a, b, c));
            return a < 1901 && moment >= SPREADSHEET_ZERO
                    ? elapsed(moment - SPREADSHEET_ZERO)
                    : new Cell(Cell.Kind.DATE, moment);
        } else if (date.group(4).length() % 2 != 0 || !named && date.group(2).equals(" ")) {
            return new Cell(Cell.Kind.TEXT, Double.NaN);
        }
        int year = c < 100 ? 2000 + c : c;
        if (named || a == b || a > 12 || b <= 12 && date.group(2).equals(".")) {
            return new Cell(
                    a > 12 && !named ? Cell.Kind.DAY_FIRST : Cell.Kind.DATE,
                    at.applyAsDouble(LocalDate.of(year, b, a)));
        }
        double monthFirst = at.applyAsDouble(LocalDate.of(year, a, b));
        return b > 12
                ? new Cell(Cell.Kind.MONTH_FIRST, monthFirst)
                : new Cell(
                        Cell.Kind.EITHER_FIRST, at.applyAsDouble(LocalDate.of(year, b, a)), monthFirst, "", Double.NaN);
    }
}
