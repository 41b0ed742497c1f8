package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.leaven.engine.reactor.Trigger;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.reactor.Variable;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.engine.symbolic.Derivation;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Expr;
import org.leaven.formula.Nulls;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.ControllerSpec;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.EventSpec;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** The values of all settings in a run, with the schedules, controllers and events behind them, and the record of which were read. */
public final class SettingValues {
    public final List<PointSchedule> pointSchedules = new ArrayList<>();
    final List<PiController> loops = new ArrayList<>();

    /** The keys of the settings that only give the start of a state, on which events act instead. */
    public final Set<String> startValues = new HashSet<>();

    /** The settings that have been read, by key, and those among them that were read as constants. */
    public final Set<String> used = new HashSet<>();

    public final Set<String> fixed = new HashSet<>();

    /** By key, why a reactor leaves a setting aside. */
    final Map<String, String> ignored = new HashMap<>();

    /** The conditions under which a setting has left its range, each with its warning. */
    public final Map<Value, String> guards = new LinkedHashMap<>();

    /** The keys of the settings whose numbers or choices code has seen. */
    final Set<String> seen = new HashSet<>();

    private final EquationBuilder builder;
    private final Snapshot design;
    private final Map<String, Value> values = new HashMap<>();
    private final Set<String> resolving = new HashSet<>();

    /** By key, how an event gives a setting a new value. */
    private final Map<String, BiConsumer<Trigger, Value>> changes = new HashMap<>();

    SettingValues(EquationBuilder builder, Snapshot design) {
        this.builder = builder;
        this.design = design;
    }

    /** The value of a setting, if it has been asked for. */
    public Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Whether a schedule, a controller or an event changes a setting. */
    public boolean varies(Setting setting) {
        return design.driveOf(setting.key()).isPresent() || eventOn(setting).isPresent();
    }

    Optional<Place> eventOn(Setting setting) {
        for (EventSpec event : design.events()) {
            if (event.changes().containsKey(setting.key()) && !startValues.contains(setting.key())) {
                return Optional.of(event.place());
            }
        }
        return Optional.empty();
    }

    /** Lets an event give a setting a new value. */
    void change(String key, Trigger event, Value value) {
        builder.inputs.value(key);
        Objects.requireNonNull(changes.get(key)).accept(event, value);
    }

    Value of(Setting setting) {
        Value known = values.get(setting.key());
        if (known == null) {
            if (!resolving.add(setting.key())) {
                throw new ProblemException(
                        design.driveOf(setting.key()).map(Drive::place).orElse(setting.place()),
                        "'" + setting.id() + "' depends on itself.",
                        "Break the circle.");
            }
            known = varies(setting) ? ownLeaf(drive(setting)) : drive(setting);
            values.put(setting.key(), known);
        }
        return known;
    }

    /** Gives a setting that varies a leaf of its own, by which it can be found in the equations. */
    private static Value ownLeaf(Value value) {
        Expr leaf = value.isConstant()
                ? ConstantDependencies.derive(List.of(value.expression()), all -> all[0])
                        .from(new Derivation.StartOf(value.expression(), value.dimension()))
                : new Slot.Driven(value.expression());
        return new Value(leaf, value.dimension(), 1);
    }

    private Value drive(Setting setting) {
        Dimension dimension = setting.measure().unit().dimension();

        Drive drive = Nulls.of(design.driveOf(setting.key()));
        Optional<Setting> followed = setting.isSet()
                ? Optional.empty()
                : design.plant()
                        .sharedKey(setting.key())
                        .map(design.settings()::get)
                        .filter(this::varies);
        if (drive instanceof Drive.Points points) {
            if (followed.isPresent() && points.times().getFirst() > 0) {
                throw new ProblemException(
                        points.place(),
                        "'" + setting.id() + "' has no value before its first point, since the '"
                                + followed.get().id() + "' that units share varies.",
                        "Give this schedule a point at time 0.");
            }
            builder.limitRestarts(points.period() / points.times().size(), points.place());
            pointSchedules.add(new PointSchedule(points, () -> builder.inputs.pinned(setting), builder.stateLayout));
            PointSchedule schedule = pointSchedules.getLast();
            changes.put(setting.key(), schedule::hold);
            Value value = new Value(schedule.expression(), dimension, 1);
            return eventOn(setting).isPresent() ? guarded(setting, value) : value;
        } else if (drive instanceof Drive.Rule rule) {
            return guarded(setting, builder.schedules.add(setting, rule));
        } else if (drive instanceof Drive.Control control) {
            return loop(control).output(control);
        } else if (eventOn(setting).isPresent() && followed.isPresent()) {
            return guarded(
                    setting,
                    sharedUntilChanged(
                            setting, builder.inputs.value(followed.get().key())));
        } else if (eventOn(setting).isPresent()) {
            Variable variable = builder.variable(builder.inputs.own(setting));
            changes.put(setting.key(), (event, value) -> event.set(variable, value));
            return guarded(setting, variable.value());
        }
        return builder.inputs.own(setting);
    }

    /** A unit follows the shared value until an event gives it one of its own. */
    private Value sharedUntilChanged(Setting override, Value shared) {
        Variable own = builder.variable(shared);
        Variable changed = builder.variable(Value.ZERO);
        changes.put(override.key(), (event, value) -> event.set(own, value).set(changed, Value.ONE));
        return Value.apply(Operator.IF, changed.value(), own.value(), shared);
    }

    /** The controller that has an output, made when the first of its outputs is read. */
    private PiController loop(Drive.Control output) {
        ControllerSpec spec = design.operation().controllers().stream()
                .filter(one -> one.stages().contains(output) || Objects.equals(one.opposing(), output))
                .findFirst()
                .orElseGet(() -> new ControllerSpec(List.of(output), null));
        return loops.stream().filter(loop -> loop.spec.equals(spec)).findFirst().orElseGet(() -> {
            loops.add(new PiController(
                    builder,
                    spec,
                    builder.inputs.own(design.settings().get(spec.first().target()))));
            return loops.getLast();
        });
    }

    /** A formula can take a setting anywhere, so its range is watched during the run. A stream stops at 0. */
    private Value guarded(Setting setting, Value value) {
        if (isRateOfStream(setting)) {
            Value still = Value.of(value.dimension(), 0);
            guards.put(
                    Value.apply(Operator.LESS, value, still),
                    "'" + setting.id() + "' would be negative, and is held at 0: a stream does not run backwards.");
            return Value.apply(Operator.MAX, value, still);
        }
        Range range = setting.measure().range();
        String message =
                "'" + setting.id() + "' is out of its range: it should be " + range.inWords(setting.unit()) + ".";
        if (Double.isFinite(range.low())) {
            guards.put(Value.apply(Operator.LESS, value, Value.of(value.dimension(), range.low())), message);
        }
        if (Double.isFinite(range.high())) {
            guards.put(Value.apply(Operator.LESS, Value.of(value.dimension(), range.high()), value), message);
        }
        return value;
    }

    private boolean isRateOfStream(Setting setting) {
        String key = setting.owner().equals(PlantSpec.OWNER) ? design.plant().localKey(setting.key()) : setting.key();
        return builder.vessels().stream()
                .flatMap(vessel -> vessel.design.operation().streams().stream())
                .anyMatch(stream -> stream.rateKey().equals(key));
    }
}
