package org.leaven.data.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Measure;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;
import org.leaven.model.snapshot.Snapshot;

/**
 * What a column of a table is to a design: measurements of a series, an input that drives a parameter, the volumes of
 * samples, or nothing. Imports, their previews, experiments and fits all ask here.
 *
 * @param series present for measurements
 * @param setting present for an input
 */
public record ColumnUse(LabColumn column, Kind kind, Optional<Output> series, Optional<Setting> setting) {
    /** What a column is used as. */
    public enum Kind {
        MEASUREMENTS,
        INPUT,
        SAMPLES,
        /** It has numbers, but the design has nothing of its name. */
        UNMATCHED,
        /** It is a time, a label, a calibration, or left out by the user. */
        NONE
    }

    /** Where a table goes, which decides what a column is that could be a series or a parameter. */
    public enum Purpose {
        /** Its values are copied into the design. Only a column that is mapped to a parameter is an input. */
        COPY,
        /** A fit reads it. A series goes before a parameter. */
        FIT,
        /** An experiment reads it. A column that is named like a parameter that may vary is an input. */
        EXPERIMENT,
        /** Its rows are steady states. A column that is named like any parameter is an input. */
        STEADY_STATES;

        /** Whether a column is taken for an input by its name alone. */
        public boolean expectsInputs() {
            return this == EXPERIMENT || this == STEADY_STATES;
        }
    }

    /** @throws ProblemException if the column is mapped to something that the design does not have */
    public static ColumnUse of(LabTable table, LabColumn column, Snapshot design, Outline outline, Purpose purpose) {
        Optional<String> use = table.use(column);
        String role = table.role(column).orElse("");
        if (use.filter(one -> one.matches("time|-")).isPresent()
                || use.isEmpty() && role.isEmpty() && column.isTime()) {
            return plain(column, Kind.NONE);
        } else if (role.equals("samples")) {
            return plain(column, Kind.SAMPLES);
        }
        Optional<Output> series = Import.seriesOf(table, column, design, outline)
                .filter(any -> role.isEmpty() || role.equals("measurement"));
        Optional<Setting> setting =
                setting(table, column, design, outline, purpose).filter(any -> !role.equals("measurement"));
        if (setting.isPresent()
                && (series.isEmpty()
                        || isOfInfluent(column, design)
                        || purpose == Purpose.COPY
                        || purpose == Purpose.STEADY_STATES
                        || purpose == Purpose.EXPERIMENT
                                && outline.variable().contains(setting.get().key()))) {
            return new ColumnUse(column, Kind.INPUT, Optional.empty(), setting);
        } else if (series.isPresent()) {
            return new ColumnUse(column, Kind.MEASUREMENTS, series, Optional.empty());
        } else if (use.isPresent() || !role.isEmpty()) {
            String wanted = use.orElse(column.name());
            throw table.refuse(
                    "The design has no "
                            + (role.equals("measurement")
                                    ? "series "
                                    : role.isEmpty() ? "series or parameter " : "parameter ")
                            + Spelling.quote(wanted) + ".",
                    Import.withParts(column, wanted, design, outline)
                            .orElseGet(() -> Spelling.remedy(
                                    wanted,
                                    outline.allSeries().stream().map(Output::id).toList())));
        }
        boolean numbers = column.type() == LabColumn.Type.NUMBER && column.filled() > 0 && !table.calibrates(column);
        return plain(column, numbers ? Kind.UNMATCHED : Kind.NONE);
    }

    /** Nothing that is fitted can move an influent, so its values are inputs. */
    private static boolean isOfInfluent(LabColumn column, Snapshot design) {
        return design.plant()
                .findNode(column.name().split("\\.", 2)[0])
                .filter(NodeSpec.Inlet.class::isInstance)
                .isPresent();
    }

    private static ColumnUse plain(LabColumn column, Kind kind) {
        return new ColumnUse(column, kind, Optional.empty(), Optional.empty());
    }

    /** The parameter that a column is mapped to or, where inputs are expected, that has its name. */
    private static Optional<Setting> setting(
            LabTable table, LabColumn column, Snapshot design, Outline outline, Purpose purpose) {
        Settings settings = design.settings();
        Optional<String> use = table.use(column);
        if (use.isPresent()) {
            return use.filter(settings::knows).map(settings::get);
        }
        boolean expected = purpose.expectsInputs()
                || table.role(column).isPresent()
                || purpose == Purpose.FIT && isOfInfluent(column, design);
        // What a unit may override is not listed until it has a value.
        Stream<Setting> override = settings.withKey(PlantSpec.key(column.name())).stream();
        List<Setting> named = Stream.concat(settings.all().stream(), override)
                .distinct()
                .filter(one -> expected
                        && column.type() == LabColumn.Type.NUMBER
                        && one.declaration().measure() != null)
                .filter(one -> outline.used().contains(one.key()) || !one.isSet())
                .filter(one -> LabTable.key(one.id()).equals(LabTable.key(column.name())))
                .filter(one -> design.findSpecies(column.name()).isEmpty())
                .toList();
        return named.size() == 1 ? Optional.of(named.getFirst()) : Optional.empty();
    }

    public boolean isUsed() {
        return kind != Kind.UNMATCHED && kind != Kind.NONE;
    }

    /** What the values of a column that is used must be like. */
    public Measure measure(Snapshot design) {
        return series.map(one -> Import.measureOf(design, one))
                .or(() -> setting.map(Setting::measure))
                .orElseGet(() -> Measure.of(Unit.parse("mL")));
    }

    /** The id of its series or parameter; empty if it has neither. */
    public String id() {
        return series.map(Output::id).or(() -> setting.map(Setting::id)).orElse("");
    }

    /** The column with the standard deviations of another: one named like "biomass sd", or else "sd" right after it. */
    public static Optional<LabColumn> deviationsOf(LabTable table, LabColumn column) {
        String own = LabTable.key(column.name()).replaceFirst("(?<=.)(mean|avg|average)$", "");
        return table.columns().stream()
                .filter(one -> one.group().equals(column.group())
                        && LabTable.key(one.name()).replace(own, "").matches("sd|std|stdev|stddev|sigma|se|sem|error")
                        && (LabTable.key(one.name()).contains(own) || one.index() == column.index() + 1))
                .findFirst();
    }
}
