/** Each reactor against closed forms and published figures. */
package org.leaven.tests.reactor;
