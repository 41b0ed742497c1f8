package org.leaven.ui.editor;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Concentration;
import org.leaven.model.Design;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Operation;
import org.leaven.model.io.Edits;
import org.leaven.model.names.Parts;
import org.leaven.ui.form.Column;
import org.leaven.ui.form.Editing;

/** The initial concentration or its formula beside each species, though it is the operation that holds it. */
record InitialColumn(Operation operation, String title, EAttribute attribute) implements Column {

    /** A biomass whose name is used twice has its organism in front. */
    private String id(EObject species) {
        boolean qualified = Parts.text(species, "role").equals("biomass")
                && ((Design) operation.eContainer())
                        .getOrganisms().stream()
                                .flatMap(organism -> organism.getSpecies().stream())
                                .anyMatch(other ->
                                        other != species && Parts.name(other).equals(Parts.name(species)));
        return (qualified ? Parts.name(species.eContainer()) + "." : "") + Parts.name(species);
    }

    @Override
    public Optional<EObject> holder(EObject row) {
        String id = row.eContainer() == null ? "" : id(row);
        return operation.getConcentrations().stream()
                .filter(one -> Parts.text(one, "species").equals(id))
                .<EObject>map(one -> one)
                .findFirst();
    }

    @Override
    public void set(Editing editing, Edits edits, EObject row, String text) {
        if (holder(row).isEmpty() && !text.isEmpty()) {
            Concentration concentration = LeavenFactory.eINSTANCE.createConcentration();
            concentration.setSpecies(id(row));
            edits.add(operation, concentration);
        }
        holder(row).ifPresent(concentration -> editing.set(edits, concentration, attribute(), text));
    }
}
