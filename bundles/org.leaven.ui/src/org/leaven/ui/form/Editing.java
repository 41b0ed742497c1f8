package org.leaven.ui.form;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Origin;
import org.leaven.ui.edit.Document;
import org.leaven.ui.edit.Validator;
import org.leaven.ui.refactor.PartActions;

/** What the widgets of one editor work on. */
public record Editing(Document document, Validator validator, Inspector inspector, PartActions parts) {
    private static final Set<String> VOUCHED = Set.of("published", "derived", "fitted");

    public static String path(EObject object, EAttribute attribute) {
        return Elements.path(object) + "@" + attribute.getName();
    }

    public static String text(EObject object, EAttribute attribute) {
        return Objects.toString(object.eGet(attribute), "");
    }

    public static EAttribute attribute(EClass type, String name) {
        return (EAttribute) type.getEStructuralFeature(name);
    }

    /** Sets an attribute as it is typed. */
    public void type(EObject object, EAttribute attribute, String text) {
        document.type(
                List.of(object, attribute),
                "Change " + Declaration.of(attribute).label(),
                edits -> set(edits, object, attribute, text));
    }

    /** A value that a source vouched for becomes an assumed one. */
    public void set(Edits edits, EObject object, EAttribute attribute, String text) {
        String before = text(object, attribute);
        if (before.equals(text)) {
            return;
        }
        edits.set(object, attribute, text.isEmpty() ? null : text);
        validator
                .setting(path(object, attribute))
                .filter(one -> !text.isEmpty()
                        && VOUCHED.contains(Origin.of(object, Parts.localId(object, one.id()))
                                .kind())
                        && !isSameQuantity(before, text))
                .ifPresent(one -> edits.markOrigin(
                        object,
                        Parts.localId(object, one.id()),
                        "assumed",
                        before.isEmpty() ? null : "Was " + before + "."));
    }

    private static boolean isSameQuantity(String a, String b) {
        try {
            return Quantity.parse(a).si() == Quantity.parse(b).si();
        } catch (InputException e) {
            return false;
        }
    }
}
