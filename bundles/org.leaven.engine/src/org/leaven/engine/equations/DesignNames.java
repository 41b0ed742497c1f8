package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Constant;
import org.leaven.formula.DimensionCheck;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * What the names in schedules and events stand for: the value that the run has at that moment, as a rate or a plot has
 * it. A reactor's setting gives way to the series, metric or definition of that name, since that is what the reactor
 * makes of it, as with the volume of a fed-batch or a predicted kLa.
 */
public final class DesignNames {
    private final EquationBuilder builder;
    private final Snapshot design;
    private final Map<String, List<Setting>> byId = new HashMap<>();

    DesignNames(EquationBuilder builder) {
        this.builder = builder;
        design = builder.design;
        design.settings()
                .all()
                .forEach(one ->
                        byId.computeIfAbsent(one.id(), id -> new ArrayList<>()).add(one));
    }

    /** Whether a setting is a {@code <parameter>} of an organism or of the operation. */
    public static boolean isParameter(Setting setting) {
        Declaration declaration = setting.declaration();
        return declaration.group().isEmpty()
                && declaration.help().isEmpty()
                && !setting.owner().equals("reactor")
                && !setting.owner().equals("support");
    }

    /** Whether a schedule works out a parameter of the operation from the run, which makes a series of it in any case. */
    boolean isRecord(Drive drive) {
        Setting target = design.settings().get(drive.target());
        return drive instanceof Drive.Rule rule
                && target.owner().equals("operation")
                && isParameter(target)
                && rule.formula().expression().symbols().stream().anyMatch(symbol -> !isKnownEarly(symbol.name()));
    }

    /** The key of the one parameter that a name stands for. */
    Optional<String> parameterKey(String name) {
        return only(name).filter(DesignNames::isParameter).map(Setting::key);
    }

    private Optional<Setting> only(String name) {
        return design.settings().withKey(name).or(() -> {
            List<Setting> named = byId.getOrDefault(name, List.of());
            return named.size() == 1 ? Optional.of(named.getFirst()) : Optional.empty();
        });
    }

    /** Whether a name has a value before the reactor has stated its equations. */
    boolean isKnownEarly(String name) {
        return name.equals("time")
                || design.findSpecies(name).isEmpty()
                        && only(name)
                                .filter(one -> builder.inputs.has(one.key()))
                                .isPresent();
    }

    /** A name that {@link #isKnownEarly is known early}, with each setting as it was given. */
    Value early(String name, String target) {
        return name.equals("time")
                ? StateLayout.TIME
                : withLaw(design.settings().get(name), target, () -> builder.inputs.value("temperature"));
    }

    /**
     * @param target the key of the setting that the formula is for; empty for none
     * @throws InputException if the name stands for nothing, or for several things
     */
    Value value(String name, String target) {
        if (name.equals("time")) {
            return StateLayout.TIME;
        }
        EquationBuilder unit = builder.owner(name);
        String local = name.substring(unit.prefix.length() - builder.prefix.length());
        if (unit != builder
                && (unit.design.settings().knows(local)
                        || unit.design.findSpecies(local).isPresent())) {
            return unit.names.value(local, target);
        }
        Optional<Value> result = builder.declared.findResult(name);
        if (design.findSpecies(name).isPresent()
                || !design.settings().knows(name)
                || builder.outputs.find(name).isPresent()) {
            return result.orElseThrow(() -> unknown(name));
        } else if (result.isPresent() && only(name).isEmpty()) {
            builder.declared.warn(
                    "'" + name + "' names both a result of the reactor and a parameter. Schedules and events"
                            + " read the result, and rates the parameter. Rename the parameter.");
            return result.get();
        }
        Setting setting = design.settings().get(name);
        if (!isParameter(setting)) {
            return current(setting);
        } else if (result.isPresent()) {
            builder.declared.warn("'" + name + "' names both a result of the reactor and a parameter. Formulas read the"
                    + " parameter. Rename it to read the result.");
        }
        return withLaw(setting, target, () -> value("operation.temperature", ""));
    }

    private Value current(Setting setting) {
        String id = setting.id();
        Dimension dimension = setting.measure().unit().dimension().untagged();
        boolean ownId = design.findSpecies(id).isEmpty() && builder.inputs.isFoundBy(id, setting);
        Optional<Value> result = builder.declared
                .findResult(id)
                .or(() -> builder.findDefined(id))
                .filter(value -> ownId && value.dimension().equals(dimension));
        if (result.filter(value -> value.cells() > 1).isPresent()
                || result.isEmpty() && ownId && builder.declared.hasProfile(id)) {
            throw hasManyValues(id, dimension);
        }
        return result.orElseGet(() -> builder.inputs.value(setting.key()));
    }

    /**
     * A parameter with an activation energy has its value at the present temperature. The formula for such a parameter
     * gives its value at the reference temperature, so there it is read at that temperature too.
     */
    private Value withLaw(Setting setting, String target, Supplier<Value> temperature) {
        Value own = builder.inputs.value(setting.key());
        Expr law = design.laws().get(setting.key());
        if (law == null || design.laws().containsKey(builder.root.design.plant().localKey(target))) {
            return own;
        }
        return new ReactionSite(builder, species -> Value.ZERO, temperature.get())
                .bind(new Formula(setting.id(), law, setting.place()), own.dimension());
    }

