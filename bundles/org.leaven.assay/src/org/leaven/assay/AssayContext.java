package org.leaven.assay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Proposal;
import org.leaven.data.Table;
import org.leaven.data.plot.Figure;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.Trace;
import org.leaven.engine.Catalog;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;

/** One use of an assay: its inputs and columns in SI units, and what it reports. */
public final class AssayContext {
    private static final int FEWEST_POINTS = 4;
    private static final String SATURATION = "saturation";

    private final InstalledAssay installed;
    private final Assay assay;
    private final Catalog catalog;
    private final Map<String, String> given;
    private final Optional<LabTable> table;
    private final List<String> notes = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<Proposal> proposals = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();
    private final Map<String, Object> results = new LinkedHashMap<>();
    private final Map<String, Object> intervals = new LinkedHashMap<>();
    private final Map<String, Object> more = new LinkedHashMap<>();

    private ReadingUnit reading = ReadingUnit.SI;

    private AssayContext(
            InstalledAssay installed, Catalog catalog, Map<String, String> given, Optional<LabTable> table) {
        this.installed = installed;
        assay = installed.assay();
        this.catalog = catalog;
        this.given = given;
        this.table = table;
    }

    static Findings run(
            InstalledAssay installed, Catalog catalog, Map<String, String> inputs, Optional<LabTable> table) {
        Assay assay = installed.assay();
        if (table.isPresent() == assay.roles().isEmpty()) {
            throw new InputException(
                    "'" + installed.id() + "' takes " + (table.isPresent() ? "no" : "a") + " data file.", assay.help());
        }
        AssayContext context = new AssayContext(installed, catalog, inputs, table);
        context.findPercent();
        inputs.keySet().forEach(context::text);
        List<String> roles = Stream.concat(assay.roles().stream().map(Assay.Role::id), Stream.of("time", "-"))
                .toList();
        table.ifPresent(data -> data.columns().stream()
                .flatMap(column -> data.use(column).stream())
                .filter(use -> !roles.contains(use))
                .forEach(use -> {
                    throw data.refuse("The assay reads no " + Spelling.quote(use) + ".", Spelling.remedy(use, roles));
                }));
        assay.run(context);
        table.ifPresent(data -> context.notes.addAll(data.notes()));
        if (!context.rows.isEmpty()) {
            context.tables.addFirst(
                    new Table("Results", List.of("id", "value", "unit", "2.5 %", "97.5 %", "meaning"), context.rows));
        }
        Map<String, Object> data =
                Findings.map("results", context.results, "intervals", context.intervals, "warnings", context.notes);
        data.putAll(context.more);
        return new Findings(installed.label(), context.notes, context.tables, context.figures, data, context.proposals);
    }

    /** Readings in % are shares of the input saturation. An assay that needs no absolute level can do without that. */
    private void findPercent() {
        boolean inPercent = assay.inputs().stream().anyMatch(one -> one.id().equals(SATURATION))
                && assay.roles().stream()
                        .limit(1)
                        .anyMatch(role -> role.unit().equals(ReadingUnit.MOLAR)
                                && column(role.id()).unit().startsWith("%"));
        if (inPercent) {
            boolean nominal =
                    assay.worksOnShares() && given.getOrDefault(SATURATION, "%").contains("%");
            reading = new ReadingUnit("%", (nominal ? 1 : positive(SATURATION)) / 100, nominal);
        }
    }

    public Catalog catalog() {
        return catalog;
    }

