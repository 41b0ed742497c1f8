/**
 * What a reactor bundle is written against. A {@link org.leaven.engine.reactor.ReactorSolver} states its balances as
 * formulas over cells. The engine checks their dimensions, differentiates and compiles them, and integrates.
 */
@NonNullByDefault
package org.leaven.engine.reactor;

import org.eclipse.jdt.annotation.NonNullByDefault;
