package org.leaven.model.io;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Provenance;

/** Changes to a model, stated once for both direct use and an editor's undoable commands. */
public interface Edits {
    /** Changes the objects at once. */
    Edits DIRECT = new Edits() {
        @Override
        public void set(EObject object, EStructuralFeature feature, @Nullable Object value) {
            object.eSet(feature, value);
        }

        @Override
        @SuppressWarnings("unchecked")
        public void append(EObject parent, EReference containment, EObject child) {
            ((List<EObject>) parent.eGet(containment)).add(child);
        }

        @Override
        public void remove(EObject object) {
            EcoreUtil.remove(object);
        }
    };

    void set(EObject object, EStructuralFeature feature, @Nullable Object value);

    /** Adds to a containment that holds many. */
    void append(EObject parent, EReference containment, EObject child);

    void remove(EObject object);

    default void set(EObject object, String attribute, @Nullable String value) {
        set(object, object.eClass().getEStructuralFeature(attribute), value);
    }

    /** Puts a child where its class belongs, in place of any other if only one fits. */
    default void add(EObject parent, EObject child) {
        EReference containment = parent.eClass().getEAllContainments().stream()
                .filter(candidate -> candidate.getEReferenceType().isInstance(child))
                .findFirst()
                .orElseThrow();
        if (containment.isMany()) {
            append(parent, containment, child);
        } else {
            set(parent, containment, child);
        }
    }

    /**
     * Says where a value now comes from.
     *
     * @param holder the object that has the value as an attribute
     * @param id the id of its setting
     */
    default void markOrigin(EObject holder, String id, String origin, @Nullable String note) {
        EObject says = Elements.provenance(holder, id).orElseGet(() -> {
            Provenance provenance = LeavenFactory.eINSTANCE.createProvenance();
            provenance.setOf(id);
            Elements.part(holder).ifPresent(part -> add(part, provenance));
            return provenance;
        });
        set(says, "origin", origin);
        set(says, "note", note);
    }
}
