package org.leaven.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leaven.engine.LibraryEntry;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Support;
import org.leaven.model.names.Parts;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;
import org.leaven.ui.library.LibraryIndex;

/** The support: the values of its kind, and how solutes move in it. */
final class SupportPage extends FormSheet {
    SupportPage(Composite parent, Editing editing) {
        super(parent, editing);
    }

    @Override
    public String title() {
        return "Support";
    }

    @Override
    public boolean covers(String path) {
        return path.startsWith("/support")
                || editing.document().root().filter(Support.class::isInstance).isPresent();
    }

    private static Optional<Support> support(EObject root) {
        return Optional.ofNullable(
                root instanceof Design design ? design.getSupport() : root instanceof Support one ? one : null);
    }

    @Override
    List<Object> structure(EObject root) {
        return List.of(
                Parts.isInPlant(root),
                Parts.isInNetwork(root),
                support(root),
                support(root).map(one -> Parts.text(one, "kind")));
    }

    @Override
    void build(Form form, EObject root) {
        if (Parts.isInNetwork(root) && support(root).isEmpty()) {
            form.note("A reaction network has no vessel, and so no support.");
            return;
        }
        Composite row = Widgets.row(form.grid());
        support(root).ifPresent(support -> {
            Widgets.heading(row, Objects.toString(support.getLabel(), "Support"));
            Widgets.link(row, "Save to my library", () -> LibraryIndex.keep(support, support.getName()));
        });
        if (root instanceof Design design) {
            libraryLink(
                    row,
                    design.getSupport() == null ? "Add from library..." : "Replace from library...",
                    LibraryEntry.Kind.SUPPORT);
            support(root)
                    .ifPresentOrElse(
                            support -> removeLink(row, support),
                            () -> addLink(row, "New", design, Literals.SUPPORT, "name", "support", "kind", "gel"));
            if (Parts.isInPlant(design)) {
                form.note("The support on this page holds in every unit that has none of its own.");
            }
        }
        support(root)
                .ifPresentOrElse(
                        support -> addSupport(form, support),
                        () -> form.note((Parts.isInPlant(root)
                                        ? "There is none."
                                        : "There is no support, so the cells are suspended.")
                                + " Gel beads, the carrier column and the packed bed each need one."));
    }

    static void addSupport(Form form, Support support) {
        form.note(Objects.toString(support.getDescription(), "") + " An empty field is unknown, not zero.");
        form.problems(support);
        if ("gel".equals(support.getKind())) {
            form.table(
                    form.section("Diffusion"),
                    support,
                    Literals.SUPPORT__SOLUTES,
                    "species",
                    "gelDiffusivity",
                    "filmCoefficient",
                    "diffusionEnergy",
                    "referenceTemperature");
        }
        form.settings(support);
        form.section("About this support");
        form.fields(support, "name", "label", "description", "source", "origin");
    }
}
