package org.leaven.model.check;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.LeavenPackage;

/**
 * What the metamodel says about one value. It is the single source for validation, forms and {@code describe}.
 *
 * @param measure for numbers whose dimension is fixed; null for the rest
 * @param fallback the text that applies when none is given
 * @param when a condition of the form {@code id=choice|choice} under which the value applies, or one in words; empty for always
 */
public record Declaration(
        String id,
        Kind kind,
        String label,
        String group,
        String help,
        @Nullable Measure measure,
        @Nullable String fallback,
        List<String> choices,
        boolean required,
        String when) {
    /** The source of the Ecore annotation that holds a declaration. */
    public static final String SOURCE = "urn:leaven:declaration";

    /** What sort of text a value is. Each stands for one data type of the metamodel. */
    public enum Kind {
        QUANTITY,
        COUNT,
        FLAG,
        CHOICE,
        FORMULA,
        UNIT,
        NAME,
        TEXT
    }

    /** @throws IllegalArgumentException if the attribute does not have one of the metamodel's data types */
    public static Declaration of(EAttribute attribute) {
        String type = attribute.getEAttributeType().getName().replaceFirst("(?<=.)Text$", "");
        Kind kind = Kind.valueOf(type.toUpperCase(Locale.ROOT));
        String choices = kind == Kind.FLAG ? "false true" : detail(attribute, "choices");
        String label = detail(attribute, "label");
        return new Declaration(
                attribute.getName(),
                kind,
                label.isEmpty() ? attribute.getName() : label,
                detail(attribute, "group"),
                detail(attribute, "help"),
                kind == Kind.QUANTITY || kind == Kind.COUNT ? measure(attribute) : null,
                EcoreUtil.getAnnotation(attribute, SOURCE, "default"),
                choices.isEmpty() ? List.of() : List.of(choices.split(" ")),
                attribute.isRequired(),
                detail(attribute, "when"));
    }

    /** Whether an attribute is a setting: it is if it is in a group, or if a reactor's bundle adds it. */
    public static boolean isSetting(EAttribute attribute) {
        return attribute.getEContainingClass().getEPackage() != LeavenPackage.eINSTANCE
                || !detail(attribute, "group").isEmpty();
    }

    /** The declaration of a number that a design itself introduces, such as an organism's parameter. */
    public static Declaration quantity(String id, String label, String help, Measure measure) {
        return new Declaration(id, Kind.QUANTITY, label, "", help, measure, null, List.of(), false, "");
    }

    /** What an empty field shows: the default, or else the unit. */
    public String example() {
        Measure fixed = measure;
        return Objects.requireNonNullElse(
                fallback, fixed == null ? "" : fixed.unit().symbol());
    }

    /** This declaration under another id, for one of several species or parameters. */
    public Declaration about(String otherId, String subject) {
        return new Declaration(otherId, kind, label + ", " + subject, "", help, measure, null, choices, false, when);
    }

    /** This declaration under another id, for a part of a plant. The part is its group. */
    public Declaration inPart(String otherId, String part) {
        return new Declaration(
                otherId, kind, label + " (" + part + ")", part, help, measure, fallback, choices, required, when);
    }

    /** This declaration with another measure. */
    public Declaration with(Measure other) {
        return new Declaration(id, kind, label, group, help, other, fallback, choices, required, when);
    }

    /** One detail of an element's declaration, such as {@code label} or {@code help}; empty if it has none. */
    public static String detail(EModelElement element, String key) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(element, SOURCE, key), "");
    }

    private static @Nullable Measure measure(EAttribute attribute) {
        String symbol = detail(attribute, "unit");
        if (symbol.equals("*")) {
            return null;
        }
        Unit unit = Unit.parse(symbol);
        unit = detail(attribute, "difference").equals("true") ? unit.asDifference() : unit;
        String range = detail(attribute, "range");
        String molarMass = detail(attribute, "molarMass");
        return new Measure(
                unit,
                range.isEmpty() ? Range.ANY : Range.parse(range, unit),
                molarMass.isEmpty() ? Double.NaN : Quantity.parse(molarMass).si());
    }

    /**
     * Checks a text against this declaration.
     *
     * @return its quantity, if it is a number
     * @throws InputException if it does not fit
     */
    public @Nullable Quantity read(String text) {
        switch (kind) {
            case QUANTITY, COUNT -> {
                Measure fixed = measure;
                Quantity quantity = fixed == null ? Quantity.parse(text) : fixed.read(text);
                if (kind == Kind.COUNT && quantity.si() != Math.rint(quantity.si())) {
                    throw new InputException(Spelling.quote(text) + " is not a whole number.", "Round it.");
                }
                return quantity;
            }
            case FLAG, CHOICE -> {
                if (!choices.contains(text.strip())) {
                    throw new InputException(
                            Spelling.quote(text) + " is not one of its choices.", Spelling.remedy(text, choices));
                }
            }
            case NAME -> {
                if (!FormulaParser.isName(text.strip())) {
                    throw new InputException(
                            Spelling.quote(text) + " cannot be used as a name.",
                            "Use letters, digits and underscores, starting with a letter; and, or, not and pi are taken.");
                }
            }
            case FORMULA -> FormulaParser.parse(text);
            case UNIT -> Unit.parse(text);
            case TEXT -> {
                return null;
            }
        }
        return null;
    }
}
