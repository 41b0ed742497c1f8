package org.leaven.engine.equations;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.formula.Nulls;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.UnitSpec;

/** The settings as one reactor finds them. In a plant, each of a unit's stands for one of the plant's. */
public final class DesignInputs implements Inputs {
    private static final List<String> OWNERS = List.of("reactor.", "support.", "operation.", "solver.", "", "plant.");

    private final EquationBuilder builder;
    /** The whole design, which has the schedules, controllers and events. */
    private final Snapshot design;

    private final SettingValues settings;
    private final InitialFormulas initials;
    private final Map<String, Formula> initialFormulas = new HashMap<>();
    private final Map<String, Optional<Setting>> found = new HashMap<>();

    DesignInputs(EquationBuilder builder) {
        this.builder = builder;
        design = builder.root.design;
        settings = builder.settings;
        initials = new InitialFormulas(builder);
        builder.design.operation().initials().forEach((key, formula) -> initialFormulas.put(keyInDesign(key), formula));
    }

    private String keyInDesign(String key) {
        return builder.unit instanceof UnitSpec unit ? unit.keyIn(design, key) : key;
    }

    Optional<Setting> find(String id) {
        return found.computeIfAbsent(
                id, any -> search(id).map(local -> design.settings().get(keyInDesign(local.key()))));
    }

    private Optional<Setting> search(String id) {
        for (String owner : OWNERS) {
            Optional<Setting> setting = builder.design.settings().withKey(owner.concat(id));
            if (setting.isPresent()) {
                return setting;
            }
        }
        return Optional.empty();
    }

    private Setting setting(String id) {
        Setting setting = find(id).orElseThrow(() -> new IllegalArgumentException("There is no setting " + id));
        settings.used.add(setting.key());
        return setting;
    }

    /** Whether a reactor that asks for an id gets this setting. */
    boolean isFoundBy(String id, Setting setting) {
        return search(id).filter(found -> found.key().equals(setting.key())).isPresent();
    }

    boolean isRead(String id) {
        return find(id).filter(setting -> settings.used.contains(setting.key())).isPresent();
    }

    @Override
    public void ignore(String id, String reason) {
        find(id).ifPresent(setting -> settings.ignored.put(setting.key(), reason));
    }

    /** The number of a setting, for code that may do anything with it. */
    double pinned(Setting setting) {
        if (initialFormula(setting).isPresent()) {
            return builder.initially(own(setting))[0];
        }
        Setting given = given(setting);
        builder.dependencies.pin(given.key());
        return given.si();
    }

    private Optional<Formula> initialFormula(Setting setting) {
        return setting.overridden() ? Optional.empty() : Optional.ofNullable(initialFormulas.get(setting.key()));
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
        settings.startValues.add(setting(id).key());
        return constant(id);
    }

    /** A unit's override that is only scheduled, controlled or changed starts from the shared value. */
    private Setting given(Setting setting) {
        if (!setting.isSet() && initialFormula(setting).isEmpty()) {
            Optional<Setting> shared = design.plant().sharedKey(setting.key()).map(design.settings()::get);
            if (shared.filter(Setting::isSet).isPresent()) {
                return shared.get();
            }
            settings.eventOn(setting).ifPresent(event -> {
                throw new ProblemException(
                        event,
                        "This event changes '" + setting.id() + "', which has no value before that.",
                        "Give it one."
                                + (design.plant().streams().stream()
                                                .anyMatch(stream ->
                                                        stream.flowKey().equals(setting.key()))
                                        ? " A stream cannot take what is left at first, and have a given flow later."
                                        : ""));
            });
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
        settings.fixed.add(setting.key());
        settings.seen.add(setting.key());
        Optional<Place> varies = design.driveOf(setting.key()).map(Drive::place).or(() -> settings.eventOn(setting));
        if (varies.isPresent()) {
            throw new ProblemException(
                    varies.get(),
                    "'" + setting.id() + "' cannot vary during a run.",
                    "Give it one value, or sweep it.");
        }
        return pinned(setting);
    }

    @Override
    public Range extent(String id) {
        settings.seen.add(find(id).orElseThrow().key());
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
            taken.accept(pinned(builder.root.inputs.setting(control.name() + ".lowest")));
            taken.accept(pinned(builder.root.inputs.setting(control.name() + ".highest")));
        } else if (drive != null) {
            taken.accept(ConstantDependencies.pin(builder.stateLayout.atStart(value(id)))[0]);
        }
        if (drive == null || setting.isSet()) {
            taken.accept(pinned(setting));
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
                                && settings.eventOn(setting).isEmpty())
                        .isPresent()
                ? span(id).low() < 0
                : setting.measure().range().low() < 0;
    }

    @Override
    public String choice(String id) {
        Setting setting = given(setting(id));
        builder.dependencies.pin(setting.key());
        settings.seen.add(setting.key());
        return Objects.requireNonNull(setting.text());
    }

    @Override
    public void requireSupport(String kind) {
        if (!has("support.kind") || !choice("support.kind").equals(kind)) {
            throw refuse(
                    "support.kind",
                    "The reactor '" + builder.design.reactor() + "' needs a support of the kind '" + kind + "'.",
                    "Add one to the design; 'leaven list' shows those in the library.");
        }
    }

    @Override
    public ProblemException refuse(String id, String cause, String remedy) {
        return new ProblemException(find(id).map(Setting::place).orElse(builder.design.reactorPlace()), cause, remedy);
    }

    @Override
    public Value value(String id) {
        Setting setting = setting(id);
        return builder.unit != null && initialFormula(setting).isPresent() ? own(setting) : settings.of(setting);
    }
}
