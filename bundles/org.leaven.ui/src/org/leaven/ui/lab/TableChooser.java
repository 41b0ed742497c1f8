package org.leaven.ui.lab;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.TablePreview;
import org.leaven.model.Data;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Mapping;
import org.leaven.model.check.Declaration;
import org.leaven.ui.Calculation;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.TablePane;
import org.leaven.ui.form.Refreshable;

/** A data file, the options that say how to read it, and what each column is. It reads again after every change. */
public final class TableChooser {
    private static final int COLUMNS_SHOWN = 100;

    private final Data data = LeavenFactory.eINSTANCE.createData();
    private final Composite body;
    private final Composite columns;
    private final Label message;
    private final TablePane rows;
    private final Calculation<LabTable> reading;
    private final Supplier<List<String>> uses;
    private final BiFunction<LabTable, LabColumn, String> guess;
    private final Runnable changed;
    private Optional<LabTable> table = Optional.empty();
    private List<String> headings = List.of();

    /**
     * @param uses what a column can be used as
     * @param guess what a column is taken for if the user says nothing; empty if it is left out
     */
    public TableChooser(
            Composite parent,
            Supplier<List<String>> uses,
            BiFunction<LabTable, LabColumn, String> guess,
            Runnable changed) {
        this.uses = uses;
        this.guess = guess;
        this.changed = changed;
        body = Widgets.grid(parent, 1, true);
        Composite top = Widgets.grid(body, 3, false);
        Text file = (Text) option(top, LeavenPackage.Literals.DATA__FILE);
        file.setMessage("CSV, TSV or xlsx");
        file.setToolTipText(null);
        Widgets.button(
                top,
                "Browse...",
                () -> Optional.ofNullable(new FileDialog(body.getShell(), SWT.OPEN).open())
                        .ifPresent(file::setText));
        Composite options = Widgets.grid(body, 6, false);
        data.eClass().getEAttributes().stream()
                .filter(one -> one != LeavenPackage.Literals.DATA__FILE)
                .forEach(one -> option(options, one));
        message = Widgets.note(body, "Choose a file.", Theme.muted());
        columns = Widgets.scrolling(body, 0);
        rows = new TablePane(body);
        reading = new Calculation<>(body, this::show, failure -> tell(Optional.empty(), failure));
    }

    public Control control() {
        return body;
    }

    public Optional<LabTable> table() {
        return table;
    }

    /** A copy of the options, for a design to keep. */
    Data data() {
        return EcoreUtil.copy(data);
    }

    private Control option(Composite parent, EAttribute attribute) {
        Declaration declaration = Declaration.of(attribute);
        Widgets.label(parent, declaration.label());
        Control input = input(parent, declaration.choices(), SWT.READ_ONLY, text -> data.eSet(attribute, text));
        input.setToolTipText(declaration.help());
        input.setData(Refreshable.PATH, "data@" + attribute.getName());
        return input;
    }

    /** A list if there are choices, and otherwise a text field. */
    private Control input(Composite parent, List<String> choices, int style, Consumer<@Nullable String> store) {
        Control input = choices.isEmpty() ? Widgets.plain(new Text(parent, SWT.BORDER)) : new Combo(parent, style);
        if (input instanceof Combo combo) {
            combo.setItems(choices.toArray(String[]::new));
            combo.select(0);
        }
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(70, SWT.DEFAULT)
                .applyTo(input);
        input.addListener(SWT.Modify, event -> {
            String text = (input instanceof Combo combo ? combo.getText() : ((Text) input).getText()).strip();
            store.accept(text.isEmpty() ? null : text);
            read();
        });
        return input;
    }

    /** Forgets what the columns are used as, after the choices for that have changed. */
    public void reset() {
        headings = List.of();
        data.getMappings().clear();
        read();
    }

    private void read() {
        if (data.getFile() == null) {
            reading.cancel();
            tell(Optional.empty(), "Choose a file.");
            return;
        }
        Data options = data();
        Data unmapped = data();
        unmapped.getMappings().clear();
        List<String> known = headings;
        table = Optional.empty();
        changed.run();
        reading.start("Reading the table", progress -> {
            // Mappings belong to the columns that they were made for.
            LabTable plain = LabTable.read(new java.io.File(options.getFile()).toPath(), unmapped);
            return headingsOf(plain).equals(known) ? plain.with(options) : plain;
        });
    }

    private static List<String> headingsOf(LabTable read) {
        return read.columns().stream().map(LabColumn::name).toList();
    }

    private void show(LabTable read) {
        if (!headingsOf(read).equals(headings)) {
            headings = headingsOf(read);
            data.getMappings().clear();
            Arrays.stream(columns.getChildren()).forEach(Control::dispose);
            Composite grid = Widgets.grid(columns, 4, false);
            Stream.of("Column", "Read as", "Unit", "Use as").forEach(heading -> Widgets.heading(grid, heading));
            read.columns().stream().limit(COLUMNS_SHOWN).forEach(column -> addColumn(grid, read, column));
        }
        rows.show(TablePreview.firstRows(read));
        tell(
                Optional.of(read),
                Stream.of(
                                Stream.of(read.rows().length + " rows."),
                                read.columns().stream()
                                        .flatMap(column -> column.ambiguity().stream())
                                        .limit(2)
                                        .map(open -> open.reason() + " Settle it above."),
                                read.notes().stream().limit(3))
                        .flatMap(Function.identity())
                        .collect(Collectors.joining(" ")));
    }

    private void addColumn(Composite grid, LabTable read, LabColumn column) {
        Mapping mapping = LeavenFactory.eINSTANCE.createMapping();
        mapping.setColumn(
                Collections.frequency(headings, column.name()) == 1 ? column.name() : "#" + (column.index() + 1));
        Runnable keep = () -> {
            data.getMappings().remove(mapping);
            if (mapping.getUnit() != null || mapping.getUse() != null) {
                data.getMappings().add(mapping);
            }
        };
        Widgets.label(grid, column.name().length() > 30 ? column.name().substring(0, 30) + "..." : column.name());
        Widgets.label(grid, column.type().name().toLowerCase(Locale.ROOT) + " (" + column.filled() + ")");
        Text unit = (Text) input(grid, List.of(), SWT.NONE, text -> {
            mapping.setUnit(text);
            keep.run();
        });
        unit.setMessage(column.unit());
        unit.setData(Refreshable.PATH, column.name() + "@unit");
        String taken = column.isTime() ? "time" : guess.apply(read, column);
        String automatic = taken.isEmpty() ? "(nothing)" : "(" + taken + ")";
        input(
                        grid,
                        Stream.concat(Stream.of(automatic, "-", "time"), uses.get().stream())
                                .toList(),
                        SWT.READ_ONLY,
                        text -> {
                            mapping.setUse(automatic.equals(text) ? null : text);
                            keep.run();
                        })
                .setData(Refreshable.PATH, column.name() + "@use");
    }

    private void tell(Optional<LabTable> read, String text) {
        table = read;
        message.setForeground(read.isPresent() || data.getFile() == null ? Theme.muted() : Theme.error());
        Widgets.say(message, text);
        body.layout(true, true);
        Widgets.reflow(columns);
        changed.run();
    }
}
