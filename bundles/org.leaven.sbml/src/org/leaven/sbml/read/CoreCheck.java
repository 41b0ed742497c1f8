package org.leaven.sbml.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.leaven.formula.Spelling;

/** Checks a file against the grammar of its level and version, and copies it in the plain form that JSBML reads well. */
final class CoreCheck {
    private static final String SBML = "http://www.sbml.org/sbml/";
    private static final Map<String, String> NAMESPACES = Map.of(
            "2.1", SBML + "level2",
            "2.2", SBML + "level2/version2",
            "2.3", SBML + "level2/version3",
            "2.4", SBML + "level2/version4",
            "2.5", SBML + "level2/version5",
            "3.1", SBML + "level3/version1/core",
            "3.2", SBML + "level3/version2/core");

    /** A sentence about each thing that was left out or assumed. */
    final Set<String> notes = new LinkedHashSet<>();

    private final XmlElement root;
    private final CoreGrammar grammar;
    private final String levelInWords;
    private final Map<String, XmlElement> unitIds = new HashMap<>();

    /** @throws ProblemException if it is not SBML of Level 2 or 3 */
    CoreCheck(XmlElement root) throws IOException {
        this.root = root;
        if (!root.name().equals("sbml")) {
            throw root.fault("This is not SBML: it starts with " + root.tag() + ".", "Choose a file in SBML.");
        }
        int level = number("level");
        int version = number("version");
        levelInWords = "SBML Level " + level + " Version " + version;
        String namespace = NAMESPACES.getOrDefault(level + "." + version, "");
        if (namespace.isEmpty()) {
            throw root.fault(
                    levelInWords + " is not supported.",
                    "Convert the model to Level 2 (Version 1 to 5) or Level 3 (Version 1 or 2), as COPASI and libSBML can.");
        } else if (!namespace.equals(root.namespace())) {
            throw root.fault(
                    "The namespace " + Spelling.quote(root.namespace()) + " is not that of " + levelInWords + ".",
                    "Write xmlns=\"" + namespace + "\", or correct the level and the version.");
        }
        grammar = new CoreGrammar(level, version);
    }

    private int number(String attribute) {
        if (!root.attributes().containsKey(attribute)) {
            throw root.fault("<sbml> has no '" + attribute + "'.", "State both, as in level=\"3\" version=\"2\".");
        }
        return Integer.parseInt(
                ValueType.INTEGER.read(root.attributes().getOrDefault(attribute, ""), "The " + attribute, root));
    }

    /** @throws ProblemException at the first fault */
    XmlElement checked() {
        notes.addAll(SbmlPackages.remove(root));
        Map<String, XmlElement> ids = new HashMap<>();
        XmlElement copy = copy(root, ids);
        XmlElement model = copy.children().stream()
                .filter(child -> child.name().equals("model"))
                .findFirst()
                .orElseThrow(
                        () -> root.fault("The file has no <model>.", "Export it again from the program that made it."));
        // No formula can mean the model, so an id that JSBML would refuse can serve as its name.
        if (model.attributes().get("id") instanceof String id
                && (ids.containsKey(id) || !ValueType.NAME.matcher(id).matches())) {
            model.attributes().remove("id");
            model.attributes().putIfAbsent("name", id);
        }
        return copy.with("xmlns", root.namespace()).with("xmlns:sbml", root.namespace());
    }

    /** @param ids the elements that define the ids of this scope */
    private XmlElement copy(XmlElement element, Map<String, XmlElement> ids) {
        XmlElement copy = element.renamed(element.name());
        element.attributes().forEach((name, value) -> copyAttribute(element, name, value, copy));
        complete(copy);
        define(copy, element.name().equals("unitDefinition") ? unitIds : ids);
        element.requireNoText();
        Map<String, XmlElement> inner = element.name().equals("kineticLaw") ? new HashMap<>() : ids;
        Set<String> seen = new HashSet<>();
        for (XmlElement child : element.children()) {
            requireAllowed(element, child, seen);
            switch (child.name()) {
                case "math" ->
                    new MathCheck(root.namespace()).checked(child, copy).ifPresent(copy::add);
                case "notes", "message" -> copy.add(Annotations.xhtml(child));
                case "annotation" -> {
                    Annotations.own(child).ifPresent(copy::add);
                    notes.addAll(Annotations.notes(child, copy));
                }
                default -> copy.add(copy(child, inner));
            }
        }
        return copy;
    }

