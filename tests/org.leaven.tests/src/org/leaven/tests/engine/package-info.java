/** Schedules, events, controllers and results, whatever the reactor. */
package org.leaven.tests.engine;
