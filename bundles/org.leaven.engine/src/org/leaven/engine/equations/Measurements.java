package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leaven.engine.Measured;
import org.leaven.formula.InputException;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.MeasuredSeries;

/** Converts the measurements that a design carries, once its series are known. */
public final class Measurements {
    private Measurements() {}

    /** @throws ProblemException with every series that is unknown, and every value that does not fit its series */
    public static List<Measured> read(EquationBuilder builder) {
        List<Problem> problems = new ArrayList<>();
        List<Measured> all = new ArrayList<>();
        for (MeasuredSeries measurement : builder.design.measurements()) {
            try {
                all.add(read(builder, measurement, problems));
            } catch (ProblemException e) {
                problems.addAll(e.problems());
            }
        }
        ProblemException.throwIfAny(problems);
        return List.copyOf(all);
    }

    private static Measured read(EquationBuilder builder, MeasuredSeries measurement, List<Problem> problems) {
        builder.declared.exact(measurement.series(), measurement.place());
        Measure measure = builder.design
                .findSpecies(measurement.series())
                .map(species -> species.measure().within(Range.ANY))
                .orElse(Measure.of(builder.declared.unitOf(measurement.series()).orElseThrow()));
        List<MeasuredSeries.Sample> samples = measurement.samples();
        double[] values = new double[samples.size()];
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = measure.read(samples.get(i).value()).si();
            } catch (InputException e) {
                problems.add(new Problem(samples.get(i).place(), e.reason(), e.remedy()));
            }
        }
        double[] times =
                samples.stream().mapToDouble(MeasuredSeries.Sample::time).toArray();
        double[] deviations =
                samples.stream().mapToDouble(MeasuredSeries.Sample::deviation).toArray();
        return new Measured(
                measurement.series(),
                measurement.source(),
                times,
                values,
                Arrays.stream(deviations).allMatch(Double::isNaN) ? new double[0] : deviations);
    }
}
