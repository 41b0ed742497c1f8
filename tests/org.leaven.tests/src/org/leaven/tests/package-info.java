/** What the tests share. They run inside OSGi, against the exported API and the real extension registry. */
package org.leaven.tests;
