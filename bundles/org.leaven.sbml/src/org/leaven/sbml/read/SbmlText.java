package org.leaven.sbml.read;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The characters of an SBML file. */
public final class SbmlText {
    private static final Pattern ROOT = Pattern.compile("<([\\w.-]+:)?sbml\\b");

    private SbmlText() {}

    /** Whether a file that starts with these bytes is meant to be SBML, even if it is faulty. */
    public static boolean isSbml(byte[] start) {
        return ROOT.matcher(new String(start, StandardCharsets.ISO_8859_1)).find();
    }
}
