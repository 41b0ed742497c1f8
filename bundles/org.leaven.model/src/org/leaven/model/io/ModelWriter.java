package org.leaven.model.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Writes objects as XML in one stable layout: the metamodel's order, and short lines. */
final class ModelWriter {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";

    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final int format;

    private ModelWriter(int format) {
        this.format = format;
    }

    static String write(EObject root) {
        ModelWriter writer = new ModelWriter(FormatVersion.neededBy(root));
        writer.element(root, "");
        writer.passages(Markup.of(root).after, "");
        return writer.out.toString();
    }

    private void element(EObject object, String indent) {
        Markup markup = Markup.of(object);
        String name = Elements.name(object.eClass());
        passages(markup.before, indent);
        List<String> attributes = new ArrayList<>();
        if (indent.isEmpty()) {
            attributes.add(attribute("format", Integer.toString(format)));
        }
        for (EAttribute attribute : Elements.attributes(object.eClass())) {
            // An attribute that is newer than the format is at its default, and the format's readers would refuse it.
            if (object.eGet(attribute) instanceof String value && FormatVersion.since(attribute) <= format) {
                attributes.add(attribute(attribute.getName(), value));
            }
        }
        markup.unknownAttributes.forEach((key, value) -> attributes.add(attribute(key, value)));
        startTag(indent, name, attributes);
        if (object.eContents().isEmpty() && markup.inside.isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append(">\n");
        for (EReference containment : Elements.containments(object.eClass())) {
            Elements.children(object, containment).forEach(child -> element(child, indent + INDENT));
        }
        passages(markup.inside, indent + INDENT);
        out.append(indent).append("</").append(name).append(">\n");
    }

    /** A reactor or support that needs several lines gets one for each value, so that a change is a one-line diff. */
    private void startTag(String indent, String name, List<String> attributes) {
        int length = indent.length() + name.length() + 1;
        boolean oneEach = Set.of("reactor", "support").contains(name)
                && length + String.join(" ", attributes).length() + 3 > WIDTH;
        out.append(indent).append('<').append(name);
        for (int i = 0; i < attributes.size(); i++) {
            String attribute = attributes.get(i);
            if (i > 0 && (oneEach || length + attribute.length() + 3 > WIDTH)) {
                out.append('\n').append(indent).append("   ");
                length = indent.length() + 3;
            }
            out.append(' ').append(attribute);
            length += attribute.length() + 1;
        }
    }

    private void passages(List<String> passages, String indent) {
        passages.forEach(passage -> out.append(indent).append(passage).append('\n'));
    }

    private static String attribute(String name, String value) {
        return name + "=\"" + Xml.escape(value).replace("&gt;", ">") + "\"";
    }
}
