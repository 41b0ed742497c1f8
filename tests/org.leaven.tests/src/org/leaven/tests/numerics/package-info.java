/** Integrators and linear algebra. */
package org.leaven.tests.numerics;
