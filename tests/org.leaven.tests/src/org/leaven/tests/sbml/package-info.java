/** SBML in and out. */
package org.leaven.tests.sbml;
