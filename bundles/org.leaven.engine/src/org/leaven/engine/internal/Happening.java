package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Trigger;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.reactor.Variable;
import org.leaven.formula.InputException;

/** An event: when it happens, and what it does. It belongs to one run, and counts its occurrences. */
final class Happening implements Trigger {
    final String name;
    final @Nullable Value condition;

    private final Assembly assembly;
    private final double first;
    private final double interval;
    private final Map<Level, Value> levels = new LinkedHashMap<>();
    private final List<Map.Entry<Cells, Value>> fields = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private boolean stops;
    private int occurrences;

    /** A variable, in a register. */
    record Level(Slot.Register register, Value value) implements Variable {}

    private record Notice(Report.Item item, String otherwise) {}

    Happening(Assembly assembly, String name, @Nullable Value condition, double first, double interval) {
        this.assembly = assembly;
        this.name = name;
        this.condition = condition;
        this.first = first;
        this.interval = interval;
    }

    @Override
    public Trigger set(Variable variable, Value value) {
        Folding.require(value, variable.value().dimension(), "The new value");
        levels.put((Level) variable, value);
        return this;
    }

    @Override
    public Trigger set(Field field, Value value) {
        Folding.require(value, field.value().dimension(), "The new value");
        Cells cells = (Cells) field;
        if (cells.states() == null) {
            throw new InputException(
                    "An event cannot change a concentration that is held.", "Change its bulk value instead.");
        }
        fields.add(Map.entry(cells, value.times(cells.size()).over(cells.reference())));
        return this;
    }

    @Override
    public Trigger stop() {
        stops = true;
        return this;
    }

    @Override
    public Trigger metric(String id, String label, String unit, Value value, String otherwise) {
        notices.add(new Notice(assembly.report.declareMetric(id, label, unit, value), otherwise));
        return this;
    }

    /** The time of the next occurrence of a timed event; infinite if there is none. */
    double next() {
        return condition != null ? Double.POSITIVE_INFINITY : occurrences == 0 ? first : first + occurrences * interval;
    }

    boolean repeats() {
        return condition == null && Double.isFinite(interval);
    }

    /** Changes the state and the variables, and returns whether the run ends. */
    boolean occur(double[] state) {
        Memory memory = assembly.memory;
        double[] before = state.clone();
        if (occurrences++ == 0) {
            notices.forEach(
                    notice -> assembly.report.record(notice.item, memory.evaluate(notice.item.value(), before)[0]));
        }
        for (Map.Entry<Cells, Value> change : fields) {
            jump(change.getKey(), memory.evaluate(change.getValue(), before), state);
        }
        Map<Level, Double> updates = new LinkedHashMap<>();
        levels.forEach((level, value) -> updates.put(level, memory.evaluate(value, before)[0]));
        updates.forEach((level, value) -> memory.parameters()[level.register.index()] = value);
        return stops;
    }

    private void jump(Cells cells, double[] values, double[] state) {
        int[] states = Objects.requireNonNull(cells.states());
        double[] sizes = Folding.numbers(cells.reference().expression(), states.length);
        double gained = 0;
        for (int i = 0; i < states.length; i++) {
            double value = values[values.length == 1 ? 0 : i];
            gained += (value - state[states[i]]) * sizes[i];
            state[states[i]] = value;
        }
        Ledger ledger = cells.ledger();
        if (ledger != null) {
            state[ledger.state(gained > 0 ? Ledger.Heading.SUPPLIED : Ledger.Heading.REMOVED)] += Math.abs(gained);
        }
    }

    /** Warns of the metrics that are absent because the event never happened. */
    void conclude() {
        if (occurrences == 0) {
            notices.stream()
                    .map(Notice::otherwise)
                    .filter(text -> !text.isEmpty())
                    .forEach(assembly.report::warn);
        }
    }
}
