package org.leaven.model.snapshot;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The parts of an operation beside its schedules and events.
 *
 * @param samples the volume in m3 that is taken out at each of some times in s
 * @param initials by the key of an initial value, the formula of plain names that gives it
 * @param start null if the run starts from the initial values
 */
public record OperationSpec(
        List<StreamSpec> streams,
        SortedMap<Double, Double> samples,
        Map<String, Formula> initials,
        List<ControllerSpec> controllers,
        @Nullable GasSpec gas,
        @Nullable MediumSpec medium,
        List<StatisticSpec> statistics,
        @Nullable StartSpec start) {
    static final OperationSpec NONE = new OperationSpec(
            List.of(), Collections.emptySortedMap(), Map.of(), List.of(), null, null, List.of(), null);

    OperationSpec withSamples(SortedMap<Double, Double> others) {
        return new OperationSpec(streams, others, initials, controllers, gas, medium, statistics, start);
    }

    OperationSpec withStart(StartSpec other) {
        return new OperationSpec(streams, samples, initials, controllers, gas, medium, statistics, other);
    }
}
