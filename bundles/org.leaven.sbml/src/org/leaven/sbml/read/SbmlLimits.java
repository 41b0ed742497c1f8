package org.leaven.sbml.read;

import java.util.List;

/** The limits on an SBML file, which bound the memory and the stack that reading it takes. */
public final class SbmlLimits {
    /** The largest file, in bytes. */
    public static final int LARGEST = 64 << 20;

    /** The most elements in a file. */
    public static final int MOST_ELEMENTS = 1_000_000;

    /** The deepest nesting of elements. Some programs write a sum of n terms as n nested ones. */
    public static final int DEEPEST = 500;

    /** The JDK's parsers have limits that differ between releases. They are lifted, since those above hold. */
    static final List<String> OF_THE_JDK =
            List.of("jdk.xml.maxElementDepth", "jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

    private SbmlLimits() {}
}
