package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Trigger;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.reactor.Variable;
import org.leaven.engine.symbolic.ConstantFolding;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.InputException;

/** An event: when it happens, and what it does. */
public final class EventDefinition implements Trigger {
    static final String OF_REACTOR = "an event of the reactor";

    public final String name;
    public final @Nullable Value condition;

    /** Null if it acts as soon as it is due. */
    public @Nullable EventTiming timing;

    private final EquationBuilder builder;
    private final double first;
    private final double interval;
    private final Map<Level, Value> levels = new LinkedHashMap<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final List<Notice> notices = new ArrayList<>();
    private boolean stops;
    private final List<Check> checks = new ArrayList<>();
    private final List<EventDefinition> later = new ArrayList<>();
    private Value wanted = Value.ONE;
    /** Whether it is wanted, then the values of the checks, the notices, the jumps and the levels. */
    public final List<Value> values = new ArrayList<>();

    /** The new value of a register, or of some states as they are stored. */
    public record Change(Value target, Value value) {}

    /** A variable, in a register. */
    record Level(Slot.Register register, Value value) implements Variable {}

    /**
     * Something that is wrong when an event happens.
     *
     * @param remedy empty if it is only worth a warning
     */
    public record Fault(String cause, String remedy) {}

    /** @param values a condition that holds if there is a fault, then what the fault's message shows */
    private record Check(List<Value> values, Function<double[], Fault> fault) {}

    private record Notice(DeclaredOutputs.Item item, String otherwise) {}

    /** The new value of some states, and the amount that a unit of each stands for. */
    private record Jump(
            int[] states,
            Value value,
            double[] sizes,
            @Nullable Balance balance) {}

    EventDefinition(EquationBuilder builder, String name, @Nullable Value condition, double first, double interval) {
        this.builder = builder;
        this.name = name;
        this.condition = condition;
        this.first = first;
        this.interval = interval;
    }

    @Override
    public Trigger set(Variable variable, Value value) {
        Values.require(value, variable.value().dimension(), "The new value");
        levels.put((Level) variable, value);
        return this;
    }

    @Override
    public Trigger set(Field field, Value value) {
        Values.require(value, field.value().dimension(), "The new value");
        FieldCells cells = (FieldCells) field;
        int[] states = cells.states();
        if (states == null) {
            throw new InputException(
                    "An event cannot change a concentration that is held.", "Change its bulk value instead.");
        }
        if (cells.balance() instanceof Balance balance) {
            balance.allowJumps();
        }
        jumps.add(new Jump(
                states,
                value.times(cells.size()).over(cells.reference()),
                ConstantFolding.numbers(cells.reference().expression(), states.length),
                cells.balance()));
        return this;
    }

    @Override
    public Trigger stop() {
        stops = true;
        return this;
    }

    @Override
    public Trigger metric(String id, String label, String unit, Value value, String otherwise) {
        notices.add(new Notice(builder.declared.declareMetric(id, label, unit, value), otherwise));
        return this;
    }

    /** Lets a timed event pass without effect wherever a condition does not hold. */
    void onlyIf(Value test) {
        wanted = test;
    }

    /** @param fault makes the message from the numbers of the shown values */
    void check(Value faulty, List<Value> shown, Function<double[], Fault> fault) {
        checks.add(new Check(Stream.concat(Stream.of(faulty), shown.stream()).toList(), fault));
    }

    /** A further stage of this event, which reads what the earlier ones have left. */
    EventDefinition then() {
        later.add(new EventDefinition(builder, name, null, first, interval));
        return later.getLast();
    }

    /** What this stage sets, apart from the totals of the balances that follow. */
    public List<Change> changes() {
        List<Change> all = new ArrayList<>();
        jumps.forEach(jump -> all.add(new Change(
                new Value(new Slot.State(jump.states), jump.value.dimension(), jump.states.length), jump.value)));
        levels.forEach((level, value) -> all.add(new Change(level.value, value)));
        return all;
    }

    /** The condition on which a timed event has its effect. */
    public Value wanted() {
        return wanted;
    }

