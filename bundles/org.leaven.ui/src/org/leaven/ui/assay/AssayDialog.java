package org.leaven.ui.assay;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.leaven.assay.Assay;
import org.leaven.assay.InstalledAssay;
import org.leaven.data.Findings;
import org.leaven.data.Proposal;
import org.leaven.data.read.LabTable;
import org.leaven.formula.InputException;
import org.leaven.model.check.Declaration;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.Calculation;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.form.Refreshable;
import org.leaven.ui.lab.TableChooser;

/** Runs an assay as its inputs are typed, and offers its results to the active design. */
@NonNullByDefault({})
public final class AssayDialog extends Dialog {
    private final Optional<DesignEditor> editor = DesignEditor.active();
    private final Map<String, String> typed = new LinkedHashMap<>();
    private InstalledAssay current;
    private Label help;
    private Composite inputs;
    private TableChooser chooser;
    private FindingsPane results;
    private Calculation<Findings> calculation;
    private List<Proposal> proposals = List.of();

    /** @param id of the assay to start with */
    public AssayDialog(String id) {
        super(Leaven.shell());
        current = InstalledAssay.named(Leaven.ENGINE.catalog(), id);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Assays");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1220, 740);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        SashForm sash = Widgets.plain(new SashForm(parent, SWT.HORIZONTAL));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        Composite left = Widgets.sheet(sash);
        List<InstalledAssay> all = InstalledAssay.all(Leaven.ENGINE.catalog());
        Combo kinds = Widgets.choice(left, () -> {});
        Widgets.offer(kinds, all.stream().map(InstalledAssay::label).toList());
        kinds.select(all.stream().map(InstalledAssay::id).toList().indexOf(current.id()));
        kinds.addListener(SWT.Selection, event -> choose(all.get(kinds.getSelectionIndex())));
        help = Widgets.note(left, "", Theme.muted());
        inputs = Widgets.grid(left, 4, false);
        chooser = new TableChooser(
                left,
                () -> current.assay().roles().stream().map(Assay.Role::id).toList(),
                (table, column) -> current.assay().roles().stream()
                        .filter(role -> role.fits(column.name()))
                        .map(Assay.Role::id)
                        .findFirst()
                        .orElse(""),
                this::calculate);
        results = new FindingsPane(Widgets.sheet(sash));
        calculation = new Calculation<>(
                sash,
                found -> {
                    results.show(found);
                    offer(found.proposals());
                },
                why -> results.showNothing(
                        FormWords.of(why.replaceFirst("Give it with --set .*", "Type it on the left."))));
        Leaven.later(sash, () -> choose(current));
        return sash;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Put into Design", false).setEnabled(false);
        createButton(parent, CANCEL, "Close", false);
    }

    private void choose(InstalledAssay next) {
        current = next;
        typed.clear();
        Widgets.say(help, current.assay().help());
        Arrays.stream(inputs.getChildren()).forEach(Control::dispose);
        current.assay().inputs().forEach(this::addInput);
        Widgets.show(chooser.control(), !current.assay().roles().isEmpty());
        inputs.getParent().layout(true, true);
        chooser.reset();
    }

    /** An id such as probeLag as words. A symbol such as kLa stays as it is. */
    private static String inWords(String id) {
        return !id.matches("[a-z]{3,}([A-Z][a-z]+)*")
                ? id
                : Character.toUpperCase(id.charAt(0))
                        + id.substring(1).replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
    }

    private void addInput(Declaration input) {
        Widgets.label(inputs, inWords(input.id()));
        Control field = input.choices().isEmpty()
                ? Widgets.plain(new Text(inputs, SWT.BORDER))
                : new Combo(inputs, SWT.READ_ONLY);
        if (field instanceof Combo combo) {
            Widgets.offer(combo, input.choices());
        } else {
            ((Text) field)
                    .setMessage(
                            (input.fallback() == null && !input.example().isEmpty() ? "in " : "") + input.example());
        }
        field.setToolTipText(input.label());
        field.setData(Refreshable.PATH, "assay@" + input.id());
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(field);
        field.addListener(SWT.Modify, event -> {
            typed.put(input.id(), field instanceof Combo combo ? combo.getText() : ((Text) field).getText());
            typed.values().removeIf(String::isBlank);
            calculate();
        });
    }

    private void calculate() {
        offer(List.of());
        InstalledAssay chosen = current;
        Map<String, String> given = Map.copyOf(typed);
        Optional<LabTable> table =
                chooser.table().filter(any -> !chosen.assay().roles().isEmpty());
        calculation.start(current.label(), progress -> {
            if (table.isEmpty() && !chosen.assay().roles().isEmpty()) {
                throw new InputException("There is no table yet.", "Choose a file on the left.");
            }
            return chosen.run(Leaven.ENGINE.catalog(), given, table);
        });
    }

    private void offer(List<Proposal> found) {
        Optional<Snapshot> design =
                editor.flatMap(one -> one.validator().analysis().snapshot());
        proposals = found.stream()
                .filter(one -> design.isPresent() && design.get().settings().knows(one.id()))
                .toList();
        getButton(OK).setEnabled(!proposals.isEmpty());
        getButton(OK).setToolTipText(proposals.stream().map(Proposal::id).collect(Collectors.joining(", ")));
    }

    @Override
    protected void okPressed() {
        if (editor.orElseThrow().document().adopt(current.label(), proposals)) {
            super.okPressed();
        }
    }
}
