package org.leaven.ui.lab;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.leaven.data.read.ImportSettings;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabSheet;
import org.leaven.data.read.LabTable;
import org.leaven.model.Data;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Mapping;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.ui.Calculation;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Refreshable;
import org.leaven.ui.workspace.WorkspaceFiles;

/** A data file, the options that say how to read it, and what each column is. It reads again after every change. */
public final class TableChooser {
    private final Data data = LeavenFactory.eINSTANCE.createData();
    private final Map<EAttribute, Control> inputs = new LinkedHashMap<>();
    private final Composite body;
    private final Combo tables;
    private final Combo sheets;
    private final ColumnForm columns;
    private final Label message;
    private final SheetGrid grid;
    private final Calculation<Reading> reading;
    private final Supplier<List<String>> uses;
    private final BiFunction<LabTable, LabColumn, String> guess;
    private final Runnable changed;
    private Optional<LabTable> table = Optional.empty();
    private List<String> headings = List.of();
    private List<String> sheetNames = List.of();

    /** Where the latest reading puts the names of the sheets. */
    private AtomicReference<List<String>> foundSheets = new AtomicReference<>(List.of());

    /**
     * @param plain the table without the mappings; empty if none is chosen yet
     * @param failure why there is no table with them
     */
    private record Reading(
            List<String> tables,
            List<LabSheet.Row> rows,
            Optional<LabTable> plain,
            Optional<LabTable> mapped,
            String failure) {}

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
        file.setMessage("CSV, TSV, xlsx, xls or ods");
        file.setToolTipText(null);
        Widgets.button(
                top,
                "Browse...",
                () -> Optional.ofNullable(new FileDialog(body.getShell(), SWT.OPEN).open())
                        .ifPresent(file::setText));
        sheets = Widgets.choice(body, this::chooseSheet);
        sheets.setData(Refreshable.PATH, "data@sheets");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(sheets);
        Widgets.show(sheets, false);
        tables = Widgets.choice(body, this::chooseTable);
        tables.setData(Refreshable.PATH, "data@tables");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(tables);
        Widgets.show(tables, false);
        message = Widgets.note(body, "Choose a file.", Theme.muted());
        grid = new SheetGrid(body);
        CTabFolder tabs = new CTabFolder(body, SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 150).applyTo(tabs);
        columns = new ColumnForm(tabs, data, this::read);
        Widgets.tab(tabs, "Columns", columns.control());
        Composite sheet = Widgets.scrolling(tabs, Widgets.GAP / 2);
        Composite options = Widgets.grid(sheet, 4, false);
        data.eClass().getEAttributes().stream()
                .filter(one -> one != LeavenPackage.Literals.DATA__FILE)
                .forEach(one -> option(options, one));
        Widgets.tab(tabs, "Rows, times and layout", sheet.getParent());
        tabs.setSelection(0);
        Composite links = Widgets.row(body);
        Widgets.link(
                links,
                "Load Settings...",
                () -> Optional.ofNullable(new FileDialog(body.getShell(), SWT.OPEN).open())
                        .map(Path::of)
                        .ifPresent(this::loadSettings));
        Widgets.link(
                links,
                "Save Settings...",
                () -> WorkspaceFiles.askWhere(WorkspaceFiles.folder().resolve("import.properties"))
                        .ifPresent(this::saveSettings));
        reading = new Calculation<>(body, this::show, this::showNothing);
    }

    void focus() {
        Objects.requireNonNull(inputs.get(LeavenPackage.Literals.DATA__FILE)).setFocus();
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

    public void saveSettings(Path file) {
        Leaven.attempt("Save Settings", () -> ImportSettings.save(data, file));
    }

    /** Replaces all options but the file. */
    public void loadSettings(Path file) {
        Leaven.attempt("Load Settings", () -> {
            Data saved = ImportSettings.load(file);
            saved.setFile(data.getFile());
            inputs.forEach((attribute, input) -> setText(input, Objects.toString(saved.eGet(attribute), "")));
            reset(saved.getMappings());
        });
    }

    private static void setText(Control input, String text) {
        if (input instanceof Combo combo) {
            combo.select(Math.max(0, combo.indexOf(text)));
            combo.notifyListeners(SWT.Modify, new org.eclipse.swt.widgets.Event());
        } else {
            ((Text) input).setText(text);
        }
    }

    private void chooseSheet() {
        setText(Objects.requireNonNull(inputs.get(LeavenPackage.Literals.DATA__TABLE)), "");
        setText(
                Objects.requireNonNull(inputs.get(LeavenPackage.Literals.DATA__SHEET)),
                sheets.getSelectionIndex() == 0 ? "" : sheetNames.get(sheets.getSelectionIndex() - 1));
    }

    private void offerSheets() {
        sheetNames = foundSheets.get();
        Widgets.offer(
                sheets,
                Stream.concat(
                                Stream.of("Choose one of the workbook's " + sheetNames.size() + " sheets"),
                                sheetNames.stream().map(name -> "Sheet: " + name))
                        .toList());
        sheets.select(sheetNames.indexOf(Objects.toString(data.getSheet(), "")) + 1);
        Widgets.show(sheets, sheetNames.size() > 1 || !sheetNames.isEmpty() && data.getSheet() != null);
    }

    private void chooseTable() {
        setText(
                Objects.requireNonNull(inputs.get(LeavenPackage.Literals.DATA__TABLE)),
                tables.getSelectionIndex() == 0 ? "" : String.valueOf(tables.getSelectionIndex()));
    }

    /** A list if there are choices, and otherwise a text field. */
    private Control option(Composite parent, EAttribute attribute) {
        Declaration declaration = Declaration.of(attribute);
        Widgets.label(parent, declaration.label());
        Control input = declaration.choices().isEmpty()
                ? Widgets.plain(new Text(parent, SWT.BORDER))
                : new Combo(parent, SWT.READ_ONLY);
        if (input instanceof Combo combo) {
            Widgets.offer(combo, declaration.choices());
        }
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(70, SWT.DEFAULT)
                .applyTo(input);
        input.addListener(SWT.Modify, event -> {
            String text = (input instanceof Combo combo ? combo.getText() : ((Text) input).getText()).strip();
            data.eSet(attribute, text.isEmpty() || text.equals(declaration.fallback()) ? null : text);
            read();
        });
        input.setToolTipText(declaration.help());
        input.setData(Refreshable.PATH, "data@" + attribute.getName());
        inputs.put(attribute, input);
        return input;
    }

    /** Shows anew what the columns are taken for, which may depend on where the table goes. */
    void guessAgain() {
        columns.guessAgain();
    }

    /** Forgets what the columns are used as, after the choices for that have changed. */
    public void reset() {
        reset(List.of());
    }

    private void reset(List<Mapping> mappings) {
        headings = List.of();
        data.getMappings().clear();
        data.getMappings().addAll(List.copyOf(mappings));
        read();
    }

    private void read() {
        AtomicReference<List<String>> names = new AtomicReference<>(List.of());
        foundSheets = names;
        if (data.getFile() == null) {
            reading.cancel();
            showNothing("Choose a file.");
            return;
        }
        Data options = data();
        table = Optional.empty();
        changed.run();
        reading.start("Reading the table", progress -> read(options, names::set));
    }

    /** Mappings of columns that the table lacks are passed over here, and dropped once it is shown. */
    private static Reading read(Data options, Consumer<List<String>> sheets) {
        LabSheet sheet = LabSheet.read(new File(options.getFile()).toPath(), options, sheets);
        Data unmapped = EcoreUtil.copy(options);
        unmapped.getMappings().clear();
        Optional<LabTable> plain = Optional.empty();
        try {
            LabTable found = sheet.table(unmapped);
            plain = Optional.of(found);
            options.getMappings().removeIf(one -> !found.hasColumn(String.valueOf(one.getColumn())));
            return new Reading(sheet.tables(), sheet.rows(unmapped), plain, Optional.of(found.with(options)), "");
        } catch (ProblemException e) {
            Problem first = e.problems().getFirst();
            return new Reading(
                    sheet.tables(),
                    sheet.rows(unmapped),
                    plain,
                    Optional.empty(),
                    first.cause() + " " + first.remedy());
        }
    }

    private void show(Reading read) {
        Widgets.offer(
                tables,
                Stream.concat(
                                Stream.of("Take the most likely of the file's " + read.tables.size() + " table(s)"),
                                IntStream.range(0, read.tables.size())
                                        .mapToObj(i -> "Table " + (i + 1) + ": " + read.tables.get(i)))
                        .toList());
        tables.select(String.valueOf(data.getTable()).matches("\\d{1,6}") ? Integer.parseInt(data.getTable()) : 0);
        Widgets.show(tables, read.tables.size() > 1 || data.getTable() != null);
        columns.setVisible(read.plain.isPresent());
        grid.show(read.rows);
        List<String> dropped = new ArrayList<>();
        read.plain.ifPresent(plain -> {
            data.getMappings()
                    .removeIf(one -> !plain.hasColumn(String.valueOf(one.getColumn())) && dropped.add(one.getColumn()));
            List<String> names = plain.columns().stream().map(LabColumn::name).toList();
            if (!names.equals(headings)) {
                headings = names;
                columns.show(plain, uses.get(), column -> guess.apply(plain, column));
            }
        });
        tell(read.mapped, read.mapped.map(found -> summary(found, dropped)).orElse(read.failure));
    }

    private static String summary(LabTable found, List<String> dropped) {
        return found.rows().length + " rows."
                + (dropped.isEmpty()
                        ? ""
                        : " It has no column " + String.join(", ", dropped) + ", so what was set for that is dropped.")
                + found.columns().stream()
                        .flatMap(column -> column.ambiguity().stream())
                        .limit(2)
                        .map(open -> " " + open.reason() + " " + open.remedy())
                        .collect(Collectors.joining());
    }

    private void showNothing(String why) {
        grid.show(List.of());
        columns.setVisible(false);
        Widgets.show(tables, false);
        tell(Optional.empty(), why);
    }

    private void tell(Optional<LabTable> read, String text) {
        offerSheets();
        table = read;
        message.setForeground(read.isPresent() || data.getFile() == null ? Theme.muted() : Theme.error());
        Widgets.say(message, Widgets.shortened(FormWords.of(text), 400));
        body.layout(true, true);
        changed.run();
    }
}
