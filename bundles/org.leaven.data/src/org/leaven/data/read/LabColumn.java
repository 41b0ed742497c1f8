package org.leaven.data.read;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.layout.Heading;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Numbers;

/** One column of a table. Missing cells are NaN. */
public final class LabColumn {
    private static final Pattern TIME_NAME = Pattern.compile(
            "(?i)t|age|hours?|days?|minutes?|seconds?|zeit|tijd|temps|tiempo|(.*[^a-z])?(time|elapsed)([^a-z].*)?");
    private final int index;
    private final Heading heading;
    private final Cells cells;
    private final Optional<InputException> ambiguity;

    /** @param offset of the zone that its dates name, in s; 0 for clocks that are known to be elapsed times; otherwise NaN */
    record Cells(Type type, double[] values, @Nullable String[] texts, double offset) {}

    /** What most of its cells are. */
    public enum Type {
        NUMBER,
        CLOCK,
        DATE,
        TEXT
    }

    LabColumn(int index, Heading heading, Cells cells, Optional<InputException> ambiguity) {
        this.index = index;
        this.heading = heading;
        this.cells = cells;
        this.ambiguity = ambiguity;
    }

    /** A column of numbers that are worked out from this one. */
    LabColumn derived(int position, String name, String unit, double[] numbers) {
        return new LabColumn(
                position,
                new Heading(name, unit, heading.group()),
                new Cells(Type.NUMBER, numbers, new String[0], Double.NaN),
                ambiguity);
    }

    LabColumn asDates(double[] seconds, double offset) {
        return new LabColumn(index, heading, new Cells(Type.DATE, seconds, cells.texts, offset), ambiguity);
    }

    LabColumn with(Cells others) {
        return new LabColumn(index, heading, others, ambiguity);
    }

    /** A column that keeps this one's place, but has no name and no values. */
    LabColumn emptied() {
        double[] none = new double[cells.values.length];
        Arrays.fill(none, Double.NaN);
        return new LabColumn(
                index,
                new Heading("#" + (index + 1), "", ""),
                new Cells(Type.TEXT, none, new String[0], Double.NaN),
                Optional.empty());
    }

    LabColumn withAmbiguity(InputException open) {
        return new LabColumn(index, heading, cells, Optional.of(open));
    }

    Heading heading() {
        return heading.withUnit(unit());
    }

    Cells cells() {
        return cells;
    }

    double[] values() {
        return cells.values;
    }

    /** The label over it and its neighbours, such as a reactor's name, where that tells columns of one name apart; or empty. */
    public String group() {
        return heading.group();
    }

    /** Its position, counted from 0. */
    public int index() {
        return index;
    }

    public String name() {
        return heading.name();
    }

    /** As written in the file or given by the user; empty if there is none. */
    public String unit() {
        return heading.unit().isEmpty()
                        && cells.type == Type.NUMBER
                        && heading.name().matches("(?i)hours?|days?|minutes?|seconds?")
                ? heading.name().toLowerCase(Locale.ROOT)
                : heading.unit();
    }

    /** This column, taken to be in another unit. */
    public LabColumn withUnit(String other) {
        return new LabColumn(index, heading.withUnit(other), cells, ambiguity);
    }

    public Type type() {
        return cells.type;
    }

    /** What the file leaves open about this column, and the option that settles it. */
    public Optional<InputException> ambiguity() {
        return ambiguity;
    }

    public boolean isTime() {
        return type() == Type.CLOCK
                || type() == Type.DATE
                || type() == Type.NUMBER
                        && (heading.isDayFraction()
                                || heading.fitsTime()
                                        && (TIME_NAME.matcher(name()).matches()
                                                || heading.namesTime() && !unit().isEmpty()));
    }

    public double value(int row) {
        return cells.values[row];
    }

    /** How many cells have a value. */
    public int filled() {
        return (int) IntStream.range(0, cells.values.length)
                .filter(row -> !Double.isNaN(cells.values[row])
                        || cells.type == Type.TEXT && !text(row).isEmpty())
                .count();
    }

    /** A cell as it was understood. */
    public String text(int row) {
        String text = row < cells.texts.length ? cells.texts[row] : null;
        double value = cells.values[row];
        if (Double.isNaN(value)) {
            return text == null ? "" : text;
        }
        return switch (cells.type) {
            case DATE ->
                LocalDateTime.ofEpochSecond((long) value, 0, ZoneOffset.UTC)
                        .toString()
                        .replace('T', ' ');
            case CLOCK ->
                String.format(
                        Locale.ROOT, "%d:%02d:%02d", (long) value / 3600, (long) value / 60 % 60, (long) value % 60);
            default -> Numbers.format(value, 10);
        };
    }
}
