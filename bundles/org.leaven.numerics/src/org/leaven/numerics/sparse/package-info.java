/** LU factorization of a sparse matrix whose pattern is fixed. */
@NonNullByDefault
package org.leaven.numerics.sparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
