package org.leaven.engine.plant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.UnitPorts;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.UnitSpec;

/**
 * The flow of each stream. It is given, or a share, or follows from the volume balances: as much leaves as enters a part
 * that holds no liquid, and a unit that has a stream out without a given flow.
 */
final class PlantFlows {
    /** The share by which flows may differ through rounding. */
    private static final double SLACK = 1e-6;

    private final EquationBuilder builder;
    private final PlantSpec plant;
    private final FlowEquations equations;
    private final Set<String> balanced = new HashSet<>();

    /** The balances and shares that told nothing new, and so may contradict the others. */
    private final List<Runnable> checks = new ArrayList<>();

    private Map<ConnectionSpec, Value> flows;

    PlantFlows(EquationBuilder builder) {
        this.builder = builder;
        plant = builder.design.plant();
        equations = new FlowEquations(builder);
        plant.streams().stream()
                .filter(this::isGiven)
                .forEach(stream -> equations.give(stream, builder.inputs.value(stream.flowKey())));
        for (NodeSpec node : plant.nodes()) {
            if (mustBalance(node)) {
                balanced.add(node.name());
                if (!equations.add(balance(node))) {
                    checks.add(() -> requireBalance(node));
                }
            }
        }
        plant.streams().stream().filter(this::hasShare).forEach(this::addShare);
        flows = equations.solution();
        // What is drawn from a unit can tell what flows into it, if nothing else does.
        for (UnitSpec unit : plant.units()) {
            if (!balanced.contains(unit.name())
                    && !plant.outOf(unit).isEmpty()
                    && !flows.keySet().containsAll(plant.into(unit))
                    && equations.add(balance(unit))) {
                balanced.add(unit.name());
                flows = equations.solution();
            }
        }
        requireDetermined();
        checks.forEach(Runnable::run);
        plant.streams().forEach(this::requireForwards);
    }

    Value of(ConnectionSpec stream) {
        return Objects.requireNonNull(flows.get(stream));
    }

    Value of(List<ConnectionSpec> streams) {
        return streams.stream().map(this::of).reduce(Value::plus).orElse(UnitPorts.NO_FLOW);
    }

    boolean isGiven(ConnectionSpec stream) {
        return builder.inputs.has(stream.flowKey());
    }

    private boolean hasShare(ConnectionSpec stream) {
        return !isGiven(stream) && builder.inputs.has(stream.shareKey());
    }

    boolean keepsVolume(UnitSpec unit) {
        return balanced.contains(unit.name());
    }

    private boolean mustBalance(NodeSpec node) {
        return switch (node) {
            case NodeSpec.Inlet influent -> builder.inputs.has(influent.flowKey());
            case NodeSpec.Outlet effluent -> false;
            case UnitSpec unit ->
                !unit.outlets().isEmpty() || !plant.outOf(unit).stream().allMatch(this::isGiven);
            default -> true;
        };
    }

    /** What a part gains other than by streams. */
    private Value gain(NodeSpec node) {
        return node instanceof NodeSpec.Inlet influent && mustBalance(influent)
                ? builder.inputs.value(influent.flowKey())
                : node instanceof UnitSpec unit
                                && !unit.asRead().operation().streams().isEmpty()
                        ? builder.units.get(unit.name()).ports.ownGain()
                        : Value.ZERO;
    }

    /** What enters less what leaves. The stream that takes the rest comes first, so it is the one that is solved for. */
    private FlowEquations.Sum balance(NodeSpec node) {
        Map<ConnectionSpec, Value> terms = new LinkedHashMap<>();
        plant.outOf(node).stream()
                .sorted(Comparator.comparing(this::hasShare))
                .forEach(stream -> terms.put(stream, Value.ONE.negated()));
        plant.into(node).forEach(stream -> terms.put(stream, Value.ONE));
        return new FlowEquations.Sum(gain(node), terms);
    }

    private void addShare(ConnectionSpec stream) {
        Value share = builder.inputs.value(stream.shareKey());
        List<ConnectionSpec> all = plant.outOf(source(stream));
        Map<ConnectionSpec, Value> terms = new LinkedHashMap<>(Map.of(stream, Value.ONE));
        all.forEach(other -> terms.merge(other, share.negated(), Value::plus));
        if (!equations.add(new FlowEquations.Sum(Value.ZERO, terms))) {
            checks.add(() -> fail(
                    differ(of(stream), share.times(of(all))),
                    stream.place(),
                    "The share of " + stream.inWords() + " contradicts the other flows and shares out of '"
                            + stream.from() + "'",
                    "Leave one stream out of it without a flow or a share, or let the shares add up to 100 %."));
        }
    }

    private NodeSpec source(ConnectionSpec stream) {
        return plant.findNode(stream.from()).orElseThrow();
    }

