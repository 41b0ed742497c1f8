package org.leaven.ui.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.leaven.model.Candidate;
import org.leaven.model.Comparison;
import org.leaven.study.compare.Comparisons;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Document;
import org.leaven.ui.workspace.Editors;

/** The members of a comparison, to add, remove, relabel and relink. Each change is a step to undo. */
final class MemberTable {
    private static final int MOST_ROWS = 5;

    private final Document document;
    private final Supplier<Path> path;
    private final Composite holder;
    private final TableViewer viewer;
    private final Button add;
    private final Button remove;
    private final Button relabel;
    private final Button relink;

    /** @param path of the comparison */
    MemberTable(Composite parent, Document document, Supplier<Path> path) {
        this.document = document;
        this.path = path;
        holder = Widgets.grid(parent, 1, false);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        viewer = new TableViewer(holder, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION);
        Widgets.plain(viewer.getTable()).setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        column(layout, "Label", 2, Members::label);
        column(layout, "Design", 3, this::describe);
        viewer.addSelectionChangedListener(event -> enable());
        viewer.addDoubleClickListener(event -> selected().stream().findFirst().ifPresent(this::open));
        Composite buttons = Widgets.row(parent);
        add = Widgets.button(buttons, "Add...", this::add);
        remove = Widgets.button(buttons, "Remove", this::remove);
        relabel = Widgets.button(buttons, "Relabel...", this::relabel);
        relink = Widgets.button(buttons, "Relink...", () -> relink(selected().getFirst()));
    }

    Control control() {
        return viewer.getTable();
    }

    private void column(TableColumnLayout layout, String title, int weight, Function<Candidate, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(new MemberLabels(text));
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    }

    @NonNullByDefault({})
    private final class MemberLabels extends ColumnLabelProvider {
        private final Function<Candidate, String> text;

        MemberLabels(Function<Candidate, String> text) {
            this.text = text;
        }

        @Override
        public String getText(Object member) {
            return text.apply((Candidate) member);
        }

        @Override
        public Color getForeground(Object member) {
            return Members.isMissing((Candidate) member, path.get()) ? Theme.error() : null;
        }
    }

    private String describe(Candidate member) {
        if (member.getDesign() != null) {
            return "A pinned run, kept in this comparison";
        }
        String file = Objects.toString(member.getFile(), "no file");
        return Members.isMissing(member, path.get())
                ? "Missing: " + file
                : Members.file(member, path.get()).filter(Editors::isDirty).isPresent()
                        ? "As last saved: " + file
                        : file;
    }

    Optional<Comparison> comparison() {
        return document.root().filter(Comparison.class::isInstance).map(Comparison.class::cast);
    }

    List<Candidate> all() {
        return comparison().map(one -> List.copyOf(one.getCandidates())).orElse(List.of());
    }

    private List<Candidate> selected() {
        return viewer.getStructuredSelection().stream()
                .map(Candidate.class::cast)
                .toList();
    }

    void refresh() {
        viewer.setInput(all());
        Table table = viewer.getTable();
        int rows = Math.clamp(table.getItemCount(), 2, MOST_ROWS);
        ((GridData) holder.getLayoutData()).heightHint =
                table.getHeaderHeight() + rows * table.getItemHeight() + Widgets.GAP;
        enable();
    }

    private void enable() {
        add.setEnabled(comparison().isPresent() && all().size() < Comparisons.MOST);
        remove.setEnabled(!selected().isEmpty());
        relabel.setEnabled(selected().size() == 1);
        relink.setEnabled(selected().size() == 1);
    }

    private void open(Candidate member) {
        if (Members.isMissing(member, path.get())) {
            relink(member);
        } else {
            Members.file(member, path.get()).ifPresent(Editors::open);
        }
    }

    private void add() {
        List<IFile> designs = MemberDialog.ask("Add Designs", "Tick the designs to add.", false);
        if (!designs.isEmpty()) {
            Leaven.attempt("Add Designs", () -> {
                List<Candidate> added = designs.stream()
                        .map(design -> Members.of(design, path.get()))
                        .toList();
                comparison()
                        .ifPresent(comparison -> document.edit(
                                "Add Designs", edits -> added.forEach(member -> edits.add(comparison, member))));
            });
        }
    }

    /** Takes the selected members out. Their files stay. */
    void remove() {
        List<Candidate> removed = selected();
        if (!removed.isEmpty()) {
            comparison()
                    .ifPresent(
                            comparison -> document.edit("Remove", edits -> Members.remove(comparison, removed, edits)));
        }
    }

    void relabel() {
        selected().stream().findFirst().ifPresent(member -> {
            InputDialog dialog = new InputDialog(
                    Leaven.shell(),
                    "Relabel",
                    "Its name in the tables and plots:",
                    Members.label(member),
                    label -> label.isBlank()
                            ? "Give it a label."
                            : all().stream()
                                            .anyMatch(other -> other != member
                                                    && Members.label(other).equals(label.strip()))
                                    ? "Another design has this label. Choose a different one."
                                    : null);
            if (dialog.open() == Window.OK) {
                document.edit(
                        "Relabel",
                        edits -> edits.set(member, "label", dialog.getValue().strip()));
            }
        });
    }

    void relink(Candidate member) {
        for (IFile design :
                MemberDialog.ask("Relink", "Tick the design that '" + Members.label(member) + "' stands for.", true)) {
            Leaven.attempt("Relink", () -> {
                Candidate other = Members.of(design, path.get());
                document.edit("Relink", edits -> Members.relink(member, other, path.get(), edits));
            });
        }
    }
}
