package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Trigger;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.reactor.Variable;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Expr;
import org.leaven.formula.Nulls;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.ControllerSpec;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.EventSpec;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** A design's settings as values in its equations, with their schedules, controllers and events behind them. */
public final class DesignInputs implements Inputs {
    private static final List<String> OWNERS = List.of("reactor.", "support.", "operation.", "solver.", "");

    public final List<PointSchedule> pointSchedules = new ArrayList<>();
    final List<PiController> loops = new ArrayList<>();

    /** By key, how an event gives a setting a new value. */
    private final Map<String, BiConsumer<Trigger, Value>> changes = new HashMap<>();

    /** The keys of the settings that only give the start of a state, on which events act instead. */
    private final Set<String> startValues = new HashSet<>();

    /** The settings that have been read, by key, and those among them that were read as constants. */
    public final Set<String> used = new HashSet<>();

    public final Set<String> fixed = new HashSet<>();

    /** By key, why the reactor leaves a setting aside. */
    final Map<String, String> ignored = new HashMap<>();

    /** The conditions under which a setting has left its range, each with its warning. */
    public final Map<Value, String> guards = new LinkedHashMap<>();

    /** The keys of the settings whose numbers or choices code has seen. */
    private final Set<String> seen = new HashSet<>();

    private final EquationBuilder builder;
    private final Snapshot design;
    private final InitialFormulas initials;
    private final Map<String, Value> values = new HashMap<>();
    private final Map<String, Optional<Setting>> found = new HashMap<>();
    private final Set<String> resolving = new HashSet<>();

    DesignInputs(EquationBuilder builder, Snapshot design) {
        this.builder = builder;
        this.design = design;
        initials = new InitialFormulas(builder);
    }

    private Optional<Setting> find(String id) {
        return found.computeIfAbsent(id, this::search);
    }

    private Optional<Setting> search(String id) {
        for (String owner : OWNERS) {
            Optional<Setting> setting = design.settings().withKey(owner.concat(id));
            if (setting.isPresent()) {
                return setting;
            }
        }
        return Optional.empty();
    }

    private Setting setting(String id) {
        Setting setting = find(id).orElseThrow(() -> new IllegalArgumentException("There is no setting " + id));
        used.add(setting.key());
        return setting;
    }

    /** Whether a reactor that asks for an id gets this setting. */
    boolean isFoundBy(String id, Setting setting) {
        return find(id).filter(found -> found.key().equals(setting.key())).isPresent();
    }

    boolean isSeen(String key) {
        return seen.contains(key);
    }

    public boolean isRead(String key) {
        return used.contains(key);
    }

