package org.leaven.engine.listing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.EventDefinition;
import org.leaven.engine.equations.EventTiming;
import org.leaven.engine.equations.PointSchedule;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.InputException;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.Setting;

/**
 * Lists the points of schedules and the events, in the order in which they act at one moment. The stages of an event are
 * joined into one set of new values.
 */
final class EventListing {
    /** Above any priority that a design gives. */
    private static final double FIRST = 1e9;

    /** A time within this share of the end of the run is that end. */
    private static final double ROUNDING = 1e-12;

    private final Translation translation;
    private final EquationBuilder builder;
    private final Terms terms;
    private final List<ListedEvent> events = new ArrayList<>();

    /** @param interval infinite if it does not repeat */
    private record Times(double first, double interval) {}

    private EventListing(Translation translation) {
        this.translation = translation;
        builder = translation.builder;
        terms = translation.terms;
    }

    static List<ListedEvent> of(Translation translation) {
        return new EventListing(translation).list();
    }

    private List<ListedEvent> list() {
        addPoints();
        int points = events.size();
        builder.events.stream()
                .filter(event -> event.condition == null && !event.onlyReports())
                .forEach(this::addTimed);
        int timed = events.size();
        translation.isExactInTime = true;
        builder.events.stream().filter(event -> !event.onlyReports()).forEach(this::addConditional);
        boolean queued = builder.events.stream().anyMatch(event -> event.timing != null);
        if (events.size() > Math.max(points, 1)) {
            for (int i = 0; i < (queued ? timed : events.size()); i++) {
                events.set(
                        i, events.get(i).withPriority((queued ? FIRST : 0) + events.size() - Math.max(i, points - 1)));
            }
        }
        return events;
    }

    private void addPoints() {
        Map<Times, Map<ListedVariable, Term>> moments =
                new TreeMap<>(Comparator.comparingDouble(Times::first).thenComparingDouble(Times::interval));
        for (PointSchedule schedule : builder.settings.pointSchedules) {
            double period = schedule.points.period();
            boolean held = builder.design.events().stream()
                    .anyMatch(event -> event.changes().containsKey(schedule.points.target()));
            double[] registers = builder.stateLayout.registers().clone();
            for (int point = 1; point < schedule.size() + (Double.isFinite(period) ? 1 : 0); point++) {
                double[] before = registers.clone();
                schedule.enter(point, registers);
                Map<ListedVariable, Term> changes =
                        moments.computeIfAbsent(new Times(schedule.time(point), period), any -> new LinkedHashMap<>());
                for (Slot.Register register :
                        schedule.points.ramps() ? List.of(schedule.level, schedule.slope) : List.of(schedule.level)) {
                    if (held || registers[register.index()] != before[register.index()]) {
                        changes.put(translation.registers.variable(register), Literal.of(registers[register.index()]));
                    }
                }
                if (schedule.points.ramps()) {
                    changes.put(translation.registers.variable(schedule.since), translation.time);
                }
            }
        }
        moments.values().removeIf(Map::isEmpty);
        moments.forEach((times, changes) -> {
            String name = "schedule point " + (events.size() + 1);
            Term due =
                    due(name, seconds(times.first), seconds(times.interval), Double.isFinite(times.interval), changes);
            events.add(new ListedEvent(name, due, changes, false, true));
        });
    }

    private static Literal seconds(double time) {
        return new Literal(time, Dimension.TIME);
    }

    private void addTimed(EventDefinition event) {
        String name = name(event);
        Term wanted = translation.of(event.wanted());
        Map<ListedVariable, Term> changes = changes(event);
        changes.replaceAll((variable, value) -> terms.apply(Operator.IF, wanted, value, variable));
        Term interval = event.repeats()
                ? time(name + ".every").orElseGet(() -> seconds(event.next(1) - event.next(0)))
                : seconds(Double.POSITIVE_INFINITY);
        Term first = time(name + ".at").or(() -> time(name + ".every")).orElseGet(() -> seconds(event.next(0)));
        boolean mayStop = event.stops() && !(wanted instanceof Literal);
        Term due = due(name, first, interval, event.repeats() || mayStop, changes);
        if (mayStop) {
            events.add(new ListedEvent(name + " stop", terms.apply(Operator.AND, due, wanted), Map.of(), true, false));
        }
        events.add(new ListedEvent(name, due, changes, event.stops() && !mayStop && wanted.start() != 0, true));
    }

    private static String name(EventDefinition event) {
        return event.isUsers() ? event.shortName() : "reactor event";
    }

    private Optional<Term> time(String key) {
        return builder.design.settings().withKey(key).filter(Setting::isSet).map(translation::parameter);
    }

