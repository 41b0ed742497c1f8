package org.leaven.sbml.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.leaven.formula.Spelling;
import org.leaven.model.check.ProblemException;

/**
 * Checks a formula against the MathML of core SBML, and copies it in the plain form from which JSBML builds the right
 * tree: without {@code semantics}, with a {@code degree} or {@code logbase} first and an {@code otherwise} last.
 */
final class MathCheck {
    static final String NAMESPACE = "http://www.w3.org/1998/Math/MathML";

    private static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";
    private static final Set<String> CONSTANTS = words("true false pi exponentiale infinity notanumber");
    private static final Set<String> UNARY = words("root log ln exp abs floor ceiling factorial not"
            + " sin cos tan sec csc cot sinh cosh tanh sech csch coth"
            + " arcsin arccos arctan arcsec arccsc arccot arcsinh arccosh arctanh arcsech arccsch arccoth");
    private static final Set<String> BINARY = words("divide power quotient rem neq implies");
    private static final Set<String> OTHERS = words("plus minus times max min and or xor eq gt lt geq leq");
    private static final Set<String> CHAINED = words("plus times");
    private static final Map<String, String> QUALIFIERS = Map.of("root", "degree", "log", "logbase");
    private static final Set<String> PRESENTATION = words("id class style encoding definitionURL");

    /** The key of the attribute {@code sbml:units}. */
    private final String units;

