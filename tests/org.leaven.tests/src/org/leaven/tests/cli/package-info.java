/** The command line. */
package org.leaven.tests.cli;
