/** Elasticities and Sobol indices. */
@NonNullByDefault
package org.leaven.study.sensitivity;

import org.eclipse.jdt.annotation.NonNullByDefault;
