package org.leaven.model.snapshot;

import org.leaven.formula.Expr;
import org.leaven.model.check.Place;

/** A formula with the text and place that it came from. */
public record Formula(String text, Expr expression, Place place) {}
