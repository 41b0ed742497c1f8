package org.leaven.ui.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.leaven.data.plot.Figure;
import org.leaven.formula.InputException;
import org.leaven.model.Support;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.FigurePane;

/** Builds the sections of a page from the metamodel, and keeps them in step with the document. */
public final class Form implements Refreshable {
    private static final int PREVIEW_HEIGHT = 230;

    private final Editing editing;
    private final Composite sheet;
    private final List<Refreshable> parts = new ArrayList<>();
    private Composite grid;

    public Form(Composite sheet, Editing editing) {
        this.sheet = sheet;
        this.editing = editing;
        grid = Widgets.grid(sheet, 3, false);
    }

    /** The grid of three columns that the present section fills. */
    public Composite grid() {
        return grid;
    }

    public void bind(Refreshable part) {
        parts.add(part);
    }

    /** Starts a section, and returns the row in its heading that takes links. */
    public Composite section(String title) {
        Composite heading = Widgets.row(sheet);
        ((GridData) heading.getLayoutData()).verticalIndent = Widgets.GAP;
        Widgets.heading(heading, title);
        grid = Widgets.grid(sheet, 3, false);
        return heading;
    }

    /**
     * A section whose content is built only when it is opened.
     *
     * @param open the titles of the open ones, which outlive this form
     */
    public void foldedSection(String title, Set<String> open, Runnable rebuild, Consumer<Composite> content) {
        Composite heading = section(title);
        Widgets.link(heading, open.contains(title) ? "Hide" : "Show", () -> {
            if (!open.remove(title)) {
                open.add(title);
            }
            rebuild.run();
        });
        if (open.contains(title)) {
            content.accept(heading);
        } else {
            Widgets.show(grid, false);
        }
    }

    public void note(String text) {
        Widgets.note(grid, text, Theme.muted());
    }

    public void fields(EObject object, String... attributes) {
        for (String name : attributes) {
            EAttribute attribute = Editing.attribute(object.eClass(), name);
            field(object, attribute, Declaration.of(attribute).label());
        }
    }

    private void field(EObject object, EAttribute attribute, String caption) {
        field(object, attribute, () -> caption);
    }

    public void field(EObject object, EAttribute attribute, Supplier<String> caption) {
        bind(new FieldRow(grid, editing, object, attribute, caption));
    }

    /** The settings of an object, in a section for each group. Those for another kind of support are left out. */
    public void settings(EObject object) {
        Elements.attributes(object.eClass()).stream()
                .filter(Declaration::isSetting)
                .filter(attribute -> !(object instanceof Support)
                        || Applicability.unmet(object, attribute).isEmpty())
                .collect(Collectors.groupingBy(
                        attribute -> Declaration.of(attribute).group(), LinkedHashMap::new, Collectors.toList()))
                .forEach((group, attributes) -> {
                    section(group.isEmpty() ? "Parameters" : group);
                    attributes.forEach(attribute ->
                            field(object, attribute, Declaration.of(attribute).label()));
                });
    }

    /** Lays out again the page that a control is in. */
    static void reflow(Control control) {
        Stream.iterate(control.getParent(), Objects::nonNull, Composite::getParent)
                .filter(one -> one.getParent() instanceof ScrolledComposite)
                .findFirst()
                .ifPresent(Widgets::reflow);
    }

    /** A table of a containment, with links in a heading to add and remove rows. */
    public void table(Composite heading, EObject parent, EReference containment, TableLayout layout) {
        TableRows rows = new TableRows(editing, parent, containment, layout);
        ItemTable table = new ItemTable(grid, rows);
        Widgets.link(heading, "Add " + rows.noun(), table::addRow);
        Link remove = Widgets.link(heading, "Remove " + rows.noun(), table::removeRows);
        table.onSelection(() -> {
            if (!remove.isDisposed()) {
                remove.setVisible(table.hasSelection());
            }
        });
        bind(table);
    }

    public void table(Composite heading, EObject parent, EReference containment, String... attributes) {
        List<Column> columns = Column.of(containment.getEReferenceType(), attributes);
        table(heading, parent, containment, () -> columns);
    }

    /** A list in a heading that chooses which of several objects the page shows. */
    public void chooser(Composite row, Supplier<List<String>> names, int index, IntConsumer choose) {
        Combo combo = Widgets.choice(row, () -> {});
        combo.addListener(SWT.Selection, event -> choose.accept(combo.getSelectionIndex()));
        bind(() -> {
            Widgets.offer(combo, names.get());
            combo.select(index);
            return false;
        });
    }

    /** Shows the problems of an object as a whole, which no field would. */
    public void problems(EObject object) {
        bind(new ProblemNote(grid, editing, path -> path.equals(Elements.path(object))));
    }

    /** Room for a plot across the present section. */
    public FigurePane previewPane() {
        FigurePane pane = new FigurePane(grid);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(3, 1)
                .hint(100, PREVIEW_HEIGHT)
                .applyTo(pane.control());
        return pane;
    }

    /** A plot that follows the latest valid design. Running the result redraws it. */
    public Runnable preview(Function<Snapshot, Optional<Figure>> plot, String otherwise) {
        FigurePane pane = previewPane();
        Runnable draw = () -> {
            try {
                editing.validator()
                        .lastSnapshot()
                        .flatMap(plot)
                        .ifPresentOrElse(pane::show, () -> pane.showNothing(otherwise));
            } catch (InputException e) {
                pane.showNothing(otherwise);
            }
        };
        AtomicReference<Object> drawn = new AtomicReference<>(new Object());
        bind(() -> {
            if (drawn.getAndSet(editing.validator().lastSnapshot())
                    != editing.validator().lastSnapshot()) {
                draw.run();
            }
            return false;
        });
        return draw;
    }

    @Override
    public boolean refresh() {
        boolean changed = false;
        for (Refreshable part : parts) {
            changed |= part.refresh();
        }
        return changed;
    }

    @Override
    public boolean reveal(String path) {
        return parts.stream().anyMatch(part -> part.reveal(path));
    }
}
