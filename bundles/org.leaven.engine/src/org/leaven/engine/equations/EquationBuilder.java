package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Headspace;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Kinetics;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.Ports;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Streams;
import org.leaven.engine.reactor.Trigger;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.reactor.Variable;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.engine.symbolic.ConstantFolding;
import org.leaven.engine.symbolic.Slot;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Constant;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.GasSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.UnitSpec;

/** The equations of a design while a reactor states them. In a plant each unit has a builder of its own, and all add to one system. */
public final class EquationBuilder implements Equations {
    /** The most restarts that one schedule or event may cause. */
    public static final int MOST_RESTARTS = 100_000;

    private static final double DEFAULT_TOLERANCE = 1e-6;

    /** Below this share of its typical magnitude, a state's error is controlled absolutely. */
    private static final double SMALL = 1e-3;

    public final Snapshot design;

    /** That of the whole design, which is this one unless it is a unit's. */
    public final EquationBuilder root;

    final @Nullable UnitSpec unit;

    /** What stands in front of its ids: the unit's name and a dot, or nothing. */
    final String prefix;

    /** Those of a plant's units, by name. */
    public final Map<String, EquationBuilder> units = new LinkedHashMap<>();

    public final UnitPorts ports;
    public final SettingValues settings;
    final TextCache texts;
    public final boolean stiff;
    public final ConstantDependencies dependencies;
    public final StateLayout stateLayout;
    public final List<SumTerm> terms;

    /** By their first states. */
    public final Map<Integer, StatedField> fields;

    public final Map<String, Balance> balances;
    public final List<EventDefinition> events;
    public final List<String> definitions;
    /** The states that are concentrations, and so cannot be negative. */
    public final BitSet concentrations;

    public final DesignInputs inputs;
    final DesignKinetics kinetics;
    public final DeclaredOutputs declared;
    public final DesignNames names;
    public final FormulaSchedules schedules;
    public final RateAnalysis analysis;
    public final SpeciesScales speciesScales;
    public final Switches switches;
    final StreamEquations streams;
    final MediumEquations medium;
    final @Nullable GasEquations gas;
    final UserOutputs outputs;
    public final OptionalSeries optional;
    public final List<WindowStatistic> statistics = new ArrayList<>();

    final Map<String, Value> defined = new LinkedHashMap<>(Map.of("time", StateLayout.TIME));
    private double suggested = DEFAULT_TOLERANCE;

    /** @param starts for the {@link FormulaSchedules} */
    public EquationBuilder(
            Snapshot design,
            TextCache texts,
            boolean stiff,
            ConstantDependencies dependencies,
            Map<String, Double> starts) {
        this(design, null, null, new StateLayout(design.reactorPlace()), texts, stiff, dependencies, starts);
        terms.add(new SumTerm(Constant.ONE, new int[] {0}));
    }

    private EquationBuilder(
            Snapshot design,
            @Nullable EquationBuilder plant,
            @Nullable UnitSpec unit,
            StateLayout stateLayout,
            TextCache texts,
            boolean stiff,
            ConstantDependencies dependencies,
            Map<String, Double> starts) {
        this.design = design;
        this.unit = unit;
        this.stateLayout = stateLayout;
        this.texts = texts;
        this.stiff = stiff;
        this.dependencies = dependencies;
        root = plant == null ? this : plant;
        prefix = unit == null ? "" : unit.name() + ".";
        terms = plant == null ? new ArrayList<>() : plant.terms;
        fields = plant == null ? new HashMap<>() : plant.fields;
        balances = plant == null ? new LinkedHashMap<>() : plant.balances;
        events = plant == null ? new ArrayList<>() : plant.events;
        definitions = plant == null ? new ArrayList<>() : plant.definitions;
        concentrations = plant == null ? new BitSet() : plant.concentrations;

        settings = plant == null ? new SettingValues(this, design) : plant.settings;
        schedules = plant == null ? new FormulaSchedules(this, starts) : plant.schedules;
        switches = plant == null ? new Switches(stateLayout) : plant.switches;
        inputs = new DesignInputs(this);
        kinetics = new DesignKinetics(this, design);
        declared = new DeclaredOutputs(this, plant == null ? null : plant.declared);
        names = new DesignNames(this);
        analysis = new RateAnalysis(this);
        speciesScales = new SpeciesScales(this, plant == null ? null : plant.speciesScales);
        ports = new UnitPorts(this);
        streams = new StreamEquations(this);
        medium = new MediumEquations(this);
        gas = design.operation().gas() instanceof GasSpec spec ? new GasEquations(this, spec) : null;
        outputs = new UserOutputs(this);
        optional = new OptionalSeries(this);
    }

