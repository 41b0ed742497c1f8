package org.leaven.formula.compile;

import java.util.List;

/** Assignments that are carried out in order, round after round. */
public record Loop(int rounds, List<Assignment> body) {}
