/** Installing bundles from jars and p2 sites. */
package org.leaven.tests.install;