    /** Makes the builder for a unit of this plant. */
    public void addUnit(UnitSpec added) {
        units.put(
                added.name(),
                new EquationBuilder(
                        added.designIn(design), this, added, stateLayout, texts, stiff, dependencies, Map.of()));
    }

    /** Those that a reactor builds on: a plant's units, or else this one. */
    Collection<EquationBuilder> vessels() {
        return design.isPlant() ? units.values() : List.of(this);
    }

    /** That of the unit whose name starts an id, or else this one. */
    EquationBuilder owner(String id) {
        return units.getOrDefault(id.substring(0, Math.max(0, id.indexOf('.'))), this);
    }

    @Override
    public Optional<Ports> ports() {
        return ports.hasOutlets() ? Optional.of(ports) : Optional.empty();
    }

    @Override
    public Inputs inputs() {
        return inputs;
    }

    @Override
    public Kinetics kinetics() {
        return kinetics;
    }

    @Override
    public Outputs outputs() {
        return declared;
    }

    @Override
    public Streams streams() {
        return streams;
    }

    @Override
    public Optional<Headspace> headspace() {
        return Optional.ofNullable(gas);
    }

    @Override
    public Scope with(String name, Value value) {
        return new LocalScope(this, Map.of()).with(name, value);
    }

    @Override
    public Value formula(String text) {
        return new LocalScope(this, Map.of()).formula(text);
    }

    @Override
    public Value define(String name, String formula) {
        definitions.add(prefix + name + " = " + formula);
        return define(name, formula(formula));
    }

    @Override
    public Value define(String name, Value value) {
        defined.put(name, value);
        return value;
    }

    Optional<Value> findDefined(String name) {
        return Optional.ofNullable(defined.get(name));
    }

    @Override
    public double[] initially(Value value) {
        return ConstantFolding.numbers(stateLayout.atStart(value), value.cells());
    }

    /** The sign of a value in its first cell at time 0. Unlike {@link #initially}, it leaves settings free. */
    public double initialSign(Value value) {
        return ConstantDependencies.sign(stateLayout.atStart(value), 0);
    }

    @Override
    public Field field(SpeciesSpec species, String label, Value size, Value initial) {
        Dimension dimension = initial == Value.ZERO ? species.unit().dimension() : initial.dimension();
        double own = Arrays.stream(initially(initial)).map(Math::abs).max().orElseThrow();
        double typical = species.isBiomass() && own > 0 ? own : Math.max(own, kinetics.typical(species));
        return field(species.id(), label, size, new Value(initial.expression(), dimension, initial.cells()), typical);
    }

    @Override
    public Field held(SpeciesSpec species, Value size, Value concentration) {
        Value each = concentration.at(new int[size.cells()]);
        return new FieldCells(terms, balance(species.id(), each.times(size).dimension()), null, each, size, size);
    }

    @Override
    public Field field(String balance, String label, Value size, Value initial, double typical) {
        Balance conserved = balance(balance, initial.times(size).dimension());
        FieldCells cells = cells(conserved, label, size, initial, typical);
        design.findSpecies(balance)
                .ifPresent(species -> addSpeciesStates(
                        species,
                        cells,
                        initial.dimension().equals(species.unit().dimension().untagged())));
        conserved.hold(cells.value().times(size), SMALL * typical * initially(size.sum())[0]);
        return cells;
    }

