/** Writes the product's third-party notices during the build. It does not ship. */
package org.leaven.notices;
