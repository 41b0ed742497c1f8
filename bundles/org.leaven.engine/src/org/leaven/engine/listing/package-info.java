/** Lists the equations of a design one scalar at a time, with their names, for an exporter to write in another format. */
@NonNullByDefault
package org.leaven.engine.listing;

import org.eclipse.jdt.annotation.NonNullByDefault;
