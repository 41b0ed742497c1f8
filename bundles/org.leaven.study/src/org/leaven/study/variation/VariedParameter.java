package org.leaven.study.variation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.eclipse.emf.ecore.EObject;
import org.leaven.data.plot.AxisScale;
import org.leaven.engine.Output;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Study;
import org.leaven.model.Variation;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.StartSpec;
import org.leaven.model.snapshot.UnitSpec;
import org.leaven.study.StudyContext;

/** A numeric parameter that a study varies, and the readings of the text that says how. */
public final class VariedParameter {
    private static final Pattern RANGE =
            Pattern.compile("(.+?)\\s*\\.\\.\\s*([^:]+)(?::\\s*(\\d{1,9})\\s*)?(:\\s*log)?");
    private static final Pattern DISTRIBUTION = Pattern.compile("(\\p{Alpha}+)\\s*\\((.*)\\)");
    private static final List<String> DISTRIBUTIONS = List.of("uniform", "normal", "lognormal", "triangular");
    private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

    public final String id;
    public final Setting setting;

    private final StudyContext context;
    private final EObject variation;
    private final Place place;
    private Unit unit;

    public VariedParameter(StudyContext context, Variation variation) {
        this(context, context.design(), variation, context.required(variation, "parameter"));
    }

    /** @param variation whatever has the attributes parameter and values */
    public VariedParameter(StudyContext context, Snapshot design, EObject variation, String id) {
        this.context = context;
        this.variation = variation;
        this.id = id;
        setting = context.at(
                variation,
                "parameter",
                () -> asItHolds(design, design.settings().get(id)));
        unit = context.at(variation, "parameter", setting::unit);
        place = context.place(variation, "values");
    }

    /** A unit's override that has no value gets the shared one, unless that varies in time. Any other setting stays as it is. */
    public static Setting asItHolds(Snapshot design, Setting own) {
        return design.plant()
                .sharedKey(own.key())
                .filter(key -> !own.isSet() && design.driveOf(key).isEmpty())
                .map(design.settings()::get)
                .map(shared -> new Setting(
                        own.owner(),
                        own.declaration().with(shared.measure()),
                        shared.text(),
                        shared.quantity(),
                        own.place(),
                        shared.origin(),
                        false))
                .orElse(own);
    }

    /** Refuses a study that varies nothing, or one parameter twice. */
    public static List<VariedParameter> all(StudyContext context, Study study, List<Variation> variations) {
        requireDistinct(context, study, variations);
        return variations.stream()
                .map(variation -> new VariedParameter(context, variation))
                .toList();
    }

    public static void requireDistinct(StudyContext context, Study study, List<Variation> variations) {
        if (variations.isEmpty()) {
            throw context.refuse(
                    study,
                    "",
                    "The study varies nothing.",
                    "Choose a parameter to vary; on the command line, --vary \"id=FROM..TO\".");
        }
        Set<String> seen = new HashSet<>();
        for (Variation variation : variations) {
            String id = context.required(variation, "parameter");
            if (!seen.add(
                    context.design().settings().knows(id)
                            ? context.at(
                                    variation,
                                    "parameter",
                                    () -> context.design().settings().get(id).key())
                            : id)) {
                throw context.refuse(variation, "parameter", "'" + id + "' is varied twice.", "Keep one.");
            }
        }
    }

