package org.leaven.model.snapshot;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.io.Elements;

/**
 * Where a value comes from.
 *
 * @param kind published, derived, fitted or assumed; default for a value that was left out; empty if not stated
 */
public record Origin(String kind, String note, String source) {
    public static final Origin UNSTATED = new Origin("", "", "");
    public static final Origin DEFAULT = new Origin("default", "", "");

    /** The origin of a setting, from the object that has it as an attribute. */
    public static Origin of(EObject holder, String id) {
        Optional<EObject> own = Elements.provenance(holder, id);
        Optional<EObject> part = Elements.part(holder).map(found -> found);
        return new Origin(
                text(own, "origin").or(() -> text(part, "origin")).orElse(""),
                text(own, "note").orElse(""),
                text(part, "source").orElse(""));
    }

    private static Optional<String> text(Optional<EObject> object, String attribute) {
        return object.map(found -> (String) found.eGet(found.eClass().getEStructuralFeature(attribute)))
                .map(String::strip);
    }

    /** The kind and the note. */
    @Override
    public String toString() {
        return kind + (kind.isEmpty() || note.isEmpty() ? "" : ": ") + note;
    }
}