    public boolean stops() {
        return stops;
    }

    /** Itself, and its further stages. */
    public List<EventDefinition> stages() {
        return later.isEmpty()
                ? List.of(this)
                : Stream.concat(Stream.of(this), later.stream()).toList();
    }

    /** @param before its {@link #values} */
    public boolean isWanted(double[] before) {
        return before[0] != 0;
    }

    /** @param before its {@link #values} */
    public List<Fault> faults(double[] before) {
        List<Fault> found = new ArrayList<>();
        int next = 1;
        for (Check check : checks) {
            if (before[next] != 0) {
                found.add(check.fault.apply(Arrays.copyOfRange(before, next + 1, next + check.values.size())));
            }
            next += check.values.size();
        }
        return found;
    }

    /** Completes its values, once all equations are stated. */
    public void finish() {
        effects(register -> true).forEach(value -> values.add(builder.switches.held(value)));
    }

    /** Its condition and its values, without those for variables that do not matter. */
    List<Value> reads(Predicate<Slot.Register> matters) {
        List<Value> all = effects(matters);
        later.forEach(stage -> all.addAll(stage.effects(matters)));
        if (condition instanceof Value test) {
            all.add(test);
        }
        if (timing instanceof EventTiming own) {
            all.addAll(own.values);
        }
        return all;
    }

    private List<Value> effects(Predicate<Slot.Register> matters) {
        List<Value> all = new ArrayList<>(List.of(wanted));
        checks.forEach(check -> all.addAll(check.values));
        notices.forEach(notice -> all.add(notice.item.value()));
        jumps.forEach(jump -> all.add(jump.value));
        levels.forEach((level, value) -> {
            if (matters.test(level.register)) {
                all.add(value);
            }
        });
        return all;
    }

    public boolean isUsers() {
        return !name.equals(OF_REACTOR);
    }

    /** The time of a timed event after some occurrences; infinite if it has no more. */
    public double next(int occurrences) {
        return condition != null ? Double.POSITIVE_INFINITY : occurrences == 0 ? first : first + occurrences * interval;
    }

    /** Whether it only reports, so that nothing is lost by missing it after the first time. */
    public boolean onlyReports() {
        return !stops && jumps.isEmpty() && levels.isEmpty() && later.isEmpty();
    }

    /** Its name without the words around it, as a plot shows it. */
    public String shortName() {
        return name.replaceFirst("^the event '(.*)'$", "$1").replaceFirst("^a sample .*", "sample");
    }

    public boolean repeats() {
        return condition == null && Double.isFinite(interval);
    }

    /**
     * Changes the state and the variables, and returns whether the run ends.
     *
     * @param before its {@link #values} just before
     * @param noticed takes the metrics that it reports, by id
     */
    public boolean occur(double[] before, double[] state, double[] registers, Map<String, Double> noticed) {
        int next = 1 + checks.stream().mapToInt(check -> check.values.size()).sum();
        for (Notice notice : notices) {
            noticed.putIfAbsent(notice.item.output().id(), before[next++]);
        }
        for (Jump jump : jumps) {
            jump(jump, Arrays.copyOfRange(before, next, next + jump.value.cells()), state);
            next += jump.value.cells();
        }
        for (Map.Entry<Level, Value> level : levels.entrySet()) {
            registers[level.getKey().register.index()] = before[next];
            next += level.getValue().cells();
        }
        return stops;
    }

    private static void jump(Jump jump, double[] values, double[] state) {
        double gained = 0;
        for (int i = 0; i < jump.states.length; i++) {
            double value = values[values.length == 1 ? 0 : i];
            gained += (value - state[jump.states[i]]) * jump.sizes[i];
            state[jump.states[i]] = value;
        }
        if (jump.balance instanceof Balance balance) {
            state[balance.state(gained > 0 ? Balance.Heading.SUPPLIED : Balance.Heading.REMOVED)] += Math.abs(gained);
        }
    }

    /** The warnings of the metrics that are absent if the event never happens. */
    public List<String> missed() {
        return notices.stream()
                .map(Notice::otherwise)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