    private Declaration declaration(String id) {
        return assay.inputs().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "'" + installed.id() + "' has no input " + Spelling.quote(id) + ".",
                        Spelling.remedy(
                                id, assay.inputs().stream().map(Declaration::id).toList())));
    }

    /** Whether an input is given or has a default. */
    public boolean has(String id) {
        return given.containsKey(id) || declaration(id).fallback() != null;
    }

    /** An input as it was typed, or its default. One that has neither is asked for. */
    public String text(String id) {
        Declaration declaration = declaration(id);
        String text = given.containsKey(id) ? given.get(id) : declaration.fallback();
        if (text == null) {
            throw new InputException(
                    "'" + installed.id() + "' needs " + id + ": " + declaration.label() + ".",
                    "Give it with --set \"" + id + "=" + ("VALUE " + declaration.example()).strip() + "\".");
        }
        if (reading.symbol().equals("%")
                && declaration.example().endsWith(ReadingUnit.MOLAR)
                && text.matches(" *[\\d.]+ *%.*")) {
            return Quantity.parse(text.replaceFirst("%.*", "")).si() * reading.size() + " " + ReadingUnit.MOLAR;
        }
        try {
            declaration.read(text);
        } catch (InputException e) {
            throw new InputException(id + ": " + e.reason(), e.remedy());
        }
        return text.strip();
    }

    /** An input in SI units. */
    public double number(String id) {
        return Objects.requireNonNull(declaration(id).read(text(id))).si();
    }

    /** An input that something is divided by. */
    public double positive(String id) {
        if (number(id) == 0) {
            throw new InputException(id + " is zero.", "Give a value above zero.");
        }
        return number(id);
    }

    public LabTable table() {
        return table.orElseThrow();
    }

    private Assay.Role role(String id) {
        return assay.roles().stream()
                .filter(one -> one.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The column that is mapped to a role, or else the only one named like it. */
    public Optional<LabColumn> find(String id) {
        List<LabColumn> mapped = table().columns().stream()
                .filter(one -> table().use(one).equals(Optional.of(id)))
                .toList();
        List<LabColumn> found = !mapped.isEmpty()
                ? mapped
                : table().columns().stream()
                        .filter(one -> table().use(one).isEmpty() && role(id).fits(one.name()))
                        .toList();
        if (found.size() > 1) {
            throw table().refuse(
                            "Several columns could be " + id + ": "
                                    + found.stream().map(LabColumn::name).collect(Collectors.joining(", ")) + ".",
                            "Choose one with --map \"COLUMN=" + id + "\".");
        }
        return found.stream().findFirst();
    }

    /** As {@link #find}; the first role also takes a table's only column of numbers that is no time. */
    LabColumn column(String id) {
        List<LabColumn> plain = table().columns().stream()
                .filter(one -> !one.isTime()
                        && one.type() == LabColumn.Type.NUMBER
                        && table().use(one).isEmpty())
                .toList();
        return find(id).or(() -> plain.size() == 1 && role(id) == assay.roles().getFirst()
                        ? plain.stream().findFirst()
                        : Optional.empty())
                .orElseThrow(() -> table().refuse(
                                "No column is named like " + id + ".",
                                "Say which it is with --map \"COLUMN=" + id + "\"."));
    }

    private Measure measure(String id) {
        return assay.measure(Unit.parse(role(id).unit().replace("*", "")));
    }

    /** A column of any unit is taken as it stands. */
    private LabColumn usable(String id) {
        return role(id).unit().equals("*") ? column(id).withUnit("") : column(id);
    }

    /** A role's values over time, in SI units. It must have four times or more. */
    public Trace trace(String id) {
        Trace trace =
                role(id).unit().equals(ReadingUnit.MOLAR) ? concentrations(id) : table().trace(usable(id), measure(id));
        if (Arrays.stream(trace.times()).distinct().limit(FEWEST_POINTS).count() < FEWEST_POINTS) {
            throw table().refuse(
                            "'" + trace.name() + "' has values at fewer than " + FEWEST_POINTS + " times.",
                            "Measure more points.");
        }
        return trace;
    }

    private Trace concentrations(String id) {
        if (reading.symbol().equals("%")) {
            Trace shares = table().trace(column(id).withUnit("%"), Measure.of(Unit.parse("%")));
            double[] values = Arrays.stream(shares.values())
                    .map(share -> 100 * share * reading.size())
                    .toArray();
            return new Trace(
                    shares.name(),
                    shares.times(),
                    values,
                    shares.rows(),
                    Unit.parse(ReadingUnit.MOLAR),
                    reading.size());
        }
        Trace trace = table().trace(column(id), measure(id));
        String own = column(id).unit().replaceFirst("^.*\\d ", "");
        try {
            reading = new ReadingUnit(
                    own, measure(id).read("1 " + own.replace("ppm", "mg/L")).si(), false);
        } catch (InputException e) {
            reading = ReadingUnit.SI;
        }
        return trace;
    }

    /** A role's value in each row of the table. */
    public double[] values(String id) {
        return table().values(usable(id), measure(id));
    }

    /** A column at the rows of a trace, or else the input of the same id throughout. */
    public double[] beside(Trace trace, String id) {
        double[] column = find(id).isPresent() ? values(id) : null;
        double[] values = Arrays.stream(trace.rows())
                .mapToDouble(row -> column == null ? number(id) : column[row])
                .toArray();
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw table().refuse(
                            "'" + column(id).name() + "' lacks a value in a row where '" + trace.name() + "' has one.",
                            "Fill it in, or remove that row.");
        }
        return values;
    }

    /**
     * Reports a result. A design with a setting of that id can take it.
     *
     * @param halfWidth of its 95 % interval; NaN if it has none
     */
    public void report(String id, String meaning, String unit, double value, double halfWidth) {
        boolean nominal = reading.isNominal() && reading.replaces(unit);
        // The nominal saturation is 1 mol/m3, so a share has the same number in SI units.
        Unit shown = Unit.parse(nominal ? reading.symbolFor(unit) : unit);
        List<Quantity> interval =
                List.of(new Quantity(value - halfWidth, shown), new Quantity(value + halfWidth, shown));
        Quantity quantity = new Quantity(value, shown);
        rows.add(List.of(
                id,
                reading.shown(unit, value),
                reading.symbolFor(unit),
                reading.shown(unit, value - halfWidth),
                reading.shown(unit, value + halfWidth),
                meaning));
        results.put(id, quantity);
        intervals.put(id, interval);
        if (Double.isNaN(value)) {
            note("'" + id + "' has no value: it cannot be worked out from these data and inputs.");
        } else if (Double.isInfinite(halfWidth)) {
            note("'" + id + "' is not identifiable from these data.");
        } else if (halfWidth > Math.abs(value) && value != 0) {
            note(
                    "'" + id
                            + "' is poorly determined: its interval is wider than its value, so it is not offered to a design. Give any inputs that you know.");
        } else if (Double.isFinite(value) && !nominal) {
            proposals.add(new Proposal(
                    id,
                    quantity,
                    installed.label()
                            + (Double.isNaN(halfWidth)
                                    ? "."
                                    : ", 95 % interval " + interval.get(0).format(3) + " to "
                                            + interval.get(1).format(3) + ".")));
        }
    }

    /** Adds a conclusion or a warning. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    public void add(Figure figure) {
        figures.add(figure);
    }

    /** A further table, which programs find under its title in lower case. */
    public void add(Table extra) {
        tables.add(extra);
        more.put(
                extra.title().toLowerCase(Locale.ROOT),
                extra.rows().stream()
                        .map(row -> Findings.map(IntStream.range(0, row.size())
                                .boxed()
                                .flatMap(i -> Stream.of(extra.headings().get(i), row.get(i)))
                                .toArray()))
                        .toList());
    }

    /** Plots a trace, with a model of it. */
    public void plot(String label, Trace trace, DoubleUnaryOperator model) {
        add(TracePlots.fitted(label, trace, model, reading));
    }

    /** Plots values at the times of a trace, with their 95 % band. */
    public void plot(String label, String unit, Trace trace, double[] values, double[] halfWidths) {
        add(TracePlots.banded(label, unit, trace, values, halfWidths, reading));
    }
}
