package org.w3c.util;

/**
 * JSBML's parser of RDF annotations catches this, so the JVM needs it to load JSBML's reader and writer. It is never
 * thrown, since Leaven hands JSBML no dates.
 */
public class InvalidDateException extends Exception {
    private static final long serialVersionUID = 1L;
}
