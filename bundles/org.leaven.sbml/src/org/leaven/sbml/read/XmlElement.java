package org.leaven.sbml.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.leaven.formula.Spelling;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;

/**
 * An element of an XML file, with the place where it stands.
 *
 * @param attributes by name; that of an attribute in another namespace than its element's is {@code {namespace}name}
 * @param content elements and strings
 */
record XmlElement(Place place, String namespace, String name, Map<String, String> attributes, List<Object> content) {
    /** An empty element at the same place. It is written without a prefix. */
    XmlElement renamed(String other) {
        return new XmlElement(place, namespace, other, new LinkedHashMap<>(2), new ArrayList<>());
    }

    XmlElement with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    XmlElement add(Object elementOrText) {
        content.add(elementOrText);
        return this;
    }

    List<XmlElement> children() {
        List<XmlElement> children = new ArrayList<>(content.size());
        for (Object item : content) {
            if (item instanceof XmlElement child) {
                children.add(child);
            }
        }
        return children;
    }

    /** The text that stands directly in it, without the space around. */
    String text() {
        return content.stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .collect(Collectors.joining())
                .strip();
    }

    String tag() {
        return "<" + name + ">";
    }

    ProblemException fault(String cause, String remedy) {
        return new ProblemException(place, cause, remedy);
    }

    /** @throws ProblemException if text stands between its children */
    void requireNoText() {
        for (Object item : content) {
            if (item instanceof String text && !text.isBlank()) {
                throw fault(
                        tag() + " holds the text " + Spelling.quote(text.strip()) + ", which has no meaning there.",
                        "Put it into the element or attribute that it belongs to, or remove it.");
            }
        }
    }

    void write(StringBuilder xml) {
        xml.append('<').append(name);
        attributes.forEach((key, value) -> {
            xml.append(' ').append(key).append("=\"");
            escape(value, xml);
            xml.append('"');
        });
        xml.append('>');
        for (Object item : content) {
            if (item instanceof XmlElement child) {
                child.write(xml);
            } else {
                escape(item.toString(), xml);
            }
        }
        xml.append("</").append(name).append('>');
    }

    private static void escape(String text, StringBuilder xml) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < ' ' || "<>&\"".indexOf(next) >= 0) {
                xml.append("&#").append((int) next).append(';');
            } else {
                xml.append(next);
            }
        }
    }
}
