package org.leaven.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leaven.model.Design;
import org.leaven.model.Medium;
import org.leaven.model.Operation;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Parts;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;

/** What enters and leaves the liquid: feeds, withdrawals, evaporation and gas, and the pH that results. */
final class StreamPage extends FormSheet {
    private static final Pattern OWN =
            Pattern.compile("/operation\\[0]/(feed|withdrawal|evaporation|gasPhase|medium)\\[");

    StreamPage(Composite parent, Editing editing) {
        super(parent, editing);
    }

    @Override
    public String title() {
        return "Streams";
    }

    static boolean has(String path) {
        return OWN.matcher(path).lookingAt();
    }

    @Override
    public boolean covers(String path) {
        return has(path);
    }

    @Override
    List<Object> structure(EObject root) {
        if (!(root instanceof Design design) || design.getOperation() == null) {
            return List.of();
        }
        Operation operation = design.getOperation();
        return List.of(
                operation,
                Parts.isInNetwork(design),
                operation.eContents().stream()
                        .filter(part -> has(Elements.path(part)))
                        .toList(),
                Optional.ofNullable(operation.getMedium()).map(medium -> List.copyOf(medium.eContents())));
    }

    @Override
    void build(Form form, EObject root) {
        design(form, root).ifPresent(design -> {
            Operation operation = design.getOperation();
            if (operation == null) {
                form.note("Streams belong to the operation. Add that on its page first.");
                return;
            }
            if (Parts.isInNetwork(design)
                    && operation.eContents().stream().noneMatch(part -> has(Elements.path(part)))) {
                form.note(
                        "A reaction network has no vessel, and so no streams. Write a flow as a process, or import the model as an organism and put that into a reactor.");
                return;
            }
            StreamSections sections = new StreamSections(this, form, operation);
            if (design.getNodes().isEmpty()
                    || operation.eContents().stream()
                            .anyMatch(part -> has(Elements.path(part)) && !(part instanceof Medium))) {
                sections.addAll();
            } else {
                form.note(
                        "In a plant, feeds, withdrawals and gas belong to a unit: select it on the Flowsheet page. Units share this medium.");
                sections.addMedium();
            }
        });
    }
}
