package org.leaven.ui.editor;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Coefficient;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Process;
import org.leaven.model.io.Edits;
import org.leaven.ui.form.Column;
import org.leaven.ui.form.Editing;

/** A species' column in the process matrix. Typing into an empty cell makes its coefficient; emptying it removes it. */
record CoefficientColumn(ProcessMatrix matrix, String title) implements Column {
    @Override
    public EAttribute attribute() {
        return LeavenPackage.Literals.COEFFICIENT__VALUE;
    }

    @Override
    public Optional<EObject> holder(EObject row) {
        return ((Process) row)
                .getCoefficients().stream()
                        .filter(one -> title.equals(one.getSpecies()))
                        .<EObject>map(one -> one)
                        .findFirst();
    }

    @Override
    public Optional<EObject> subject() {
        return matrix.organism().getSpecies().stream()
                .filter(one -> title.equals(one.getName()))
                .<EObject>map(one -> one)
                .findFirst();
    }

    @Override
    public String shown(EObject row, String text) {
        return text.strip().equals("?")
                ? ("? " + holder(row).map(one -> matrix.filled(row, one)).orElse("")).strip()
                : text;
    }

    @Override
    public void set(Editing editing, Edits edits, EObject row, String text) {
        Optional<EObject> present = holder(row);
        if (text.isEmpty()) {
            present.ifPresent(edits::remove);
        } else if (present.isPresent()) {
            edits.set(present.get(), attribute(), text);
        } else {
            Coefficient coefficient = LeavenFactory.eINSTANCE.createCoefficient();
            coefficient.setSpecies(title);
            coefficient.setValue(text);
            edits.add(row, coefficient);
        }
    }
}
