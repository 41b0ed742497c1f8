package org.leaven.engine.listing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.EventDefinition;
import org.leaven.engine.equations.EventTiming;
import org.leaven.engine.equations.PointSchedule;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.Setting;

/** A variable for each register that a schedule or an event changes. Any other register is a number. */
final class RegisterVariables {
    private final EquationBuilder builder;
    private final Map<Slot.Register, ListedVariable> variables = new HashMap<>();

    RegisterVariables(Translation translation) {
        builder = translation.builder;
        Map<List<Object>, ListedVariable> clocks = new HashMap<>();
        for (PointSchedule schedule : builder.settings.pointSchedules) {
            Setting setting = builder.design.settings().get(schedule.points.target());
            ListedVariable level = addLevel(setting, schedule.level);
            if (schedule.points.ramps()) {
                add(
                        schedule.slope,
                        id(setting) + " slope",
                        setting.declaration().label() + ", slope",
                        level.dimension().over(Dimension.TIME));
                // The columns of a table have their points at the same times.
                variables.put(
                        schedule.since,
                        clocks.computeIfAbsent(
                                List.of(schedule.points.times(), schedule.points.period()),
                                key -> add(
                                        schedule.since,
                                        id(setting) + " since",
                                        "Time of the last point",
                                        Dimension.TIME)));
            }
        }
        for (EventDefinition event : builder.events) {
            event.stages().stream()
                    .flatMap(stage -> stage.changes().stream())
                    .map(EventDefinition.Change::target)
                    .forEach(this::addTarget);
        }
        for (EventDefinition event : builder.events) {
            if (event.timing instanceof EventTiming timing) {
                timing.registers.forEach(register -> add(register, "value at the trigger", "", Dimension.NONE));
            }
        }
    }

    private void addTarget(Value target) {
        if (target.expression() instanceof Slot.Register register && !variables.containsKey(register)) {
            builder.design.settings().all().stream()
                    .filter(setting -> setting.declaration().measure() != null
                            && setting.unit().dimension().untagged().equals(target.dimension()))
                    .filter(setting -> builder.design.driveOf(setting.key()).isEmpty()
                            && definition(setting).symbols().contains(register))
                    .findFirst()
                    .ifPresentOrElse(
                            setting -> addLevel(setting, register),
                            () -> add(register, "variable", "A variable that events set", target.dimension()));
        }
    }

    private String id(Setting setting) {
        return builder.design.settings().shortestId(setting);
    }

    private Expr definition(Setting setting) {
        return builder.settings
                .find(setting.key())
                .map(value -> value.expression() instanceof Slot.Driven driven ? driven.definition : Constant.ZERO)
                .orElse(Constant.ZERO);
    }

    private ListedVariable addLevel(Setting setting, Slot.Register register) {
        boolean itself = definition(setting).equals(register);
        ListedVariable level = add(
                        register,
                        id(setting) + (itself ? "" : " level"),
                        setting.declaration().label() + (itself ? "" : ", as last set"),
                        setting.unit().dimension())
                .like(setting);
        // An event can take a setting out of its range.
        if (builder.design.events().stream().anyMatch(event -> event.changes().containsKey(setting.key()))) {
            level.sign = Sign.ANY;
        }
        return level;
    }

    private ListedVariable add(Slot.Register register, String name, String label, Dimension dimension) {
        ListedVariable variable = new ListedVariable(
                ListedVariable.Kind.DISCRETE,
                name,
                label,
                dimension,
                builder.stateLayout.registers()[register.index()]);
        variables.put(register, variable);
        return variable;
    }

    ListedVariable variable(Slot.Register register) {
        return Objects.requireNonNull(variables.get(register));
    }

    Term term(Slot.Register register) {
        return variables.containsKey(register)
                ? variable(register)
                : Literal.of(builder.stateLayout.registers()[register.index()]);
    }
}
