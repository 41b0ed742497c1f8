/** A bundle that reports how the workbench has started. */
package org.example.witness;
