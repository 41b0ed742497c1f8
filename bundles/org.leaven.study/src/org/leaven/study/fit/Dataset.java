package org.leaven.study.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.leaven.engine.Engine;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.model.snapshot.Snapshot;

/** The measurements of one experiment, with the design under its conditions. */
sealed interface Dataset permits TimeCourse, SteadyStates {
    /** Empty for the design's own measurements. */
    String name();

    Snapshot design();

    List<Observed> observed();

    /** Measured less simulated, weighted, for one {@link #observed} series after another. */
    DoubleStream residuals(Engine engine, Snapshot changed, Progress progress);

    /** What the user should know of its tables, and of a design's results beside them. */
    List<String> remarks(Engine engine, Snapshot changed, Progress progress);

    /** The input that its measurements are plotted against; empty for the time. */
    Optional<Output> axis();

    /** Where the measurements of a series lie on that axis. */
    double[] positions(Observed series);

    /** The places on that axis at which curves are drawn, ascending. */
    double[] grid();

    /** By id, each series at the places of the {@link #grid}, with NaN where it has no value. */
    Map<String, double[]> curves(Engine engine, Snapshot changed, Progress progress);
}
