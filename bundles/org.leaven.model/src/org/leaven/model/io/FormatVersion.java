package org.leaven.model.io;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.check.Declaration;

/**
 * Finds the oldest format that can hold a model, so that as many releases as possible can open its file. A class, a
 * containment or an attribute of the metamodel declares the format that introduced it as {@code since}.
 */
final class FormatVersion {
    static final int FIRST = 1;

    private FormatVersion() {}

    /** The format that an object and its contents need. An attribute that only states its default needs none. */
    static int neededBy(EObject object) {
        int needed = since(object.eClass());
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (object.eGet(attribute) instanceof String value && !isDefault(attribute, value)) {
                needed = Math.max(needed, since(attribute));
            }
        }
        for (EObject child : object.eContents()) {
            needed = Math.max(needed, Math.max(since(child.eContainmentFeature()), neededBy(child)));
        }
        return needed;
    }

    static int since(EModelElement element) {
        String since = Declaration.detail(element, "since");
        return since.isEmpty() ? FIRST : Integer.parseInt(since);
    }

    private static boolean isDefault(EAttribute attribute, String value) {
        return !value.isBlank() && value.strip().equals(Declaration.detail(attribute, "default"));
    }
}
