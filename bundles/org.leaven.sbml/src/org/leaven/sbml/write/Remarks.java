package org.leaven.sbml.write;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.leaven.model.snapshot.Origin;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.xml.XMLAttributes;
import org.sbml.jsbml.xml.XMLNamespaces;
import org.sbml.jsbml.xml.XMLNode;
import org.sbml.jsbml.xml.XMLTriple;

/** Gives elements their notes and Leaven's annotations. They are built as nodes, so no text can turn into markup. */
final class Remarks {
    private static final String XHTML = "http://www.w3.org/1999/xhtml";
    private static final String LEAVEN = "urn:leaven:sbml";

    private Remarks() {}

    static void note(SBase element, List<String> paragraphs) {
        XMLNode body = declaring(new XMLTriple("body", XHTML, ""), new XMLAttributes());
        paragraphs.stream()
                .filter(text -> !text.isBlank())
                .forEach(text -> body.addChild(wrapping("p", new XMLNode(text))));
        if (body.getChildCount() > 0) {
            element.setNotes(wrapping("notes", body));
        }
    }

    static void note(SBase element, Origin origin) {
        note(
                element,
                List.of(
                        origin.toString().isEmpty() ? "" : "Origin: " + origin,
                        origin.source().isEmpty() ? "" : "Source: " + origin.source()));
    }

    static void annotate(SBase element, String name, Map<String, String> attributes) {
        XMLAttributes all = new XMLAttributes();
        new TreeMap<>(attributes).forEach(all::add);
        element.getAnnotation()
                .setNonRDFAnnotation(wrapping("annotation", declaring(new XMLTriple(name, LEAVEN, "leaven"), all)));
    }

    private static XMLNode declaring(XMLTriple name, XMLAttributes attributes) {
        XMLNamespaces namespaces = new XMLNamespaces();
        namespaces.add(name.getURI(), name.getPrefix());
        return new XMLNode(name, attributes, namespaces);
    }

    private static XMLNode wrapping(String name, XMLNode content) {
        XMLNode node = new XMLNode(new XMLTriple(name, "", ""), new XMLAttributes());
        node.addChild(content);
        return node;
    }
}
