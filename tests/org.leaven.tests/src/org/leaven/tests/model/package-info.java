/** Files and validation. */
package org.leaven.tests.model;
