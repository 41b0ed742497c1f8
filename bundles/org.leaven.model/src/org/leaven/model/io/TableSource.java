package org.leaven.model.io;

import java.util.List;
import java.util.Optional;
import org.leaven.model.Data;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;

/** Reads the tables that drive a design's influents. It is safe for threads. */
public interface TableSource {
    /**
     * @param name what problems and notes call the file; the line of their place is a row of it, or 0
     * @throws ProblemException if the content is no table, or its columns cannot drive the targets
     */
    Table read(String name, byte[] content, Data options, List<Target> targets);

    /**
     * What a column can drive.
     *
     * @param names other headings that mean it
     * @param measure what its values must be like; a column without a unit is taken to have this one's
     */
    record Target(String id, List<String> names, Measure measure) {}

    /**
     * The values of one target, in SI units.
     *
     * @param times rising, from 0 or later; there is at least one
     * @param shape steps or ramps, if its mapping says so
     */
    record Column(String target, String heading, List<Double> times, List<Double> values, Optional<String> shape) {}

    /** @param notes what was assumed, bridged or left out */
    record Table(List<Column> columns, List<Problem> notes) {}
}
