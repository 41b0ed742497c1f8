package org.leaven.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.leaven.data.flowsheet.StreamValues;
import org.leaven.engine.LibraryEntry;
import org.leaven.formula.Nulls;
import org.leaven.model.Data;
import org.leaven.model.Feed;
import org.leaven.model.Influent;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Node;
import org.leaven.model.PlantStream;
import org.leaven.model.PlantUnit;
import org.leaven.model.Reactor;
import org.leaven.model.Support;
import org.leaven.model.Withdrawal;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.flowsheet.PlantEditing;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;
import org.leaven.ui.library.LibraryIndex;

/** The form of the part or stream that is selected on the flowsheet, or else that of the plant. */
final class PartForm extends FormSheet {
    private static final String VALUES = "At the chosen time";

    private final PlantEditing plant;
    private final Supplier<Optional<StreamValues>> values;
    private String shownPath = "";

    PartForm(Composite parent, Editing editing, PlantEditing plant, Supplier<Optional<StreamValues>> values) {
        super(parent, editing);
        this.plant = plant;
        this.values = values;
    }

    @Override
    public String title() {
        return "Part";
    }

    @Override
    public boolean covers(String path) {
        return FlowsheetPage.has(path);
    }

    @Override
    List<Object> structure(EObject root) {
        if (!shownPath.equals(plant.selectedPath())) {
            shownPath = plant.selectedPath();
            ((ScrolledComposite) control()).setOrigin(0, 0);
        }
        // Rows of tables need no new widgets.
        return List.of(
                shownPath,
                plant.selection().stream()
                        .flatMap(Parts::within)
                        .filter(part -> !part.eContainmentFeature().isMany()
                                || part instanceof Node
                                || part instanceof PlantStream
                                || part instanceof Feed
                                || part instanceof Withdrawal)
                        .map(part -> List.of(part, Parts.text(part, "kind")))
                        .toList());
    }

    @Override
    void build(Form form, EObject root) {
        EObject part = Nulls.of(plant.selection());
        if (part == null) {
            form.note("Click a part or a stream to change it. To join two parts, drag from the circle at an outlet.");
            form.problems(root);
            form.fields(root, "name", "description");
            return;
        }
        Composite heading = Widgets.row(form.grid());
        EObject kind = part instanceof PlantUnit unit && unit.getReactor() != null ? unit.getReactor() : part;
        Widgets.heading(
                heading, kind.eClass() == Literals.REACTOR ? "Unit" : Declaration.detail(kind.eClass(), "label"));
        Widgets.link(heading, "Remove", plant::removeSelection);
        form.problems(part);
        form.fields(part, "name");
        switch (part) {
            case PlantStream stream -> form.fields(stream, "from", "to", "flow", "share");
            case Influent influent -> form.fields(influent, "flow");
            case org.leaven.model.Separator separator -> {
                form.fields(separator, "retention");
                form.table(
                        form.section("Species with their own retention"),
                        separator,
                        Literals.SEPARATOR__RETAINED,
                        "species",
                        "retention");
            }
            default -> {}
        }
        if (part instanceof Influent influent) {
            addInfluent(form, influent);
        }
        if (part instanceof PlantUnit unit) {
            addUnit(form, unit);
        }
        form.section(VALUES);
        form.bind(new ValueList(
                form.grid(), () -> values.get().map(now -> now.within(id(part))).orElse(Map.of())));
    }

    private static String id(EObject part) {
        return part instanceof PlantStream && Parts.name(part).isEmpty()
                ? ConnectionSpec.defaultName(Parts.text(part, "from"), Parts.text(part, "to"))
                : Parts.name(part);
    }

    private void addInfluent(Form form, Influent influent) {
        form.table(form.section("Ingredients"), influent, Literals.INFLUENT__INGREDIENTS, "species", "concentration");
        Data data = influent.getData();
        if (data == null) {
            addLink(form.section("Table"), "Follow a table", influent, Literals.DATA);
            return;
        }
        removeLink(form.section("Table"), data);
        form.fields(data, "file", "start", "from", "until");
        form.fields(influent, "shape", "repeat");
        form.problems(data);
        form.table(form.section("Columns"), data, Literals.DATA__MAPPINGS, "column", "use", "unit");
        form.foldedSection("Layout of the table", open, this::rebuild, any -> DataSection.addLayout(form, data));
    }

    private void addUnit(Form form, PlantUnit unit) {
        if (unit.getReactor() instanceof Reactor reactor) {
            form.problems(reactor);
            Label missing = Widgets.note(form.grid(), "", Theme.error());
            form.bind(() -> Widgets.say(
                    missing, editing.validator().analysis().messages((Elements.path(reactor) + "@type")::equals)));
            if (reactor.eClass() != Literals.REACTOR) {
                form.settings(reactor);
            }
        }
        form.table(
                form.section("Shared values that differ here"),
                unit,
                Literals.PLANT_UNIT__OVERRIDES,
                "parameter",
                "value");
        form.table(
                form.section("Concentrations that differ here"),
                unit,
                Literals.PLANT_UNIT__CONCENTRATIONS,
                "species",
                "initial",
                "bulk",
                "initialFormula");
        Composite heading = form.section("Support");
        Widgets.link(
                heading,
                "Take from library...",
                () -> LibraryIndex.choose(LibraryEntry.Kind.SUPPORT)
                        .ifPresent(item -> Leaven.attempt(
                                "Library",
                                () -> editing.document()
                                        .edit(
                                                "Add support",
                                                edits -> edits.add(
                                                        unit,
                                                        EcoreUtil.copy(item.file()
                                                                .get()
                                                                .root()))))));
        if (unit.getSupport() instanceof Support support) {
            removeLink(heading, support);
            SupportPage.addSupport(form, support);
        } else {
            form.note("It has that of the design, if there is one.");
        }
        form.section("Feeds and withdrawals");
        new StreamSections(this, form, unit).addAll();
    }
}
