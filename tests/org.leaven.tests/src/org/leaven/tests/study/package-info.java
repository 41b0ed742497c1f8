/** Studies, through the command line. */
package org.leaven.tests.study;
