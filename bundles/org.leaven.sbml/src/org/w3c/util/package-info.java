/** The one type that JSBML needs from the Jigsaw web server, which is not shipped. */
@NonNullByDefault
package org.w3c.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
