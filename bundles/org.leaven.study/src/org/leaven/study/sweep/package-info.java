/** Runs at given levels of parameters. */
@NonNullByDefault
package org.leaven.study.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
