package org.leaven.data.read;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Unit;

/** One column of a table. Missing cells are NaN. */
public final class LabColumn {
    private static final Pattern TIME_NAME = Pattern.compile(
            "(?i)t|age|hours?|days?|minutes?|seconds?|zeit|tijd|temps|tiempo|(.*[^a-z])?(time|elapsed)([^a-z].*)?");
    private static final Pattern DAY_FRACTION = Pattern.compile("(?i).*(day fraction|fraction of (the |a )?day).*");

    private final int index;
    private final String name;
    private final String unit;
    private final Type type;
    private final double[] values;
    private final @Nullable String[] texts;
    private final Optional<InputException> ambiguity;

    /** What most of its cells are. */
    public enum Type {
        NUMBER,
        CLOCK,
        DATE,
        TEXT
    }

    LabColumn(
            int index,
            String name,
            String unit,
            Type type,
            double[] values,
            @Nullable String[] texts,
            Optional<InputException> ambiguity) {
        this.index = index;
        this.name = name;
        this.unit = unit;
        this.type = type;
        this.values = values;
        this.texts = texts;
        this.ambiguity = ambiguity;
    }

    /** Its position, counted from 0. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    /** As written in the file or given by the user; empty if there is none. */
    public String unit() {
        return unit.isEmpty() && type == Type.NUMBER && name.matches("(?i)hours?|days?|minutes?|seconds?")
                ? name.toLowerCase(Locale.ROOT)
                : unit;
    }

    /** This column, taken to be in another unit. */
    public LabColumn withUnit(String other) {
        return new LabColumn(index, name, other, type, values, texts, ambiguity);
    }

    public Type type() {
        return type;
    }

    /** What the file leaves open about this column, and the option that settles it. */
    public Optional<InputException> ambiguity() {
        return ambiguity;
    }

    public boolean isTime() {
        return type == Type.CLOCK
                || type == Type.DATE
                || type == Type.NUMBER
                        && (isDayFraction() || TIME_NAME.matcher(name).matches() && isTimeUnit());
    }

    /** A column "T" in degrees is a temperature. */
    private boolean isTimeUnit() {
        try {
            return unit.isEmpty() || Unit.parse(unit).dimension().equals(Dimension.TIME);
        } catch (InputException e) {
            return true;
        }
    }

    boolean isDayFraction() {
        return DAY_FRACTION.matcher(unit.isEmpty() ? name : unit).matches();
    }

    public double value(int row) {
        return values[row];
    }

    /** How many cells have a value. */
    public int filled() {
        return (int) IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row])
                        || type == Type.TEXT && !text(row).isEmpty())
                .count();
    }

    /** A cell as it was understood. */
    public String text(int row) {
        String text = row < texts.length ? texts[row] : null;
        double value = values[row];
        if (Double.isNaN(value)) {
            return text == null ? "" : text;
        }
        return switch (type) {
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
