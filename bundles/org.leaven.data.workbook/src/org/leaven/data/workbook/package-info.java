/** Reads workbooks. The library of a format is loaded only when a file of that format is read. */
@NonNullByDefault
package org.leaven.data.workbook;

import org.eclipse.jdt.annotation.NonNullByDefault;
