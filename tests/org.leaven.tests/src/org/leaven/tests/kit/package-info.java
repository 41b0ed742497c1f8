/** Tests of what other bundles rely on. */
package org.leaven.tests.kit;
