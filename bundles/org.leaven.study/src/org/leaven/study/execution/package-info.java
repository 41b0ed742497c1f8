/** Runs studies: their threads, journals, shards and warnings. */
@NonNullByDefault
package org.leaven.study.execution;

import org.eclipse.jdt.annotation.NonNullByDefault;