    private void requireDetermined() {
        List<ConnectionSpec> open = plant.streams().stream()
                .filter(stream -> !flows.containsKey(stream))
                .toList();
        Predicate<ConnectionSpec> hasRival = stream -> !hasShare(stream)
                && plant.outOf(source(stream)).stream()
                        .anyMatch(other -> other != stream && !isGiven(other) && !hasShare(other));
        for (ConnectionSpec stream : plant.streams()) {
            // An influent that is left to follow from a closed loop would be nothing.
            if (source(stream) instanceof NodeSpec.Inlet influent
                    && !mustBalance(influent)
                    && !isGiven(stream)
                    && (open.contains(stream) || of(stream).isConstant() && builder.initialSign(of(stream)) == 0)) {
                throw new ProblemException(
                        stream.place(),
                        "The flow of " + stream.inWords() + " is not determined.",
                        "Give it a flow, or give one to '" + influent.name() + "'.");
            }
        }
        if (!open.isEmpty()) {
            Optional<ConnectionSpec> divided = open.stream().filter(hasRival).findFirst();
            ConnectionSpec stream = divided.orElse(open.getFirst());
            throw new ProblemException(
                    stream.place(),
                    "The flow of " + stream.inWords() + " is not determined: "
                            + (divided.isPresent()
                                    ? "several streams are to take what is left in '" + stream.from() + "'."
                                    : "any flow could go round its loop."),
                    divided.isPresent()
                            ? "Give all but one of the streams out of '" + stream.from() + "' a flow or a share."
                            : "Give one stream of the loop a flow.");
        }
    }

    /** Refuses the design, or ends the run, if more or less leaves a part than enters it. */
    void requireBalance(NodeSpec node) {
        Value entering = of(plant.into(node)).plus(gain(node));
        Value leaving = of(plant.outOf(node));
        Value wrong = differ(entering, leaving);
        String numbers = wrong.isConstant() && builder.initialSign(wrong) != 0
                ? ": " + shown(entering) + " comes in, and " + shown(leaving) + " goes out"
                : "";
        fail(
                wrong,
                node.place(),
                "The flows at '" + node.name() + "' contradict each other"
                        + (node instanceof UnitSpec ? ", since it keeps its volume" : "") + numbers,
                "Leave one stream out of it without a flow, so that it takes what is left"
                        + (node instanceof UnitSpec ? ", or use a stirred tank in the mode fed-batch." : "."));
    }

    private Value differ(Value one, Value other) {
        return builder.with("a", one)
                .with("b", other)
                .with("slack", Value.of(SLACK))
                .formula("abs(a - b) > slack * (abs(a) + abs(b))");
    }

    /** A flow that is only a sum of others needs no watching. */
    private void requireForwards(ConnectionSpec stream) {
        NodeSpec source = source(stream);
        if (isGiven(stream)) {
            if (builder.design
                    .driveOf(stream.flowKey())
                    .filter(drive -> !(drive instanceof Drive.Rule))
                    .isEmpty()) {
                fail(
                        Value.apply(Operator.LESS, of(stream), Value.ZERO),
                        stream.place(),
                        "The flow of " + stream.inWords() + " turns negative",
                        "A stream does not run backwards. Keep its formula at zero or above, as with max(0, ...).");
            }
        } else if (plant.outOf(source).size() > 1
                || gain(source) != Value.ZERO
                || !balanced.contains(source.name())
                || plant.outOf(plant.findNode(stream.to()).orElseThrow()).stream()
                        .allMatch(this::isGiven)) {
            Value noise = Value.apply(Operator.ABS, of(plant.into(source)).plus(gain(source)))
                    .times(Value.of(-SLACK));
            Value negative = Value.apply(Operator.LESS, of(stream), noise);
            fail(
                    negative,
                    stream.place(),
                    "The flow of " + stream.inWords() + " turns negative"
                            + (negative.isConstant() && builder.initialSign(negative) != 0
                                    ? ", at " + shown(of(stream))
                                    : ""),
                    "It is what the other flows leave. Lower those out of '" + stream.from()
                            + "', or raise those into it.");
        }
    }

    /** @param cause without its full stop, since a failure in a run adds the line */
    private void fail(Value condition, Place place, String cause, String remedy) {
        builder.declared.failWhen(
                condition, place, cause + (condition.isConstant() ? "." : " (line " + place.line() + ")."), remedy);
    }

    private String shown(Value flow) {
        return new Quantity(builder.initially(flow)[0], unit()).toString();
    }

    /** The unit of the first flow that the design gives. */
    Unit unit() {
        return builder.design.settings().all().stream()
                .filter(setting -> setting.owner().equals(PlantSpec.OWNER)
                        && setting.quantity() != null
                        && !setting.origin().equals(Origin.DEFAULT)
                        && builder.units.keySet().stream()
                                .noneMatch(name -> setting.id().startsWith(name + ".")))
                .map(Setting::unit)
                .filter(unit -> unit.dimension().equals(UnitPorts.NO_FLOW.dimension()))
                .findFirst()
                .orElse(Unit.parse("m3/d"));
    }
}
