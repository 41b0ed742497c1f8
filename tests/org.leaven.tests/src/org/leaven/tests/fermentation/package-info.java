/** Streams, outputs, lab units, chemistry and control. */
package org.leaven.tests.fermentation;