    /**
     * The condition for some times. Nothing timed happens at the very end of the run, so what is due then acts just after it.
     *
     * @param counted whether the condition is to end as soon as the event has acted
     * @param changes takes the count's
     */
    private Term due(String name, Term first, Term interval, boolean counted, Map<ListedVariable, Term> changes) {
        Term time = translation.time;
        double end = builder.duration();
        boolean repeats = Double.isFinite(interval.start());
        double nearest = first.start()
                + (repeats ? Math.max(0, Math.rint((end - first.start()) / interval.start())) * interval.start() : 0);
        boolean atEnd = Math.abs(nearest - end) < ROUNDING * end;
        Term due = terms.apply(atEnd ? Operator.LESS : Operator.AT_MOST, first, time);
        if (!counted) {
            return due;
        }
        ListedVariable count = new ListedVariable(
                ListedVariable.Kind.DISCRETE, name + " count", "How often " + name + " was due", Dimension.NONE, 0);
        changes.put(count, terms.plus(count, Literal.ONE));
        if (!repeats) {
            return terms.apply(Operator.AND, due, terms.apply(Operator.LESS, count, Literal.ONE));
        }
        Term next = terms.plus(first, terms.times(count, interval));
        if (atEnd) {
            Term isEnd = terms.apply(
                    Operator.LESS, terms.apply(Operator.ABS, terms.minus(next, seconds(end))), seconds(ROUNDING * end));
            next = terms.apply(Operator.IF, isEnd, seconds(end * (1 + 100 * ROUNDING)), next);
        }
        return terms.apply(Operator.AT_MOST, next, time);
    }

    private void addConditional(EventDefinition event) {
        if (!(event.condition instanceof Value condition)) {
            return;
        }
        Map<ListedVariable, Term> changes = changes(event);
        if (!(event.timing instanceof EventTiming timing)) {
            events.add(new ListedEvent(name(event), translation.of(condition), changes, event.stops(), true));
            return;
        }
        if (timing.spec.valuesFromTrigger()) {
            takeValuesFromTrigger(event, timing, changes);
        }
        events.add(new ListedEvent(
                name(event),
                translation.of(condition),
                changes,
                event.stops(),
                timing.spec.atStart(),
                timing.spec.persistent(),
                timing.spec.valuesFromTrigger(),
                timing.spec.delay() == null ? null : translation.of(timing.values.get(EventTiming.DELAY)),
                timing.spec.priority() == null ? null : translation.of(timing.values.get(EventTiming.PRIORITY))));
    }

    /** A listed event reads everything at one moment, so nothing that it reads when it acts may have changed since its trigger. */
    private void takeValuesFromTrigger(EventDefinition event, EventTiming timing, Map<ListedVariable, Term> changes) {
        Map<Term, Term> kept = new HashMap<>();
        int first = timing.values.size() - timing.registers.size();
        for (int i = 0; i < timing.registers.size(); i++) {
            kept.put(
                    translation.registers.variable(timing.registers.get(i)),
                    translation.of(timing.values.get(first + i)));
        }
        Set<Term> readLater = Terms.reach(changes.values(), Terms::inputs);
        readLater.removeIf(term -> !(term instanceof ListedVariable)
                || term.isConstant()
                || kept.containsKey(term)
                || !Terms.inputs(term).isEmpty());
        if (!readLater.isEmpty()
                && (timing.spec.delay() != null
                        || builder.events.stream()
                                .anyMatch(other -> other != event
                                        && !Collections.disjoint(changes(other).keySet(), readLater)))) {
            throw new InputException(
                    "The event '" + name(event)
                            + "' takes its values from its trigger, but a volume from the moment at which it acts. An exported event has only one of the two.",
                    "Remove its valuesFrom, or let it change amounts and move no liquid.");
        }
        changes.replaceAll((variable, value) -> terms.replace(value, kept));
    }

    /** The values that all its stages leave, in terms of those before the first. */
    private Map<ListedVariable, Term> changes(EventDefinition event) {
        Map<ListedVariable, Term> all = new LinkedHashMap<>();
        for (EventDefinition stage : event.stages()) {
            Map<Term, Term> earlier = new HashMap<>(all);
            for (EventDefinition.Change change : stage.changes()) {
                if (change.target().expression() instanceof Slot.Register register) {
                    all.put(
                            translation.registers.variable(register),
                            terms.replace(translation.of(change.value()), earlier));
                    continue;
                }
                int[] states = ((Slot.State) change.target().expression()).index();
                for (int cell = 0;
                        cell < states.length && translation.states.listed().contains(states[cell]);
                        cell++) {
                    StateVariables.Entry entry = translation.states.entry(states[cell]);
                    all.put(
                            entry.variable(),
                            terms.replace(
                                    terms.over(translation.of(change.value().expression(), cell), entry.factor()),
                                    earlier));
                }
            }
        }
        all.entrySet().removeIf(change -> change.getKey() == change.getValue());
        return all;
    }
}
