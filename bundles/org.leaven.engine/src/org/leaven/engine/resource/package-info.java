/** Leaven's files for other tools: as EMF resources, as XMI, and described by an XML Schema. */
@NonNullByDefault
package org.leaven.engine.resource;

import org.eclipse.jdt.annotation.NonNullByDefault;
