package org.leaven.engine.resource;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.leaven.engine.Catalog;
import org.leaven.engine.Contribution;
import org.leaven.model.LeavenPackage;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.io.Xml;

/**
 * An XML Schema of Leaven's files, from the metamodel and the installed reactors and studies. It gives a text editor names,
 * choices and help. Units, ranges and formulas are beyond it, and so is which reactor has which attribute.
 */
public final class XmlSchema {
    private final StringBuilder out = new StringBuilder();
    private final Catalog catalog;
    private final List<EClass> types = new ArrayList<>();

    private XmlSchema(Catalog catalog) {
        this.catalog = catalog;
    }

    public static String of(Catalog catalog) {
        return new XmlSchema(catalog).write();
    }

    private String write() {
        line(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line(0, "<xs:schema xmlns:xs=\"http://www.w3.org/2001/XMLSchema\">");
        for (EClass root : List.of(Literals.DESIGN, Literals.ORGANISM, Literals.SUPPORT, Literals.COMPARISON)) {
            line(1, "<xs:element name=\"" + Elements.name(root) + "\">");
            documentation(2, Declaration.detail(root, "help"));
            line(2, "<xs:complexType><xs:complexContent><xs:extension base=\"" + typeName(root) + "\">");
            line(3, "<xs:attribute name=\"format\" type=\"xs:positiveInteger\" use=\"required\"/>");
            line(2, "</xs:extension></xs:complexContent></xs:complexType>");
            line(1, "</xs:element>");
        }
        // Writing a type finds those of its children.
        for (int i = 0; i < types.size(); i++) {
            type(types.get(i));
        }
        line(0, "</xs:schema>");
        return out.toString();
    }

    private String typeName(EClass type) {
        if (!types.contains(type)) {
            types.add(type);
        }
        return type.getEPackage() == LeavenPackage.eINSTANCE ? type.getName() : type.getName() + types.indexOf(type);
    }

    /** The installed classes that share the element of a base class, by the value of their attribute {@code type}. */
    private Map<String, EClass> variants(EClass base) {
        Map<String, EClass> variants = new LinkedHashMap<>();
        if (base == Literals.REACTOR) {
            catalog.types().forEach(id -> catalog.find(id).ifPresent(type -> variants.put(id, type)));
        } else if (base == Literals.CONTRIBUTED_STUDY) {
            catalog.contributions(Contribution.Point.STUDIES)
                    .keySet()
                    .forEach(id -> catalog.findStudy(id).ifPresent(type -> variants.put(id, type)));
        }
        return variants;
    }

    private void type(EClass type) {
        Map<String, EClass> variants = variants(type);
        Map<String, EClass> children = new LinkedHashMap<>();
        Map<String, Set<EAttribute>> attributes = new LinkedHashMap<>();
        Stream.concat(Stream.of(type), variants.values().stream()).forEach(variant -> {
            variant.getEAllContainments().stream()
                    .flatMap(containment -> Elements.classes(containment).stream())
                    .forEach(child -> children.putIfAbsent(Elements.name(child), child));
            Elements.attributes(variant)
                    .forEach(one -> attributes
                            .computeIfAbsent(one.getName(), name -> new LinkedHashSet<>())
                            .add(one));
        });
        line(1, "<xs:complexType name=\"" + typeName(type) + "\">");
        documentation(2, Declaration.detail(type, "help"));
        if (!children.isEmpty()) {
            line(2, "<xs:choice minOccurs=\"0\" maxOccurs=\"unbounded\">");
            children.forEach(
                    (name, child) -> line(3, "<xs:element name=\"" + name + "\" type=\"" + typeName(child) + "\"/>"));
            line(2, "</xs:choice>");
        }
        attributes.forEach((name, alike) -> attribute(
                name,
                alike.stream().map(Declaration::of).toList(),
                type.getEStructuralFeature(name) instanceof EAttribute own && own.isRequired(),
                name.equals("type") ? variants.keySet() : Set.of()));
        line(1, "</xs:complexType>");
    }

    /** @param alike the declarations of this name in all variants */
    private void attribute(String name, List<Declaration> alike, boolean required, Set<String> ids) {
        Set<String> choices = new LinkedHashSet<>(ids);
        if (alike.stream().noneMatch(one -> one.choices().isEmpty())) {
            alike.forEach(one -> choices.addAll(one.choices()));
        }
        line(2, "<xs:attribute name=\"" + name + "\"" + (required ? " use=\"required\">" : ">"));
        documentation(3, alike.stream().map(XmlSchema::help).distinct().collect(Collectors.joining(" Or: ")));
        if (!choices.isEmpty()) {
            line(3, "<xs:simpleType><xs:restriction base=\"xs:token\">");
            choices.forEach(choice -> line(4, "<xs:enumeration value=\"" + Xml.escape(choice) + "\"/>"));
            line(3, "</xs:restriction></xs:simpleType>");
        }
        line(2, "</xs:attribute>");
    }

    private static String help(Declaration one) {
        String example = one.example().isEmpty()
                ? ""
                : (one.fallback() == null ? " In a unit such as " : " Default: ") + one.example() + ".";
        return one.label() + ". " + one.help() + example;
    }

    private void documentation(int depth, String text) {
        line(depth, "<xs:annotation><xs:documentation>" + Xml.escape(text) + "</xs:documentation></xs:annotation>");
    }

    private void line(int depth, String text) {
        out.append("  ".repeat(depth)).append(text).append('\n');
    }
}
