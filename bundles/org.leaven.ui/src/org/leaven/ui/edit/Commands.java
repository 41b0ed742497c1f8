package org.leaven.ui.edit;

import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.io.Edits;

/** Collects edits as one EMF command. */
final class Commands implements Edits {
    final CompoundCommand all;

    private final EditingDomain domain;

    Commands(EditingDomain domain, String label) {
        this.domain = domain;
        all = new CompoundCommand(label);
    }

    @Override
    public void set(EObject object, EStructuralFeature feature, @Nullable Object value) {
        all.append(new SetCommand(domain, object, feature, value == null ? SetCommand.UNSET_VALUE : value));
    }

    @Override
    public void append(EObject parent, EReference containment, EObject child) {
        all.append(new AddCommand(domain, parent, containment, child));
    }

    @Override
    public void remove(EObject object) {
        EReference containment = object.eContainmentFeature();
        if (containment.isMany()) {
            all.append(new RemoveCommand(domain, object.eContainer(), containment, object));
        } else {
            set(object.eContainer(), containment, null);
        }
    }
}
