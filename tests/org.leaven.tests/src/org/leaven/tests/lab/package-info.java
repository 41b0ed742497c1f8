/** Tests of reading lab data, fitting and assays. */
package org.leaven.tests.lab;
