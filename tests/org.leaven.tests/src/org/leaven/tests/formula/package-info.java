/** Units and formulas. */
package org.leaven.tests.formula;
