package org.leaven.data.flowsheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.engine.Outline;
import org.leaven.engine.Result;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.UnitSpec;

/**
 * The series of a run at one of its samples.
 *
 * @param sample an index into its times
 */
public record StreamValues(Result result, int sample) {
    private static final int DIGITS = 4;

    public static StreamValues atEnd(Result result) {
        return new StreamValues(result, result.times().length - 1);
    }

    /** The ids of the optional series that a flowsheet shows: those of streams, and of the parts that hold no liquid. */
    public static List<String> seriesOf(PlantSpec plant, Outline outline) {
        Set<String> names = Stream.concat(
                        plant.streams().stream().map(ConnectionSpec::name),
                        plant.nodes().stream()
                                .filter(node -> !(node instanceof UnitSpec))
                                .map(NodeSpec::name))
                .collect(Collectors.toSet());
        return outline.optional().stream()
                .map(one -> one.id())
                .filter(id -> names.contains(id.split("\\.")[0]))
                .toList();
    }

    public String time() {
        return new Quantity(result.times()[sample], result.end().unit()).format(DIGITS);
    }

    /** With its unit; empty if the run has no such series, or that has no value then. */
    public Optional<String> value(String id) {
        return result.findSeries(id)
                .filter(series -> Double.isFinite(series.values()[sample]))
                .map(series -> format(series.values()[sample], series.output().unit()));
    }

    /** A fifth digit takes no more room than the zero in its place. */
    private static String format(double si, Unit unit) {
        return new Quantity(si, unit)
                .format(Math.abs(unit.fromSi(si)) >= 1e4 && Math.abs(unit.fromSi(si)) < 1e5 ? DIGITS + 1 : DIGITS);
    }

    /** The flow of a stream, and its concentration of a species unless that is the empty text. */
    public List<String> of(PlantGraph.Edge stream, String species) {
        return Stream.concat(value(stream.id()).stream(), value(stream.id() + "." + species).stream())
                .toList();
    }

    /** All values of a part or a stream, by what follows its name in their ids. */
    public Map<String, String> within(String name) {
        Map<String, String> found = new LinkedHashMap<>();
        value(name).ifPresent(flow -> found.put("flow", flow));
        result.series().stream()
                .map(series -> series.output().id())
                .filter(id -> id.startsWith(name + "."))
                .forEach(id -> value(id).ifPresent(text -> found.put(id.substring(name.length() + 1), text)));
        return found;
    }
}
