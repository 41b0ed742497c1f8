package org.leaven.sbml.design;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.sbml.jsbml.NamedSBase;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.xml.XMLNode;

/** The notes and names of a model's parts, as plain text. */
final class NotesText {
    private static final int LONGEST = 4000;
    private static final Set<String> INLINE = Set.of("a", "b", "i", "em", "strong", "span", "sub", "sup", "code");
    private static final Set<String> UNSEEN = Set.of("head", "script", "style");

    private NotesText() {}

    /** Null if it has none. */
    static @Nullable String notes(SBase part) {
        StringBuilder text = new StringBuilder();
        if (part.isSetNotes()) {
            append(part.getNotes(), text);
        }
        return oneLine(text.toString());
    }

    private static void append(XMLNode node, StringBuilder text) {
        if (node.isText()) {
            text.append(node.getCharacters());
        } else if (!UNSEEN.contains(String.valueOf(node.getName()))) {
            String gap = INLINE.contains(String.valueOf(node.getName())) ? "" : " ";
            text.append("sup".equals(node.getName()) ? "^" : gap);
            for (int i = 0; i < node.getChildCount(); i++) {
                append(node.getChildAt(i), text);
            }
            String address = "a".equals(node.getName()) ? String.valueOf(node.getAttrValue("href")) : "";
            text.append(
                    address.startsWith("http") && !text.toString().strip().endsWith(address)
                            ? " (" + address + ")"
                            : gap);
        }
    }

    /** Null if it has none, or only its id again. */
    static @Nullable String label(NamedSBase part) {
        return part.isSetName() && !part.getName().equals(part.getId()) ? oneLine(part.getName()) : null;
    }

    private static @Nullable String oneLine(String text) {
        String line = text.replaceAll("[\\h\\v]+", " ").strip();
        return line.isEmpty()
                ? null
                : line.codePointCount(0, line.length()) > LONGEST
                        ? line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "..."
                        : line;
    }

    /** One of Leaven's own annotations of a part. */
    static Optional<XMLNode> annotation(SBase part, String name) {
        XMLNode all = part.isSetAnnotation() ? part.getAnnotation().getNonRDFannotation() : null;
        return all == null
                ? Optional.empty()
                : all.getChildElements(name, "urn:leaven:sbml").stream().findFirst();
    }
}
