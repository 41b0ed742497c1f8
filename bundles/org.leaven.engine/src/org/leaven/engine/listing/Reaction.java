package org.leaven.engine.listing;

import java.util.Map;

/**
 * A process in one place, or a flow. The amount of each species changes by its coefficient times the rate.
 *
 * @param coefficients by species; all are constant
 * @param reversible whether the rate can be negative
 */
public record Reaction(
        String name, String label, Term rate, Map<ListedVariable, Term> coefficients, boolean reversible) {}
