package org.leaven.sbml.read;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.leaven.model.io.WideCharsets;

/** Recognises SBML by the start of a file, without loading JSBML. */
public final class SbmlText {
    private static final Pattern ASIDE = Pattern.compile("(?s)<!--.*?(-->|\\z)|<\\?.*?(\\?>|\\z)");
    private static final Pattern ROOT =
            Pattern.compile("(?s)[^<]*+<(!DOCTYPE.*?[<\\s])?([\\w.-]++:)?sbml([\\s/>\\[]|\\z)");

    private SbmlText() {}

    /** Whether a file that starts with these bytes is meant to be SBML, even if it is faulty. */
    public static boolean isSbml(byte[] start) {
        String text = new String(start, WideCharsets.detect(start).orElse(StandardCharsets.ISO_8859_1));
        return ROOT.matcher(ASIDE.matcher(text).replaceAll("")).lookingAt();
    }
}
