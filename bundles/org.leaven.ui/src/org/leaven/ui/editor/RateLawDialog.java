package org.leaven.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.leaven.engine.RateLaw;
import org.leaven.formula.InputException;
import org.leaven.model.Organism;
import org.leaven.model.Species;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Document;

/** Adds a process from a template, with the species and parameters that it needs. */
@NonNullByDefault({})
final class RateLawDialog extends Dialog {
    private final Document document;
    private final Organism organism;
    private Combo law;
    private Combo substrate;
    private Label formula;

    private RateLawDialog(Document document, Organism organism) {
        super(Leaven.shell());
        this.document = document;
        this.organism = organism;
    }

    static void add(Document document, Organism organism) {
        new RateLawDialog(document, organism).open();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Add a Rate Law");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        new Label(area, SWT.NONE).setText("Rate law");
        law = Widgets.choice(area, this::preview);
        Widgets.offer(law, Arrays.stream(RateLaw.values()).map(RateLaw::label).toList());
        new Label(area, SWT.NONE).setText("Substrate");
        substrate = new Combo(area, SWT.NONE);
        substrate.setItems(organism.getSpecies().stream()
                .filter(one -> !"biomass".equals(one.getRole()))
                .map(Species::getName)
                .filter(Objects::nonNull)
                .toArray(String[]::new));
        substrate.setText(substrate.getItemCount() > 0 ? substrate.getItem(0) : "substrate");
        substrate.addModifyListener(event -> preview());
        formula = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().span(2, 1).hint(440, 70).applyTo(formula);
        preview();
        return area;
    }

    private List<EObject> parts() {
        return RateLaw.values()[law.getSelectionIndex()].partsFor(
                organism, substrate.getText().strip());
    }

    private void preview() {
        try {
            formula.setText("rate = " + ((org.leaven.model.Process) parts().getLast()).getRate());
        } catch (InputException e) {
            formula.setText(Widgets.literal(e.getMessage()));
        }
    }

    @Override
    protected void okPressed() {
        if (Leaven.attempt(
                "Rate Law",
                () -> document.edit("Add Rate Law", edits -> parts().forEach(part -> edits.add(organism, part))))) {
            super.okPressed();
        }
    }
}
