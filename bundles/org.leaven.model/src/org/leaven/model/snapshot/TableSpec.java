package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;

/**
 * The table of an influent. Its columns are among the design's drives, each with the place of the table.
 *
 * @param file its path, as the design has it
 * @param targets by the heading of each column that is used, what it drives: flow or the id of a species
 * @param notes what was assumed, bridged or left out in reading it
 */
public record TableSpec(String file, Place place, Map<String, String> targets, List<Problem> notes) {}