    /** Warnings about what varying this parameter does. */
    public Stream<String> notes() {
        Snapshot design = context.design();
        List<String> notes = new ArrayList<>();
        if (design.driveOf(setting.key()).isPresent()) {
            notes.add("The schedule or controller of '" + id + "' is replaced by each value that is tried.");
        }
        String others = design.plant().units().stream()
                .filter(one -> one.keys().containsKey(setting.key())
                        && !one.keyIn(design, setting.key()).equals(setting.key()))
                .map(UnitSpec::name)
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            notes.add("'" + id + "' is not varied in the units that have their own: " + others + ".");
        }
        return notes.stream();
    }

    /** For a study whose result can be applied to the design. */
    public static Optional<String> noteOnStart(Snapshot design) {
        return design.operation().start() instanceof StartSpec start && start.saved() != null
                ? Optional.of(
                        "Every run starts from the steady state of the design as it is saved, so each value that is tried"
                                + " is a step at time 0. Applying the values moves that start, and the design then gives other results."
                                + " With start=\"steady\" the start follows each value.")
                : Optional.empty();
    }

    public Snapshot set(Snapshot design, double si) {
        return design.with(setting.key(), si, place);
    }

    /** In the unit that its values were written in. A count is rounded, as the design gets it. */
    public Quantity quantity(double si) {
        return new Quantity(setting.declaration().kind() == Declaration.Kind.COUNT ? Math.rint(si) : si, unit);
    }

    public String heading() {
        return Output.heading(id, unit);
    }

    private <T> T read(Function<String, T> reading) {
        String text = context.required(variation, "values");
        return context.at(variation, "values", () -> reading.apply(text));
    }

    private double value(String text, Measure measure) {
        Quantity quantity = measure.read(text);
        unit = quantity.unit();
        return quantity.si();
    }

    /** The two ends; the first may leave its unit to the second. */
    private AxisScale ends(Matcher range, Measure measure) {
        double high = value(range.group(2), measure);
        boolean bare = Quantity.parse(range.group(1)).unit().symbol().isEmpty()
                && !measure.unit().dimension().equals(Dimension.NONE);
        double low = value(
                range.group(1) + (bare ? " " + Quantity.parse(range.group(2)).unit() : ""), measure);
        if (low >= high) {
            throw new InputException(
                    "The bounds are " + (low == high ? "equal" : "reversed") + ".",
                    "Write the lower one first, as in " + range.group(2).strip() + ".." + range.group(1) + ".");
        } else if (range.group(4) != null && low <= 0) {
            throw new InputException("A logarithmic range cannot reach zero.", "Raise its lower bound.");
        }
        return new AxisScale(low, high, range.group(4) != null);
    }

    /** {@code FROM..TO}, optionally with {@code :log}. */
    public AxisScale bounds() {
        return read(text -> {
            Matcher range = RANGE.matcher(text);
            if (!range.matches() || range.group(3) != null) {
                throw new InputException(
                        Spelling.quote(text) + " is not a pair of bounds.", "Write it like 1 cm..5 cm.");
            }
            return ends(range, setting.measure());
        });
    }

    /** The bounds of a profile, and how many steps it has. */
    public record Profile(AxisScale bounds, int steps) {}

    /** {@code LOW..HIGH:STEPS}, optionally with {@code :log}. */
    public Profile profile(int most) {
        return read(text -> {
            Matcher range = RANGE.matcher(text);
            int steps = range.matches() && range.group(3) != null ? Integer.parseInt(range.group(3)) : 0;
            if (steps < 1 || steps > most) {
                throw new InputException(
                        Spelling.quote(text) + " is not a pair of bounds with 1 to " + most + " steps.",
                        "Write it like 0 L/h..2 L/h:15.");
            }
            return new Profile(ends(range, setting.measure()), steps);
        });
    }

    public boolean isLogarithmic() {
        return context.text(variation, "values").matches(".*:\\s*log");
    }

    /** {@code FROM..TO:COUNT}, optionally with {@code :log}, or a list. A value out of range only fails its point. */
    public double[] levels(int most) {
        return read(text -> {
            Measure lenient = setting.measure().within(Range.ANY);
            Matcher range = RANGE.matcher(text);
            if (!range.matches()) {
                return Arrays.stream(text.split("[,;]"))
                        .mapToDouble(one -> value(one, lenient))
                        .toArray();
            }
            int count = range.group(3) == null ? 0 : Integer.parseInt(range.group(3));
            if (count < 2 || count > most) {
                throw new InputException(
                        count < 2
                                ? "The range needs a count of at least 2."
                                : "The sweep has " + count + " points; the limit is " + most + ".",
                        count < 2 ? "Write it like 1 cm..5 cm:9, or 1 cm..5 cm:9:log." : "Use fewer.");
            }
            AxisScale scale = ends(range, lenient);
            return IntStream.range(0, count)
                    .mapToDouble(i -> new BigDecimal(scale.at((double) i / (count - 1)))
                            .round(new MathContext(14))
                            .doubleValue())
                    .toArray();
        });
    }

    /** A range or a distribution, as its quantile function. It is cut off at the parameter's own range. */
    DoubleUnaryOperator distribution() {
        Matcher call = DISTRIBUTION.matcher(context.required(variation, "values"));
        if (!call.matches()) {
            return bounds()::at;
        }
        return read(text -> {
            String kind = call.group(1);
            String[] arguments = call.group(2).split(",");
            if (!DISTRIBUTIONS.contains(kind) || arguments.length != (kind.equals("triangular") ? 3 : 2)) {
                throw new InputException(
                        Spelling.quote(text) + " is not a distribution.",
                        "Write uniform(low, high), normal(mean, deviation), lognormal(median, factor) or triangular(low, peak, high).");
            }
            return kind.endsWith("normal") ? gaussian(kind.equals("lognormal"), arguments) : bounded(arguments);
        });
    }

    private DoubleUnaryOperator bounded(String[] arguments) {
        double[] at = Arrays.stream(arguments)
                .mapToDouble(one -> value(one, setting.measure()))
                .toArray();
        double high = at[at.length - 1];
        if (at[0] >= high || at[1] < at[0] || at[1] > high) {
            throw new InputException("The values are out of order.", "Write the lowest first and the highest last.");
        }
        return at.length == 2
                ? new AxisScale(at[0], high, false)::at
                : new TriangularDistribution(null, at[0], at[1], high)::inverseCumulativeProbability;
    }

    private DoubleUnaryOperator gaussian(boolean log, String[] arguments) {
        double centre = value(arguments[0], setting.measure());
        Quantity typed = Quantity.parse(arguments[1]);
        boolean percent = typed.unit().symbol().equals("%") && !unit.symbol().equals("%");
        if ((log || percent) && unit.offset().signum() != 0) {
            throw new InputException(
                    "A spread relative to a temperature in " + unit + " could be meant in Celsius or in kelvin.",
                    "Give the deviation in kelvin, as in normal(30 degC, 2 K).");
        }
        double spread = log
                ? Math.log(Measure.of(Unit.NONE).read(arguments[1]).si())
                : percent
                        ? typed.si() * Math.abs(centre)
                        : setting.measure()
                                .within(Range.ANY)
                                .read(arguments[1])
                                .asDifference()
                                .si();
        if (!(spread > 0) || log && centre <= 0) {
            throw new InputException(
                    "The distribution has no width.",
                    log ? "Give a positive median and a factor above 1." : "Give a positive deviation.");
        }
        DoubleUnaryOperator share =
                x -> STANDARD.cumulativeProbability((log ? Math.log(Math.max(0, x) / centre) : x - centre) / spread);
        double below = share.applyAsDouble(setting.measure().range().low());
        double within = share.applyAsDouble(setting.measure().range().high()) - below;
        return quantile -> {
            double z = spread
                    * STANDARD.inverseCumulativeProbability(Math.clamp(below + quantile * within, 1e-12, 1 - 1e-12));
            return log ? centre * Math.exp(z) : centre + z;
        };
    }

    /** Whether a variation of this id exchanges a whole part of the design, rather than changing a number. */
    public static boolean isPart(String id) {
        return id.equals("support") || id.equals("organism");
    }
}
