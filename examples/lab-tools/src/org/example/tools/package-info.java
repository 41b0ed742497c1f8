/** A study, an assay and a command, as a third party would add them. */
package org.example.tools;
