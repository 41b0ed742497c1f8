/** Finds the tables in a sheet, and the orientation and headings of each. */
@NonNullByDefault
package org.leaven.data.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