    MathCheck(String sbmlNamespace) {
        units = "{" + sbmlNamespace + "}units";
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    /**
     * Empty if it holds no formula.
     *
     * @throws ProblemException at the first fault
     */
    Optional<XmlElement> checked(XmlElement math, XmlElement owner) {
        if (parts(math).isEmpty()) {
            return Optional.empty();
        }
        XmlElement only = parts(math, 1).getFirst();
        XmlElement formula = owner.name().equals("functionDefinition") ? lambda(only) : expression(only);
        return Optional.of(math.renamed("math").with("xmlns", NAMESPACE).add(formula));
    }

    /** The children, each freed from any {@code semantics} around it. */
    private List<XmlElement> parts(XmlElement parent) {
        parent.requireNoText();
        List<XmlElement> parts = parent.children();
        for (int i = 0; i < parts.size(); i++) {
            XmlElement part = parts.get(i);
            requireKnownAttributes(part);
            if (!part.namespace().equals(NAMESPACE)) {
                throw part.fault(part.tag() + " is not MathML.", "Give it xmlns=\"" + NAMESPACE + "\", or remove it.");
            } else if (part.name().equals("semantics")) {
                part.content()
                        .removeIf(item ->
                                item instanceof XmlElement child && child.name().startsWith("annotation"));
                parts.set(i, parts(part, 1).getFirst());
            }
        }
        return parts;
    }

    private List<XmlElement> parts(XmlElement parent, int count) {
        List<XmlElement> parts = parts(parent);
        requireCount(parent, parts.size(), count, count);
        return parts;
    }

    private static void requireCount(XmlElement element, int count, int least, int most) {
        if (count < least || count > most) {
            throw element.fault(
                    element.tag() + " takes " + (least == most ? "" : least + " or ") + most
                            + (most == 1 ? " argument" : " arguments") + ", and has " + count + ".",
                    "Check the formula's <apply> and </apply>.");
        }
    }

    private void requireKnownAttributes(XmlElement element) {
        for (String name : element.attributes().keySet()) {
            boolean ofNumber = name.equals(units) || name.equals("type") || name.equals("base");
            if (!PRESENTATION.contains(name) && !(ofNumber && element.name().equals("cn"))) {
                throw element.fault(
                        element.tag() + " has no attribute " + Spelling.quote(name.replaceFirst(".*}", ""))
                                + " in SBML.",
                        "A <cn> may have a type, and sbml:units in the namespace of the file's level. Remove others.");
            }
        }
    }

    private XmlElement lambda(XmlElement lambda) {
        List<XmlElement> parts = lambda.name().equals("lambda") ? parts(lambda) : List.of();
        if (parts.isEmpty()) {
            throw lambda.fault(
                    "The function has no <lambda> with a formula.",
                    "Write <lambda>, with a <bvar> for each argument and then the formula.");
        }
        XmlElement copy = lambda.renamed("lambda");
        Set<String> names = new HashSet<>();
        for (XmlElement variable : parts.subList(0, parts.size() - 1)) {
            XmlElement name = parts(requireNamed(variable, "bvar"), 1).getFirst();
            if (!names.add(identifier(requireNamed(name, "ci")).text())) {
                throw name.fault("The function has two arguments '" + name.text() + "'.", "Rename one.");
            }
            copy.add(variable.renamed("bvar").add(identifier(name)));
        }
        return copy.add(expression(parts.getLast()));
    }

    private static XmlElement requireNamed(XmlElement element, String name) {
        if (!element.name().equals(name)) {
            throw element.fault(element.tag() + " cannot stand here.", "Write <" + name + ">, or remove it.");
        }
        return element;
    }

    private XmlElement expression(XmlElement element) {
        return switch (element.name()) {
            case "apply" -> application(element);
            case "ci" -> identifier(element);
            case "cn" -> number(element);
            case "csymbol" -> symbol(element, "time", "avogadro");
            case "piecewise" -> piecewise(element);
            default -> {
                if (!CONSTANTS.contains(element.name())) {
                    throw unknown(element);
                }
                parts(element, 0);
                yield element.renamed(element.name());
            }
        };
    }

    private static ProblemException unknown(XmlElement element) {
        Set<String> known = new TreeSet<>(words("apply ci cn csymbol piecewise piece otherwise lambda bvar sep"));
        List.of(CONSTANTS, UNARY, BINARY, OTHERS, QUALIFIERS.values()).forEach(known::addAll);
        if (known.contains(element.name())) {
            return element.fault(
                    element.tag() + " cannot stand here.",
                    "An <apply> holds an operator and then its arguments. Check the formula's <apply> and </apply>.");
        }
        boolean ofArrays = element.name().equals("vector") || element.name().equals("selector");
        return element.fault(
                element.tag() + (ofArrays ? " belongs to the package 'arrays', and" : "")
                        + " is not in the MathML of core SBML.",
                Spelling.nearest(element.name(), known)
                        .map(name -> "Did you mean <" + name + ">?")
                        .orElse("Write the formula without it."));
    }

    private XmlElement application(XmlElement apply) {
        List<XmlElement> arguments = parts(apply);
        if (arguments.isEmpty()) {
            throw apply.fault("<apply> is empty.", "Give it an operator and its arguments, or remove it.");
        }
        XmlElement operator = arguments.removeFirst();
        String name = operator.name();
        if (name.equals("piecewise") && arguments.isEmpty()) {
            // Older programs wrap it so.
            return piecewise(operator);
        }
        XmlElement copy = apply.renamed("apply").add(operator(operator));
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).name().equals(QUALIFIERS.get(name))) {
                XmlElement qualifier = arguments.remove(i);
                copy.add(qualifier
                        .renamed(qualifier.name())
                        .add(expression(parts(qualifier, 1).getFirst())));
                break;
            }
        }
        for (XmlElement argument : arguments) {
            XmlElement checked = expression(argument);
            // Some programs write a + b + c as (a + b) + c, which would make a long sum too deep for a design.
            if (copy.content().size() == 1
                    && CHAINED.contains(name)
                    && checked.name().equals("apply")
                    && checked.children().getFirst().name().equals(name)
                    && checked.content().size() > 2) {
                checked.content().stream().skip(1).forEach(copy::add);
            } else {
                copy.add(checked);
            }
        }
        String url = operator.attributes().getOrDefault("definitionURL", "").strip();
        if (UNARY.contains(name) || url.equals(SYMBOLS + "rateOf")) {
            requireCount(operator, arguments.size(), 1, 1);
        } else if (BINARY.contains(name) || name.equals("minus")) {
            requireCount(operator, arguments.size(), name.equals("minus") ? 1 : 2, 2);
        }
        return copy;
    }

    private XmlElement operator(XmlElement operator) {
        String name = operator.name();
        if (name.equals("ci")) {
            return identifier(operator);
        } else if (name.equals("csymbol")) {
            return symbol(operator, "delay", "rateOf");
        } else if (!UNARY.contains(name) && !BINARY.contains(name) && !OTHERS.contains(name)) {
            throw unknown(operator);
        } else if (!parts(operator).isEmpty()) {
            throw operator.fault(
                    operator.tag() + " holds other elements.", "Write <" + name + "/>, and the arguments after it.");
        }
        return operator.renamed(name);
    }

    private XmlElement piecewise(XmlElement piecewise) {
        XmlElement copy = piecewise.renamed("piecewise");
        List<XmlElement> pieces = parts(piecewise);
        pieces.sort(Comparator.comparing(piece -> piece.name().equals("otherwise")));
        for (int i = 0; i < pieces.size(); i++) {
            XmlElement piece = pieces.get(i);
            boolean otherwise = i == pieces.size() - 1 && piece.name().equals("otherwise");
            XmlElement branch = piece.renamed(piece.name());
            for (XmlElement part : otherwise ? parts(piece, 1) : parts(requireNamed(piece, "piece"), 2)) {
                branch.add(expression(part));
            }
            copy.add(branch);
        }
        return copy;
    }

    private static XmlElement identifier(XmlElement element) {
        if (!element.children().isEmpty()) {
            throw unknown(element.children().getFirst());
        }
        return element.renamed("ci").add(ValueType.ID.read(element.text(), "The name in <ci>", element));
    }

    /** Its text is free, and JSBML would make it the node's name, so the symbol's own name replaces it. */
    private static XmlElement symbol(XmlElement element, String... allowed) {
        String url = element.attributes().getOrDefault("definitionURL", "").strip();
        for (String name : allowed) {
            if (url.equals(SYMBOLS + name)) {
                return element.renamed("csymbol").with("definitionURL", url).add(name);
            }
        }
        throw element.fault(
                "The <csymbol> " + Spelling.quote(url) + " is not known in this place.",
                "Its definitionURL is " + SYMBOLS + " and then " + String.join(" or ", allowed) + ".");
    }

    private XmlElement number(XmlElement number) {
        String type = number.attributes().getOrDefault("type", "real").strip();
        List<String> parts = separated(number);
        XmlElement copy = number.renamed("cn");
        if (number.attributes().get(units) instanceof String unit) {
            copy.with("sbml:units", ValueType.ID.read(unit, "The unit of <cn>", number));
        }
        if (!number.attributes().getOrDefault("base", "10").strip().equals("10")) {
            throw number.fault("The number has another base than 10.", "Write it as a decimal number.");
        }
        switch (type + parts.size()) {
            case "real1", "double1" -> copy.add(decimal(parts.getFirst(), number));
            // JSBML holds an integer in 32 bits, and fails on a mantissa that Java prints with an exponent.
            case "integer1" -> {
                String value = decimal(parts.getFirst(), number);
                (isSmallInteger(value) ? copy.with("type", type) : copy).add(value);
            }
            case "e-notation2" -> copy.add(scaled(parts, number));
            case "rational2" -> {
                String above = decimal(parts.getFirst(), number);
                String below = decimal(parts.getLast(), number);
                if (isSmallInteger(above) && isSmallInteger(below) && Integer.parseInt(below) > 0) {
                    copy.with("type", type)
                            .add(above)
                            .add(number.renamed("sep"))
                            .add(below);
                } else {
                    copy.add(String.valueOf(Double.parseDouble(above) / Double.parseDouble(below)));
                }
            }
            default ->
                throw number.fault(
                        "A <cn> of the type " + Spelling.quote(type) + " with " + (parts.size() - 1)
                                + " <sep/> is no number of SBML.",
                        "Use real or integer without <sep/>, or e-notation or rational with one.");
        }
        return copy;
    }

    private static List<String> separated(XmlElement number) {
        List<String> parts = new ArrayList<>(List.of(""));
        for (Object item : number.content()) {
            if (item instanceof XmlElement child) {
                requireNamed(child, "sep").requireNoText();
                parts.add("");
            } else {
                parts.add(parts.removeLast() + item);
            }
        }
        return parts;
    }

    private static String decimal(String text, XmlElement number) {
        return ValueType.NUMBER.read(text, "The text of <cn>", number);
    }

    private static boolean isSmallInteger(String text) {
        return text.matches("[+-]?\\d{1,9}");
    }

    /** The mantissa may have an exponent of its own. */
    private static String scaled(List<String> parts, XmlElement number) {
        String[] mantissa = decimal(parts.getFirst(), number).split("[eE]");
        long exponent = 0;
        for (String part : List.of(parts.getLast(), mantissa.length > 1 ? mantissa[1] : "0")) {
            exponent += Integer.parseInt(ValueType.INTEGER.read(part, "The exponent of <cn>", number));
        }
        return decimal(mantissa[0] + "e" + exponent, number);
    }
}
