/** Checks of the files that the Eclipse IDE reads. */
package org.leaven.ide;
