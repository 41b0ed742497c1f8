package org.leaven.ui.editor;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.leaven.engine.LibraryEntry;
import org.leaven.model.Design;
import org.leaven.model.Event;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Portion;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Edits;
import org.leaven.model.names.Parts;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;
import org.leaven.ui.library.LibraryIndex;

/** A page of forms. It is built afresh whenever the objects that it shows change. */
abstract class FormSheet implements Page {
    final Editing editing;

    /** The titles of the folded sections that are open. */
    final Set<String> open = new HashSet<>();

    private final Composite sheet;
    private @Nullable Form form;
    private Object shown = new Object();

    FormSheet(Composite parent, Editing editing) {
        this.editing = editing;
        sheet = Widgets.scrolling(parent, Widgets.GAP + Widgets.GAP / 2);
    }

    /** Everything that decides which widgets there are. */
    abstract List<Object> structure(EObject root);

    abstract void build(Form into, EObject root);

    @Override
    public Control control() {
        return sheet.getParent();
    }

    /** Builds the page again, once the event that asked for that is over. */
    final void rebuild() {
        shown = new Object();
        Leaven.later(sheet, this::refresh);
    }

    @Override
    public final boolean refresh() {
        Optional<EObject> root = editing.document().root();
        Object structure = root.map(found -> List.of(found, structure(found)));
        Form present = form;
        boolean fresh = present == null || !structure.equals(shown);
        ScrolledComposite scroller = (ScrolledComposite) sheet.getParent();
        int top = scroller.getOrigin().y;
        if (present == null || fresh) {
            // Otherwise the focus would move on from each widget that goes, and the page would scroll after it.
            scroller.setShowFocusedControl(false);
            if (focus().isPresent()) {
                scroller.forceFocus();
            }
            editing.inspector().clear();
            Arrays.stream(sheet.getChildren()).forEach(Control::dispose);
            present = new Form(sheet, editing);
            form = present;
            shown = structure;
            if (root.isPresent()) {
                build(present, root.get());
            } else {
                present.note("This file cannot be read as a model. The Source page shows where, and what to do.");
            }
        }
        if (present.refresh() || fresh) {
            reflow(scroller);
        }
        editing.inspector().refresh();
        if (fresh) {
            scroller.setOrigin(0, top);
            scroller.setShowFocusedControl(true);
        }
        return false;
    }

    /** What the user is working in stays where it is, when messages come or go above it. */
    private void reflow(ScrolledComposite scroller) {
        Optional<Control> focus = focus();
        int before = focus.map(control -> control.toDisplay(0, 0).y).orElse(0);
        Widgets.reflow(sheet);
        focus.ifPresent(control -> scroller.setOrigin(0, scroller.getOrigin().y + control.toDisplay(0, 0).y - before));
    }

    /** The control on this page that has the focus. */
    private Optional<Control> focus() {
        return Optional.ofNullable(sheet.getDisplay().getFocusControl())
                .filter(control -> Stream.iterate(control, Objects::nonNull, Control::getParent)
                        .anyMatch(sheet::equals));
    }

    @Override
    public boolean reveal(String path) {
        refresh();
        return Objects.requireNonNull(form).reveal(path)
                || !path.contains("@")
                        && Stream.of("name", "target", "series", "rate")
                                .anyMatch(first -> Objects.requireNonNull(form).reveal(path + "@" + first));
    }

    /** The design, or a note that the page needs one. */
    static Optional<Design> design(Form into, EObject root) {
        if (root instanceof Design design) {
            return Optional.of(design);
        }
        into.note("This file holds an organism or a support by itself. Put it into a design from the Library view.");
        return Optional.empty();
    }

    /** A link that adds a part from the library, chosen in a dialog. */
    final void libraryLink(Composite row, String text, LibraryEntry.Kind kind) {
        Widgets.link(
                row,
                text,
                () -> LibraryIndex.choose(kind)
                        .ifPresent(item -> Leaven.attempt("Library", () -> item.addTo(editing.document()))));
    }