    /** The value of a setting, if it has been asked for. */
    Optional<Value> findValue(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Whether a schedule, a controller or an event changes a setting. */
    public boolean varies(Setting setting) {
        return design.driveOf(setting.key()).isPresent() || eventOn(setting).isPresent();
    }

    @Override
    public void ignore(String id, String reason) {
        find(id).ifPresent(setting -> ignored.put(setting.key(), reason));
    }

    /** The number of a setting, for code that may do anything with it. */
    private double pinned(Setting setting) {
        if (initialFormula(setting).isPresent()) {
            return builder.initially(own(setting))[0];
        }
        builder.dependencies.pin(setting.key());
        return setting.si();
    }

    private Optional<Formula> initialFormula(Setting setting) {
        return setting.overridden()
                ? Optional.empty()
                : Optional.ofNullable(design.operation().initials().get(setting.key()));
    }

    /** The value that a setting has by itself: as it is given, or by its initial formula. */
    Value own(Setting setting) {
        Dimension dimension = setting.measure().unit().dimension();
        return initialFormula(setting)
                .map(formula -> initials.value(setting, formula))
                .orElseGet(() -> new Value(builder.dependencies.read(given(setting)), dimension, 1));
    }

    /** As {@link #constant}, for a setting that gives the start of a state. Events on it are left to the caller. */
    double startValue(String id) {
        startValues.add(setting(id).key());
        return constant(id);
    }

    boolean isStartValue(String key) {
        return startValues.contains(key);
    }

    /** Lets an event give a setting a new value. */
    void change(String key, Trigger event, Value value) {
        value(key);
        Objects.requireNonNull(changes.get(key)).accept(event, value);
    }

    private Setting given(Setting setting) {
        if (!setting.isSet() && initialFormula(setting).isEmpty()) {
            Declaration declaration = setting.declaration();
            throw new ProblemException(
                    setting.place(),
                    "The " + setting.owner() + " needs a value for " + setting.id() + " (" + declaration.label() + ").",
                    declaration.measure() == null
                            ? "Give it one."
                            : ("Give it one, in a unit such as " + setting.unit())
                                            .replaceFirst(", in a unit such as $", "")
                                    + ".");
        }
        return setting;
    }

    @Override
    public boolean has(String id) {
        return find(id).filter(setting -> setting.isSet()
                        || initialFormula(setting).isPresent()
                        || design.driveOf(setting.key()).isPresent())
                .isPresent();
    }

    @Override
    public double constant(String id) {
        Setting setting = setting(id);
        fixed.add(setting.key());
        seen.add(setting.key());
        Optional<Place> varies = design.driveOf(setting.key()).map(Drive::place).or(() -> eventOn(setting));
        if (varies.isPresent()) {
            throw new ProblemException(
                    varies.get(),
                    "'" + setting.id() + "' cannot vary during a run.",
                    "Give it one value, or sweep it.");
        }
        return pinned(given(setting));
    }

    private Optional<Place> eventOn(Setting setting) {
        for (EventSpec event : design.events()) {
            if (event.changes().containsKey(setting.key()) && !startValues.contains(setting.key())) {
                return Optional.of(event.place());
            }
        }
        return Optional.empty();
    }

    @Override
    public Range extent(String id) {
        seen.add(find(id).orElseThrow().key());
        return span(id);
    }

    /** The {@link #extent}, for a use that does not give the setting an effect. */
    Range span(String id) {
        Setting setting = find(id).orElseThrow();
        Drive drive = Nulls.of(design.driveOf(setting.key()));
        DoubleSummaryStatistics taken = new DoubleSummaryStatistics();
        if (drive instanceof Drive.Points points) {
            points.values().forEach(taken::accept);
        } else if (drive instanceof Drive.Control control) {
            taken.accept(pinned(setting(control.name() + ".lowest")));
            taken.accept(pinned(setting(control.name() + ".highest")));
        } else if (drive != null) {
            taken.accept(ConstantDependencies.pin(builder.stateLayout.atStart(value(id)))[0]);
        }
        if (drive == null || setting.isSet()) {
            taken.accept(pinned(given(setting)));
        }
        return Range.closed(taken.getMin(), taken.getMax());
    }

    /** Whether a setting can be below zero. A formula can take it anywhere within its range. */
    boolean canBeNegative(String id) {
        Setting setting = find(id).orElseThrow();
        Value value = value(id);
        if (value.isConstant()) {
            return ConstantDependencies.sign(value.expression(), 0) < 0;
        }
        return design.driveOf(setting.key())
                        .filter(drive -> !(drive instanceof Drive.Rule)
                                && eventOn(setting).isEmpty())
                        .isPresent()
                ? span(id).low() < 0
                : setting.measure().range().low() < 0;
    }

    @Override
    public String choice(String id) {
        Setting setting = given(setting(id));
        builder.dependencies.pin(setting.key());
        seen.add(setting.key());
        return Objects.requireNonNull(setting.text());
    }

    @Override
    public void requireSupport(String kind) {
        if (!has("support.kind") || !choice("support.kind").equals(kind)) {
            throw refuse(
                    "support.kind",
                    "The reactor '" + design.reactor() + "' needs a support of the kind '" + kind + "'.",
                    "Add one to the design; 'leaven list' shows those in the library.");
        }
    }

    @Override
    public ProblemException refuse(String id, String cause, String remedy) {
        return new ProblemException(find(id).map(Setting::place).orElse(design.reactorPlace()), cause, remedy);
    }

    @Override
    public Value value(String id) {
        Setting setting = setting(id);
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
                : new Slot.Driven(value.expression());
        return new Value(leaf, value.dimension(), 1);
    }

    private Value drive(Setting setting) {
        Dimension dimension = setting.measure().unit().dimension();

        Drive drive = Nulls.of(design.driveOf(setting.key()));
        if (drive instanceof Drive.Points points) {
            builder.limitRestarts(points.period() / points.times().size(), points.place());
            pointSchedules.add(new PointSchedule(points, () -> pinned(given(setting)), builder.stateLayout));
            PointSchedule schedule = pointSchedules.getLast();
            changes.put(setting.key(), schedule::hold);
            Value value = new Value(schedule.expression(), dimension, 1);
            return eventOn(setting).isPresent() ? guarded(setting, value) : value;
        } else if (drive instanceof Drive.Rule rule) {
            return guarded(setting, builder.schedules.add(setting, rule));
        } else if (drive instanceof Drive.Control control) {
            return loop(control).output(control);
        } else if (eventOn(setting).isPresent()) {
            Variable variable = builder.variable(own(setting));
            changes.put(setting.key(), (event, value) -> event.set(variable, value));
            return guarded(setting, variable.value());
        }
        return own(setting);
    }

    /** The controller that has an output, made when the first of its outputs is read. */
    private PiController loop(Drive.Control output) {
        ControllerSpec spec = design.operation().controllers().stream()
                .filter(one -> one.stages().contains(output) || Objects.equals(one.opposing(), output))
                .findFirst()
                .orElseGet(() -> new ControllerSpec(List.of(output), null));
        return loops.stream().filter(loop -> loop.spec.equals(spec)).findFirst().orElseGet(() -> {
            loops.add(new PiController(
                    builder, spec, own(design.settings().get(spec.first().target()))));
            return loops.getLast();
        });
    }

    /** A formula can take a setting anywhere, so its range is watched during the run. A stream stops at 0. */
    private Value guarded(Setting setting, Value value) {
        if (design.operation().streams().stream()
                .anyMatch(stream -> stream.rateKey().equals(setting.key()))) {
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
}