    private void requireAllowed(XmlElement parent, XmlElement child, Set<String> seen) {
        Map<String, Boolean> allowed = grammar.childrenOf(parent.name());
        String namespace = child.name().equals("math") ? MathCheck.NAMESPACE : root.namespace();
        if (!allowed.containsKey(child.name())) {
            throw child.fault(
                    parent.tag() + " cannot hold " + child.tag() + " in " + levelInWords + ".",
                    Spelling.remedy(child.name(), allowed.keySet()));
        } else if (!child.namespace().equals(namespace)) {
            throw child.fault(
                    child.tag() + " is in the namespace " + Spelling.quote(child.namespace()) + ".",
                    "Give it xmlns=\"" + namespace + "\".");
        } else if (!seen.add(child.name()) && !allowed.getOrDefault(child.name(), false)) {
            throw child.fault(parent.tag() + " has a second " + child.tag() + ".", "Merge the two, or remove one.");
        }
    }

    private void copyAttribute(XmlElement element, String name, String value, XmlElement copy) {
        Map<String, CoreGrammar.Attribute> allowed = grammar.attributesOf(element.name());
        if (name.startsWith("{")) {
            if (!name.startsWith("{" + XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
                notes.add("The attribute " + name + " is not SBML, and is left out.");
            }
            return;
        }
        if (!(allowed.get(name) instanceof CoreGrammar.Attribute attribute)) {
            throw element.fault(
                    element.tag() + " has no attribute " + Spelling.quote(name) + " in " + levelInWords + ".",
                    Spelling.remedy(name, allowed.keySet()));
        }
        String read = attribute.type().read(value, "The " + name + " of " + element.tag(), element);
        if (attribute.only().isEmpty()) {
            if (attribute.type() != ValueType.UNUSED) {
                copy.with(name, read);
            }
        } else if (!read.replaceFirst("\\.0*$", "").equals(attribute.only())) {
            throw element.fault(
                    name + "=\"" + read + "\" on " + element.tag() + " is not supported.",
                    "Write the model without this attribute, which later versions of SBML have dropped.");
        }
    }

    private void complete(XmlElement element) {
        Map<String, String> given = element.attributes();
        grammar.attributesOf(element.name()).forEach((name, attribute) -> {
            if (attribute.required() && !given.containsKey(name)) {
                throw element.fault(element.tag() + " has no '" + name + "'.", "Add " + name + "=\"...\".");
            } else if (!attribute.assumed().isEmpty() && given.putIfAbsent(name, attribute.assumed()) == null) {
                notes.add("Where a " + element.tag() + " lacks '" + name + "', which Level 3 requires, it is taken as "
                        + attribute.assumed() + ", as in Level 2.");
            }
        });
        if (given.keySet().containsAll(List.of("initialAmount", "initialConcentration"))) {
            throw element.fault(
                    "The species '" + given.get("id") + "' has both an initialAmount and an initialConcentration.",
                    "Remove one.");
        }
    }

    private static void define(XmlElement element, Map<String, XmlElement> ids) {
        if (element.attributes().get("id") instanceof String id
                && !element.name().equals("model")
                && ids.putIfAbsent(id, element) instanceof XmlElement first) {
            throw element.fault(
                    "The id " + Spelling.quote(id) + " belongs to the " + first.tag() + " in line "
                            + first.place().line() + " already.",
                    "Rename one of the two.");
        }
    }
}
