/** Plants: their flows, units, events and benchmarks. */
package org.leaven.tests.plant;
