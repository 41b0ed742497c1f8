package org.leaven.ui.form;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.check.Declaration;
import org.leaven.model.names.Parts;

/** The conditions under which declarations say that their values apply. */
public final class Applicability {
    private Applicability() {}

    /** Why an attribute does not apply under its object's present choices; empty if it does. */
    public static String unmet(EObject object, EAttribute attribute) {
        String[] when = Declaration.detail(attribute, "when").split("=");
        if (when.length < 2) {
            return "";
        }
        Declaration choice = Declaration.of(Editing.attribute(object.eClass(), when[0]));
        String value = Parts.text(object, when[0]).isEmpty()
                ? Objects.toString(choice.fallback(), "")
                : Parts.text(object, when[0]);
        return List.of(when[1].split("\\|")).contains(value)
                ? ""
                : "Only if " + choice.label() + " is " + when[1].replace("|", " or ") + ".";
    }
}
