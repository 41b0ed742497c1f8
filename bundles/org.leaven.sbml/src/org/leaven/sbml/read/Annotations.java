package org.leaven.sbml.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Copies what an import uses of notes and annotations. JSBML takes names of SBML in them for its own elements. */
final class Annotations {
    private static final String OWN = "urn:leaven:sbml";
    private static final String XHTML = "http://www.w3.org/1999/xhtml";
    private static final Set<String> RESERVED = Set.of("sbml", "notes", "message", "annotation", "math");

    /** With these, some programs replace the formula of a function by a derivative or by a random number. */
    private static final Set<String> REDEFINING =
            Set.of("http://sbml.org/annotations/symbols", "http://sbml.org/annotations/distribution");

    private Annotations() {}

    /** Notes or a message, as XHTML without attributes. */
    static XmlElement xhtml(XmlElement notes) {
        XmlElement copy = plain(notes, notes.name());
        copy.children().forEach(child -> child.with("xmlns", XHTML));
        return copy;
    }

    private static XmlElement plain(XmlElement element, String name) {
        XmlElement copy = element.renamed(name);
        for (Object item : element.content()) {
            copy.add(
                    item instanceof XmlElement child
                            ? plain(child, RESERVED.contains(child.name()) ? "span" : child.name())
                            : item);
        }
        return copy;
    }

    /** The annotation with only Leaven's own elements; empty if it has none. */
    static Optional<XmlElement> own(XmlElement annotation) {
        XmlElement copy = annotation.renamed(annotation.name());
        for (XmlElement child : annotation.children()) {
            if (child.namespace().equals(OWN) && !RESERVED.contains(child.name())) {
                XmlElement kept = child.renamed("leaven:" + child.name()).with("xmlns:leaven", OWN);
                child.attributes().keySet().removeIf(name -> name.startsWith("{"));
                kept.attributes().putAll(child.attributes());
                copy.add(kept.add(child.text()));
            }
        }
        return Optional.of(copy).filter(one -> !one.content().isEmpty());
    }

    /** A sentence about each part of an annotation that would change the results in another program. */
    static List<String> notes(XmlElement annotation, XmlElement owner) {
        return annotation.children().stream()
                .filter(child -> REDEFINING.contains(child.namespace()))
                .map(child -> "An annotation gives '" + owner.attributes().getOrDefault("id", owner.name())
                        + "' the meaning of " + child.attributes().getOrDefault("definition", child.name())
                        + ". It is left out, and the formula holds as it is written.")
                .toList();
    }
}
