package org.leaven.ui.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.model.Data;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Mapping;
import org.leaven.model.check.Declaration;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Refreshable;

/** A line for each column of a table: what it is used as, its unit and its calibration. */
final class ColumnForm {
    private static final int MOST_SHOWN = 100;

    private final Composite sheet;
    private final Data data;
    private boolean guessing;
    private final Runnable changed;
    private final List<Runnable> guesses = new ArrayList<>();

    /** @param data whose mappings it edits */
    ColumnForm(Composite parent, Data data, Runnable changed) {
        sheet = Widgets.scrolling(parent, Widgets.GAP / 2);
        this.data = data;
        this.changed = changed;
    }

    void guessAgain() {
        guessing = true;
        guesses.forEach(Runnable::run);
        guessing = false;
    }

    void setVisible(boolean visible) {
        sheet.setVisible(visible);
    }

    Control control() {
        return sheet.getParent();
    }

    /** @param guess what a column is taken for if the user says nothing; empty if it is left out */
    void show(LabTable table, List<String> uses, Function<LabColumn, String> guess) {
        Arrays.stream(sheet.getChildren()).forEach(Control::dispose);
        guesses.clear();
        Composite grid = Widgets.grid(sheet, 6, false);
        Stream.of("Column", "Read as", "Use as", "Unit", "Blank", "Dilution")
                .forEach(heading -> Widgets.heading(grid, heading));
        table.columns().stream()
                .filter(column -> column.filled() > 0 || !column.name().startsWith("#"))
                .limit(MOST_SHOWN)
                .forEach(column -> add(
                        grid,
                        column,
                        mapping(table, column),
                        uses,
                        () -> column.isTime() ? "time" : guess.apply(column)));
        Widgets.reflow(sheet);
    }

    private Mapping mapping(LabTable table, LabColumn column) {
        String number = "#" + (column.index() + 1);
        boolean unique = table.columns().stream()
                        .filter(one -> one.name().equals(column.name()))
                        .count()
                == 1;
        return data.getMappings().stream()
                .filter(one -> number.equals(one.getColumn())
                        || unique
                                && table.hasColumn(one.getColumn())
                                && table.column(one.getColumn()).index() == column.index())
                .findFirst()
                .orElseGet(() -> {
                    Mapping fresh = LeavenFactory.eINSTANCE.createMapping();
                    fresh.setColumn(unique ? column.name() : number);
                    return fresh;
                });
    }

    private void add(Composite grid, LabColumn column, Mapping mapping, List<String> uses, Supplier<String> guess) {
        Supplier<String> taken =
                () -> "(" + Optional.of(guess.get()).filter(id -> !id.isEmpty()).orElse("nothing") + ")";
        Widgets.label(grid, Widgets.shortened((column.group() + " " + column.name()).strip(), 30));
        Widgets.label(grid, column.type().name().toLowerCase(Locale.ROOT) + " (" + column.filled() + ")");
        Combo use = new Combo(grid, SWT.READ_ONLY);
        use.setItems(Stream.of(Stream.of(taken.get(), "-", "time"), uses.stream(), Stream.ofNullable(mapping.getUse()))
                .flatMap(Function.identity())
                .distinct()
                .toArray(String[]::new));
        use.select(mapping.getUse() == null ? 0 : use.indexOf(mapping.getUse()));
        guesses.add(() -> {
            String now = taken.get();
            if (!use.getItem(0).equals(now)) {
                int chosen = use.getSelectionIndex();
                use.setItem(0, now);
                use.select(chosen);
            }
        });
        bind(
                use,
                column,
                mapping,
                LeavenPackage.Literals.MAPPING__USE,
                () -> use.getSelectionIndex() == 0 ? "" : use.getText());
        for (EAttribute attribute : List.of(
                LeavenPackage.Literals.MAPPING__UNIT,
                LeavenPackage.Literals.MAPPING__BLANK,
                LeavenPackage.Literals.MAPPING__DILUTION)) {
            Text field = Widgets.plain(new Text(grid, SWT.BORDER));
            field.setText(Objects.toString(mapping.eGet(attribute), ""));
            field.setMessage(attribute == LeavenPackage.Literals.MAPPING__UNIT ? column.unit() : "");
            field.setEnabled(column.type() == LabColumn.Type.NUMBER);
            bind(field, column, mapping, attribute, field::getText);
        }
    }

    private void bind(Control field, LabColumn column, Mapping mapping, EAttribute attribute, Supplier<String> text) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(field instanceof Combo ? 130 : 45, SWT.DEFAULT)
                .applyTo(field);
        field.setToolTipText(Declaration.of(attribute).help());
        field.setData(Refreshable.PATH, column.name() + "@" + attribute.getName());
        field.addListener(SWT.Modify, event -> {
            if (guessing) {
                return;
            }
            mapping.eSet(attribute, text.get().isBlank() ? null : text.get().strip());
            data.getMappings().remove(mapping);
            if (mapping.eClass().getEAttributes().stream()
                            .filter(mapping::eIsSet)
                            .count()
                    > 1) {
                data.getMappings().add(mapping);
            }
            changed.run();
        });
    }
}
