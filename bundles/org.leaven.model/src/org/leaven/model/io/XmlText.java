package org.leaven.model.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.formula.Spelling;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;

/** Turns the bytes of an XML file into text, however an editor encoded it. */
final class XmlText {
    private static final Pattern ENCODING = Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");
    private static final int HEAD = 200;

    private XmlText() {}

    /** The text without a byte-order mark, and with its original line ends. */
    static String decode(byte[] bytes, String file) {
        Charset charset = WideCharsets.detect(bytes).orElseGet(() -> declared(bytes, file));
        CharBuffer text = CharBuffer.allocate(bytes.length + 1);
        boolean failed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (failed) {
            throw new ProblemException(
                    new Place(file, (int) (decoded + " ").lines().count(), ""),
                    "This line is not valid " + charset + " text.",
                    "Save the file as UTF-8, or name its code page in the first line, as in encoding=\"windows-1252\".");
        }
        return decoded.replaceFirst("^\uFEFF+", "");
    }

    private static Charset declared(byte[] bytes, String file) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        // A UTF-8 byte-order mark keeps the pattern from matching, and so overrules the declaration.
        Matcher declared = ENCODING.matcher(head);
        if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new ProblemException(
                    new Place(file, 1, ""),
                    "The encoding " + Spelling.quote(declared.group(1)) + " is not known.",
                    "Save the file as UTF-8 and declare that.");
        }
    }
}
