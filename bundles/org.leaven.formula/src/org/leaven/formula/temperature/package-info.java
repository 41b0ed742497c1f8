/**
 * Tells temperatures from temperature differences in formulas, by how they are used. {@code 5 degC} is 278.15 K as a
 * level and 5 K as a difference.
 */
@NonNullByDefault
package org.leaven.formula.temperature;

import org.eclipse.jdt.annotation.NonNullByDefault;
