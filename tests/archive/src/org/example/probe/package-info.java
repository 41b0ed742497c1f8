/** Bundles that the archive test drops into the product. */
package org.example.probe;