    /** A section with some fields of an object and its problems. Returns the heading, which can take more links. */
    final Composite part(Form form, EObject object, String... attributes) {
        String label = Declaration.detail(object.eClass(), "label");
        Composite heading = form.section(label.isEmpty() ? object.eClass().getName() : label);
        removeLink(heading, object);
        form.fields(object, attributes);
        form.problems(object);
        return heading;
    }

    /** The section of an event, and one for each of its portions. */
    final void addEvent(Form form, Event event) {
        boolean network = Parts.isInNetwork(event);
        List<String> timing = List.of("atStart", "delay", "valuesFrom", "persistent", "priority");
        boolean timed = network
                || timing.stream()
                        .anyMatch(attribute -> !Parts.text(event, attribute).isEmpty());
        String[] fields = Stream.concat(
                        Stream.of("name", "when", "at", "every", "stop"),
                        timing.stream().filter(any -> timed))
                .toArray(String[]::new);
        form.table(part(form, event, fields), event, LeavenPackage.Literals.EVENT__CHANGES, "target", "to");
        for (Portion portion : event.getPortions()) {
            addSubpart(form, portion, "Step " + (event.getPortions().indexOf(portion) + 1) + ": ");
        }
        if (network) {
            // It has no liquid to move.
            return;
        }
        Composite adding = Widgets.row(form.grid());
        addLink(adding, "Add dose", event, LeavenPackage.Literals.DOSE);
        addLink(adding, "Add top-up", event, LeavenPackage.Literals.TOP_UP);
        addLink(adding, "Add sample or draw", event, LeavenPackage.Literals.DRAW);
        if (Parts.isInPlant(event)) {
            addLink(adding, "Add transfer", event, LeavenPackage.Literals.TRANSFER);
        }
    }

    /** All fields of an object, under a line of their own within the present section. */
    final void addSubpart(Form form, EObject object, String prefix) {
        Composite row = Widgets.row(form.grid());
        Widgets.label(row, prefix + Declaration.detail(object.eClass(), "label"));
        removeLink(row, object);
        form.fields(
                object,
                object.eClass().getEAllAttributes().stream()
                        .filter(attribute -> attribute != LeavenPackage.Literals.DRAW__UNIT
                                || Parts.isInPlant(object)
                                || object.eIsSet(attribute))
                        .map(EAttribute::getName)
                        .toArray(String[]::new));
    }

    /** Events with their portions, for a page's {@link #structure}. */
    static List<Object> withPortions(List<Event> events) {
        return events.stream()
                .<Object>map(event -> List.of(event, List.copyOf(event.getPortions()), Parts.isInPlant(event)))
                .toList();
    }

    final void removeLink(Composite row, EObject object) {
        Widgets.link(row, "Remove", () -> editing.parts().remove(List.of(object)));
    }

    /** A link that adds a new object, with attributes given as names and values in turn. */
    final void addLink(Composite row, String text, EObject parent, EClass type, String... attributes) {
        Widgets.link(row, text, () -> {
            EObject child = EcoreUtil.create(type);
            for (int i = 0; i < attributes.length; i += 2) {
                Edits.DIRECT.set(
                        child,
                        attributes[i],
                        attributes[i].equals("name") ? unused(attributes[i + 1]) : attributes[i + 1]);
            }
            editing.document().edit("Add " + type.getName(), edits -> edits.add(parent, child));
        });
    }

    /** A numbered name that nothing in the file has, not even a reference that a removed part has left. */
    final String unused(String name) {
        String stem = name.replaceFirst("\\d+$", "");
        return stem.equals(name)
                ? name
                : Stream.iterate(Integer.parseInt(name.substring(stem.length())), i -> i + 1)
                        .map(i -> stem + i)
                        .filter(one -> !editing.document().text().contains("\"" + one)
                                && !editing.document().text().matches("(?s).*\\b" + one + "[.A-Z].*"))
                        .findFirst()
                        .orElseThrow();
    }
}
