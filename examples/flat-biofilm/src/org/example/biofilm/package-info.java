/** A reactor that is built outside Leaven, on its public API alone. */
package org.example.biofilm;
