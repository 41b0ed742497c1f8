package org.leaven.data.layout;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;

/**
 * What stands above a column.
 *
 * @param group a label over several columns, such as a reactor's name, that tells it from others of its name; or empty
 */
public record Heading(String name, String unit, String group) {
    private static final Pattern BRACKETED =
            Pattern.compile("(.*?)\\s*(?:\\(((?:[^()]|\\([^()]*\\))*)\\)|\\[([^\\[\\]]*)])");
    private static final Pattern INSIDE = Pattern.compile(".+[(\\[]([^()\\[\\]]*/[^()\\[\\]]*)[)\\]].+");
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?:\\s+/\\s+|,\\s*|\\s+in\\s+|[_\\s]+)(\\S+)");

    /** As cell counters write it: "Viable cells /ml (x10^6)". */
    private static final Pattern COUNT = Pattern.compile("(?i)(.*cells) ?(/ ?[mu]?l) ?\\(([x×]? ?10\\^\\d+)\\)");

    /** Names that mean the time of a row and nothing else, as {@link #key}s. */
    private static final Pattern TIME = Pattern.compile(
            "(t|ts|timestamp|timepoint|dateandtime|hours?|hrs?|minutes?|seconds?|days|eft|elapsed|timeelapsed|duration|clock"
                    + "|zeit|uhrzeit|datum|tijd|temps|tiempo|(elapsed|process|batch|run|culture|cultivation|fermentation"
                    + "|incubation|sample|sampling|exp|experiment|rel|relative|local|log)?(time|date|datetime|age|day))\\d*");

    private static final int LONGEST = 200;

    /** @param unit from a row of units; empty if there is none */
    public static Heading of(String text, String unit) {
        Matcher bracketed = BRACKETED.matcher(text);
        Matcher count = COUNT.matcher(text);
        Matcher inside = INSIDE.matcher(text);
        Matcher trailing = TRAILING.matcher(text);
        String given = unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip();
        if (text.length() > LONGEST
                || !given.isEmpty()
                        && !(bracketed.matches() && (given.equals("-") || given.equals(bracketed.group(2))))) {
            return new Heading(text, given, "");
        } else if (count.matches()) {
            return new Heading(
                    count.group(1),
                    count.group(3).replace(" ", "") + " cells" + count.group(2).replace(" ", ""),
                    "");
        } else if (bracketed.matches() && !bracketed.group(1).isEmpty()) {
            return new Heading(
                    bracketed.group(1),
                    Objects.toString(bracketed.group(2), bracketed.group(3)).strip(),
                    "");
        } else if (inside.matches() && isUnit(inside.group(1))) {
            return new Heading(text, inside.group(1), "");
        }
        // A last word is a unit only where it cannot be a label, as the M of "sample M" could.
        return trailing.matches()
                        && isUnit(trailing.group(2))
                        && trailing.group(2).matches("h|s|d|min|mM|uM|rpm|%|°C|degC|.*/.*")
                ? new Heading(trailing.group(1), trailing.group(2), "")
                : new Heading(text, "", "");
    }

    public static boolean isUnit(String text) {
        try {
            // These are more often the names of columns.
            return !Unit.parse(text).symbol().isEmpty() && !text.matches("OD\\d*|cells?|CFU|cfu|U|eq");
        } catch (InputException e) {
            return false;
        }
    }

    /** A name without case, spaces or punctuation. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    /** Whether it plainly names the time of a row. "T" in degrees does not. */
    public boolean namesTime() {
        return (TIME.matcher(key(name)).matches() || isDayFraction()) && fitsTime();
    }

    public boolean isDayFraction() {
        return (unit.isEmpty() ? name : unit).matches("(?i).*(day fraction|fraction of (the |a )?day).*");
    }

    /** Whether its unit is not known to be of another kind than time. */
    public boolean fitsTime() {
        try {
            return unit.isEmpty() || Unit.parse(unit).dimension().equals(Dimension.TIME);
        } catch (InputException e) {
            return true;
        }
    }

    public boolean namesDilution() {
        return key(name).matches("dil|df|dilution(factor|ratio)?|dilfactor|verd(ü|ue)nnung(sfaktor)?|.+dilution");
    }

    public Heading withUnit(String other) {
        return new Heading(name, other, group);
    }

    /** Whether a user's text can mean it: with or without its unit and its group, in any case. */
    public boolean isCalled(String text) {
        return !key(text).isEmpty()
                && Stream.of(name, name + unit, group + name, group + name + unit)
                        .anyMatch(form -> key(form).equals(key(text)));
    }
}