    /** A setting as its series shows it. */
    public Value shown(Setting setting) {
        if (setting.owner().equals(PlantSpec.OWNER)
                && design.laws().containsKey(design.plant().localKey(setting.key()))) {
            return value(setting.id(), "");
        }
        return builder.declared.hasProfile("temperature")
                ? builder.inputs.value(setting.key())
                : withLaw(setting, "", () -> builder.inputs.value("temperature"));
    }

    private InputException hasManyValues(String id, Dimension dimension) {
        List<String> series = builder.declared.series.values().stream()
                .filter(item -> item.value().dimension().equals(dimension)
                        && item.output().id().startsWith(builder.prefix))
                .map(item -> item.output().id())
                .toList();
        return new InputException(
                "'" + id
                        + "' differs from place to place in this reactor, so this formula cannot read it or what follows from it.",
                series.isEmpty() ? "Use it in a rate instead." : "Use one of: " + String.join(", ", series) + ".");
    }

    private InputException unknown(String name) {
        Optional<SpeciesSpec> species = design.findSpecies(name);
        if (design.isPlant()) {
            List<String> ids = builder.declared.seriesIds().stream()
                    .filter(id -> id.endsWith("." + name)
                            && design.plant()
                                    .findNode(id.substring(0, id.indexOf('.')))
                                    .isPresent())
                    .toList();
            if (!ids.isEmpty()) {
                return new InputException(
                        "In a plant, " + Spelling.quote(name) + " needs the name of a part in front.",
                        Spelling.remedy("", ids));
            }
        }
        if (species.isPresent()) {
            return hasManyValues(name, species.get().unit().dimension());
        }
        if (name.equals("pH") || design.series().forms().containsKey(name)) {
            return new InputException("This needs a pH, but the design has none.", "Add a medium to the operation.");
        }
        Set<String> known = new LinkedHashSet<>(builder.declared.seriesIds());
        design.settings()
                .all()
                .forEach(setting -> known.add(
                        name.contains(".") && !setting.owner().equals(PlantSpec.OWNER) ? setting.key() : setting.id()));
        return new InputException(
                "The design has no series or parameter " + Spelling.quote(name) + ".",
                Spelling.nearest(name, known)
                        .map(near -> "Did you mean '" + near + "'?")
                        .orElse("'leaven describe' lists them."));
    }

    /** The dimension of a user's formula, with its tags. */
    Dimension dimension(Formula formula) {
        try {
            return DimensionCheck.of(formula.expression(), symbol -> tagged(symbol.name(), value(symbol.name(), "")));
        } catch (InputException e) {
            throw new ProblemException(formula.place(), e.reason(), e.remedy());
        }
    }

    /** A value has no tags, so they come from the unit of what its name stands for. */
    private Dimension tagged(String name, Value value) {
        Optional<Setting> setting = only(name)
                .or(() -> design.settings().withKey(PlantSpec.key(name)))
                .filter(one -> one.declaration().measure() != null);
        return Stream.of(
                        design.speciesOf(name).map(SpeciesSpec::unit),
                        setting.filter(DesignNames::isParameter).map(Setting::unit),
                        builder.declared.unitOf(name),
                        setting.map(one -> one.measure().unit()))
                .flatMap(Optional::stream)
                .map(Unit::dimension)
                .filter(dimension -> dimension.untagged().equals(value.dimension()))
                .findFirst()
                .orElse(value.dimension());
    }

    /** A user's formula as a value, with any fault reported at its place. */
    Value bind(Formula formula, Dimension dimension, Function<String, Value> names) {
        try {
            Map<Symbol, Value> values = new HashMap<>();
            formula.expression().symbols().forEach(symbol -> values.put(symbol, names.apply(symbol.name())));
            Dimension found =
                    DimensionCheck.of(formula.expression(), symbol -> tagged(symbol.name(), values.get(symbol)));
            if (!found.equals(dimension) && !formula.expression().equals(Constant.ZERO)) {
                throw new InputException(
                        Spelling.quote(formula.text()) + " has the wrong dimension: " + found.inWords()
                                + " in place of " + dimension.inWords() + ".",
                        found.untagged().equals(dimension.untagged())
                                ? "The two count or weigh different things. Put the factor between them into the formula, in "
                                        + dimension.over(found) + "."
                                : found.over(dimension).untagged().equals(Dimension.MOLAR_MASS)
                                                || dimension
                                                        .over(found)
                                                        .untagged()
                                                        .equals(Dimension.MOLAR_MASS)
                                        ? "Formulas do not convert between masses and moles. Use the species' kind of unit, or its molar mass."
                                        : "Give its numbers their units in brackets, as in 2 [g/L].");
            }
            Expr bound = new FormulaBinding(
                            builder,
                            symbol -> Objects.requireNonNull(values.get(symbol)),
                            symbol -> builder.declared.speciesOf(symbol.name()))
                    .bindInDecimals(formula);
            return new Value(bound, dimension, Value.commonCells(values.values()));
        } catch (InputException e) {
            throw new ProblemException(formula.place(), e.reason(), e.remedy());
        }
    }
}
