package org.leaven.ui.math;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.StreamSpec;
import org.leaven.model.snapshot.UnitSpec;
import org.leaven.ui.math.EquationList.Equation;
import org.leaven.ui.math.EquationList.Line;
import org.leaven.ui.math.EquationList.Note;

/** The equations that join the parts of a plant. Q is the flow of a stream, and c the concentration of any species. */
record StreamBalances(Snapshot design) {
    /** The flows that are given, the shares, and the volume balances that settle the others. */
    Stream<Line> flows() {
        return Stream.concat(
                design.plant().streams().stream().flatMap(stream -> given(stream).stream()),
                design.plant().nodes().stream().flatMap(node -> balance(node).stream()));
    }

    private Optional<Line> given(ConnectionSpec stream) {
        if (isGiven(stream.flowKey())) {
            return Optional.of(new Equation(flow(stream), value(stream.flowKey())));
        }
        List<ConnectionSpec> all =
                design.plant().outOf(design.plant().findNode(stream.from()).orElseThrow());
        return isGiven(stream.shareKey())
                ? Optional.of(new Equation(flow(stream), value(stream.shareKey()) + " * (" + sum(all) + ")"))
                : Optional.empty();
    }

    private boolean varies(String key) {
        return design.driveOf(key).isPresent()
                || design.events().stream().anyMatch(event -> event.changes().containsKey(key));
    }

    private boolean isGiven(String key) {
        return design.settings().withKey(key).filter(Setting::isSet).isPresent() || varies(key);
    }

    /** The number with its unit, or the id of one that varies. */
    private String value(String key) {
        Setting setting = design.settings().get(key);
        return varies(key)
                ? setting.id()
                : Numbers.format(new Quantity(setting.si(), setting.unit()).value(), 6) + " ["
                        + setting.unit().symbol() + "]";
    }

    private Optional<Line> balance(NodeSpec node) {
        List<ConnectionSpec> leaving = design.plant().outOf(node);
        if (node instanceof NodeSpec.Inlet influent) {
            return isGiven(influent.flowKey())
                    ? Optional.of(new Equation(sum(leaving), value(influent.flowKey())))
                    : Optional.empty();
        } else if (leaving.isEmpty()) {
            return Optional.empty();
        } else if (node instanceof UnitSpec
                && node.outlets().isEmpty()
                && Stream.concat(leaving.stream(), design.plant().into(node).stream())
                        .allMatch(stream -> isGiven(stream.flowKey()))) {
            return Optional.empty();
        } else if (node instanceof UnitSpec
                && node.outlets().isEmpty()
                && leaving.stream().allMatch(stream -> isGiven(stream.flowKey()))) {
            return Optional.of(new Note("All flows out of " + node.name() + " are given."));
        }
        String own = node instanceof UnitSpec unit
                ? unit.asRead().operation().streams().stream()
                        .map(stream -> (stream.kind() == StreamSpec.Kind.FEED ? " + " : " - ") + unit.name() + "."
                                + stream.name() + "Rate")
                        .collect(Collectors.joining())
                : "";
        return Optional.of(
                new Equation(sum(leaving), (sum(design.plant().into(node)) + own).replaceFirst("^ \\+ ", "")));
    }

    /** What enters each part, and what leaves a separator. */
    Stream<Line> concentrations() {
        return design.plant().nodes().stream()
                .filter(node -> !design.plant().into(node).isEmpty())
                .flatMap(node -> {
                    String inlet = "c_" + node.name()
                            + (node instanceof UnitSpec || node instanceof NodeSpec.Separation ? ".in" : "");
                    return Stream.concat(
                            Stream.of(new Equation(inlet, mixture(design.plant().into(node)))),
                            node instanceof NodeSpec.Separation ? separation(node, inlet) : Stream.empty());
                });
    }

    private Stream<Line> separation(NodeSpec separator, String inlet) {
        Function<String, String> flowAt = outlet -> "("
                + sum(design.plant().outOf(separator).stream()
                        .filter(stream -> stream.outlet().equals(outlet))
                        .toList())
                + ")";
        return Stream.of(
                new Equation("c_" + separator.name() + ".clear", "(1 - retention) * " + inlet),
                new Equation(
                        "c_" + separator.name() + ".concentrate",
                        "(1 + retention * " + flowAt.apply(NodeSpec.Separation.CLEAR) + " / "
                                + flowAt.apply(NodeSpec.Separation.CONCENTRATE) + ") * " + inlet));
    }

    private static String mixture(List<ConnectionSpec> streams) {
        return streams.size() == 1
                ? concentration(streams.getFirst())
                : streams.stream()
                        .map(stream -> flow(stream) + " * " + concentration(stream))
                        .collect(Collectors.joining(" + ", "(", ") / (" + sum(streams) + ")"));
    }

    private static String concentration(ConnectionSpec stream) {
        return "c_" + stream.from() + (stream.outlet().isEmpty() ? "" : "." + stream.outlet());
    }

    private static String flow(ConnectionSpec stream) {
        return "Q_" + stream.name();
    }

    private static String sum(List<ConnectionSpec> streams) {
        return streams.stream().map(StreamBalances::flow).collect(Collectors.joining(" + "));
    }
}
