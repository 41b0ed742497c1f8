package org.leaven.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Species;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Form;

/** What the species of an organism or of the operation are as substances. */
final class ChemistrySection {
    static final String TITLE = "Chemistry";

    private final FormSheet sheet;
    private int chosen;

    ChemistrySection(FormSheet sheet) {
        this.sheet = sheet;
    }

    /** Chooses the species of a path, so that its contents and dissociations are in view. */
    void reveal(String path) {
        Matcher species = Pattern.compile("/species\\[(\\d+)]/").matcher(path);
        if (species.find()) {
            chosen = Integer.parseInt(species.group(1));
            sheet.open.add(TITLE);
        }
    }

    List<Object> structure(List<Species> species) {
        return sheet.open.contains(TITLE)
                ? List.of(
                        chosen,
                        species.stream()
                                .skip(Math.min(chosen, Math.max(0, species.size() - 1)))
                                .findFirst())
                : List.of();
    }

    void add(Form form, EObject owner, EReference containment, List<Species> all) {
        form.foldedSection(TITLE, sheet.open, sheet::rebuild, heading -> {
            form.note(
                    "A compound or a composition lets Leaven check each process, and fill in a coefficient that is typed as ?. Charges and acids give the pH.");
            form.table(
                    heading,
                    owner,
                    containment,
                    "name",
                    "compound",
                    "composition",
                    "charge",
                    "cod",
                    "henry",
                    "henryEnthalpy",
                    "particulate",
                    "carriedBy",
                    "solids");
            if (!all.isEmpty()) {
                addDetails(form, all, Math.min(chosen, all.size() - 1));
            }
        });
    }

    private void addDetails(Form form, List<Species> all, int index) {
        Composite row = form.section("Acid constants and contents of");
        form.chooser(
                row,
                () -> all.stream()
                        .map(one -> Objects.toString(one.getName(), ""))
                        .toList(),
                index,
                next -> {
                    chosen = next;
                    sheet.rebuild();
                });
        form.table(
                Widgets.row(form.grid()),
                all.get(index),
                Literals.SPECIES__DISSOCIATIONS,
                "pK",
                "enthalpy",
                "heatCapacity");
        form.table(Widgets.row(form.grid()), all.get(index), Literals.SPECIES__CONTENTS, "element", "value");
    }
}