    /** @param inOwnUnit whether the states are its concentrations, rather than a load on a carrier or the like */
    void addSpeciesStates(SpeciesSpec species, FieldCells cells, boolean inOwnUnit) {
        int[] states = Objects.requireNonNull(cells.states());
        speciesScales.addStates(species, states, inOwnUnit);
        Arrays.stream(states)
                .filter(state -> !analysis.signs.canBeNegative(species))
                .forEach(concentrations::set);
    }

    @Override
    public FieldCells state(String label, Value initial, double typical) {
        return cells(null, label, Value.ONE, initial, typical);
    }

    /** A state that starts at zero and adds something up. */
    FieldCells accumulator(String label, Dimension dimension, double typical) {
        FieldCells sum = state(label, Value.of(dimension, 0), typical);
        stateLayout.accumulators.set(Objects.requireNonNull(sum.states())[0]);
        return sum;
    }

    FieldCells cells(@Nullable Balance balance, String label, Value size, Value initial, double typical) {
        int count = Value.commonCells(List.of(size, initial));
        Slot.State states = stateLayout.states(
                prefix + label, initially(new Value(initial.expression(), initial.dimension(), count)), typical);
        Value value = new Value(states, initial.dimension(), count);
        Value reference = size.isConstant() ? size : Value.of(size.dimension(), initially(size));
        fields.put(
                states.index()[0],
                new StatedField(this, label, states.index(), value.dimension(), size, reference, initial));
        return new FieldCells(
                terms,
                balance,
                states.index(),
                size.isConstant() ? value : value.times(reference).over(size),
                size,
                reference);
    }

    Balance balance(String id, Dimension dimension) {
        Balance balance =
                balances.computeIfAbsent(prefix + id, key -> new Balance(key, dimension, !root.design.isPlant()));
        if (!balance.dimension.equals(dimension)) {
            throw new IllegalArgumentException(
                    "The balance of " + id + " mixes " + balance.dimension + " and " + dimension);
        }
        return balance;
    }

    @Override
    public Variable variable(Value initial) {
        Slot.Register register = stateLayout.register(initially(initial)[0]);
        return new EventDefinition.Level(register, new Value(register, initial.dimension(), 1));
    }

    @Override
    public Trigger when(Value condition) {
        return add(new EventDefinition(this, EventDefinition.OF_REACTOR, condition, 0, 0));
    }

    @Override
    public Trigger at(double first, double interval) {
        limitRestarts(interval, design.reactorPlace());
        return add(new EventDefinition(this, EventDefinition.OF_REACTOR, null, first, interval));
    }

    EventDefinition add(EventDefinition event) {
        events.add(event);
        return event;
    }

    void limitRestarts(double interval, Place place) {
        if (!(duration() / interval <= MOST_RESTARTS)) {
            throw new ProblemException(
                    place,
                    "This repeats more than " + MOST_RESTARTS + " times during the run.",
                    "Lengthen its period, or shorten the duration.");
        }
    }

    @Override
    public void suggestTolerance(double relative) {
        suggested = relative;
    }

    /** What the reactor has suggested; empty if it leaves the tolerance at its default. */
    public OptionalDouble suggestedTolerance() {
        return suggested == DEFAULT_TOLERANCE ? OptionalDouble.empty() : OptionalDouble.of(suggested);
    }

    @Override
    public double tolerance() {
        return inputs.has("solver.tolerance") ? inputs.constant("solver.tolerance") : root.suggested;
    }

    /** Whether neither the design nor the reactor has chosen a tolerance. */
    public boolean hasDefaultTolerance() {
        return suggested == DEFAULT_TOLERANCE
                && design.settings()
                        .withKey("solver.tolerance")
                        .filter(Setting::isSet)
                        .isEmpty();
    }

    public double absoluteTolerance(double typical) {
        return tolerance() * SMALL * typical;
    }

    public double duration() {
        return inputs.constant("operation.duration");
    }

    /** The unit for times: seconds, minutes, hours or days, whichever suits the duration. */
    public Unit timeUnit() {
        double hours = duration() / 3600;
        return texts.unit(hours <= 0.1 ? "s" : hours < 2 ? "min" : hours <= 480 ? "h" : "d");
    }
}
