/** Programs that the packaging scripts run from source. */
package org.leaven.releng;
