package org.leaven.model.io;

import java.util.IntSummaryStatistics;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Constant;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Nulls;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Change;
import org.leaven.model.Coefficient;
import org.leaven.model.Event;
import org.leaven.model.Operation;
import org.leaven.model.check.Declaration;

/**
 * Finds the oldest format that can hold a model, so that as many releases as possible can open its file. A class, a
 * containment or an attribute of the metamodel declares the format that introduced it as {@code since}.
 */
final class FormatVersion {
    static final int FIRST = 1;
    private static final int SECOND = 2;

    private FormatVersion() {}

    /** The format that an object and its contents need. An attribute that only states its default needs none. */
    static int neededBy(EObject object) {
        int needed = Math.max(since(object.eClass()), hasSecondMeaning(object) ? SECOND : FIRST);
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (object.eGet(attribute) instanceof String value && !isDefault(attribute, value)) {
                needed = Math.max(needed, Math.max(since(attribute), neededBy(attribute, value)));
            }
        }
        for (EObject child : object.eContents()) {
            needed = Math.max(needed, Math.max(since(child.eContainmentFeature()), neededBy(child)));
        }
        return needed;
    }

    /** Format 2 gave these uses of older attributes their meaning. */
    private static boolean hasSecondMeaning(EObject object) {
        return switch (object) {
            case Event event -> event.getWhen() != null && (event.getAt() != null || event.getEvery() != null);
            case Coefficient coefficient ->
                String.valueOf(coefficient.getValue()).strip().equals("?");
            case Change change ->
                String.valueOf(change.getTarget()).strip().matches("(reactor\\.)?volume")
                        || Nulls.of(Elements.part(change)) instanceof Operation operation
                                && operation.getSchedules().stream()
                                        .anyMatch(one -> Objects.equals(one.getTarget(), change.getTarget()));
            default -> false;
        };
    }

    /** The format that the units in a text need. A faulty text needs none. */
    private static int neededBy(EAttribute attribute, String text) {
        IntSummaryStatistics needed = new IntSummaryStatistics();
        try {
            switch (attribute.getEAttributeType().getName()) {
                case "QuantityText" -> needed.accept(Quantity.parse(text).unit().since());
                case "UnitText" -> needed.accept(Unit.parse(text).since());
                case "FormulaText" ->
                    FormulaParser.parse(text, number -> {
                        needed.accept(number.unit().since());
                        return Constant.ONE;
                    });
                default -> needed.accept(FIRST);
            }
        } catch (InputException e) {
            return FIRST;
        }
        return Math.max(FIRST, needed.getMax());
    }

    static int since(EModelElement element) {
        String since = Declaration.detail(element, "since");
        return since.isEmpty() ? FIRST : Integer.parseInt(since);
    }

    private static boolean isDefault(EAttribute attribute, String value) {
        return !value.isBlank() && value.strip().equals(Declaration.detail(attribute, "default"));
    }
}
