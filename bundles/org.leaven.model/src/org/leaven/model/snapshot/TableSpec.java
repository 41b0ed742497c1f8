package org.leaven.model.snapshot;

import java.util.List;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;

/**
 * The table of an influent. Its columns are among the design's drives, each with the place of the table.
 *
 * @param file its path, as the design has it
 * @param notes what was assumed, bridged or left out in reading it
 */
public record TableSpec(String file, Place place, List<Problem> notes) {}
