package org.leaven.sbml.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;

/** The types of SBML's values. JSBML would take a value that it cannot parse for NaN or false, or drop it. */
enum ValueType {
    TEXT,
    /** An id that the element defines, or one that it refers to. */
    ID,
    BOOLEAN,
    INTEGER,
    NUMBER,
    UNIT_KIND,
    /** It has no bearing on a design, and is not passed on. SBO terms would have JSBML load its ontology. */
    UNUSED;

    static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,9}(\\.0*)?");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final List<String> KINDS = List.of(("ampere avogadro becquerel candela Celsius coulomb dimensionless"
                    + " farad gram gray henry hertz item joule katal kelvin kilogram litre lumen lux metre mole newton ohm"
                    + " pascal radian second siemens sievert steradian tesla volt watt weber")
            .split(" "));

    /**
     * The value in the spelling that JSBML reads.
     *
     * @param what how a message calls the value
     * @throws ProblemException if it is not of this type
     */
    String read(String given, String what, XmlElement owner) {
        String text = given.strip();
        try {
            return switch (this) {
                case TEXT, UNUSED -> given;
                case ID -> id(text);
                case BOOLEAN -> truth(text);
                case INTEGER -> integer(text);
                case NUMBER -> number(text);
                case UNIT_KIND -> kind(text);
            };
        } catch (InputException e) {
            throw owner.fault(what + " is " + Spelling.quote(text) + ", which " + e.reason(), e.remedy());
        }
    }

    private static String id(String text) {
        if (!NAME.matcher(text).matches()) {
            throw new InputException("is no id.", "Use only A to Z, a to z, digits and _, and start with no digit.");
        }
        return text;
    }

    private static String truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> "true";
            case "false", "0" -> "false";
            default -> throw new InputException("is neither true nor false.", "Write true or false.");
        };
    }

    private static String integer(String text) {
        if (!WHOLE.matcher(text).matches()) {
            throw new InputException("is no whole number of at most nine digits.", "Write it like 2 or -3.");
        }
        return String.valueOf((int) Double.parseDouble(text));
    }

    private static String number(String text) {
        if (DECIMAL.matcher(text).matches()) {
            if (Double.isInfinite(Double.parseDouble(text))) {
                throw new InputException("is too large to calculate with.", "Keep it below 1e308, or write INF.");
            }
            return text;
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity" -> "Infinity";
            case "-inf", "-infinity" -> "-Infinity";
            case "nan" -> "NaN";
            default ->
                throw new InputException(
                        "is no number.", "Write it like 1500 or 1.5e-3: with a decimal point, and no comma or unit.");
        };
    }

    private static String kind(String text) {
        String british = text.replace("liter", "litre").replace("meter", "metre");
        return KINDS.stream()
                .filter(british::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException("is no base unit of SBML.", Spelling.remedy(text, KINDS)));
    }
}
