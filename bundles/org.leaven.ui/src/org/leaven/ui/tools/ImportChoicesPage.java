package org.leaven.ui.tools;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.engine.organism.OrganismChoices.Question;
import org.leaven.formula.Spelling;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Refreshable;

/** Asks for units and for the choices of an organism, and shows the notes of the import that they give. */
@NonNullByDefault({})
final class ImportChoicesPage extends WizardPage {
    private static final int TYPING_PAUSE = 500;

    private final Supplier<Path> source;
    private final BooleanSupplier organism;
    private final Map<String, Text> missing = new LinkedHashMap<>();
    private final Runnable update = this::update;
    private Optional<Path> shown = Optional.empty();
    private Composite sheet;
    private Composite unitFields;
    private Text otherUnits;
    private OrganismQuestions questions;
    private Text notes;
    private Calculation<ImportAttempt> calculation;
    private Optional<ImportAttempt> latest = Optional.empty();

    ImportChoicesPage(Supplier<Path> source, BooleanSupplier organism) {
        super("choices", "", Leaven.icon("leaven"));
        this.source = source;
        this.organism = organism;
    }

    @Override
    public void createControl(Composite parent) {
        sheet = Widgets.sheet(parent);
        questions = new OrganismQuestions(sheet, update);
        unitFields = Widgets.row(sheet);
        Composite row = Widgets.grid(sheet, 2, false);
        Widgets.label(row, "Other units");
        otherUnits = unitField(row, "In place of the file's, as in: time=h, glucose=g/L", "import@units");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(otherUnits);
        Widgets.heading(sheet, "Notes");
        notes = ExchangeDialogs.notesField(sheet);
        calculation = new Calculation<>(sheet, this::show, this::refuse);
        setPageComplete(false);
        setControl(sheet);
    }

    private Text unitField(Composite parent, String hint, String path) {
        Text field = Widgets.plain(new Text(parent, SWT.BORDER));
        field.setMessage(hint);
        field.setData(Refreshable.PATH, path);
        field.addModifyListener(event -> {
            calculation.abandon();
            setPageComplete(false);
            field.getDisplay().timerExec(TYPING_PAUSE, update);
        });
        return field;
    }

    /** The file may have changed, so it is read again. The choices stay unless it is another. */
    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        calculation.abandon();
        if (visible) {
            setTitle(organism.getAsBoolean() ? "The model as an organism" : "The model as a design");
            latest = Optional.empty();
            Optional<Path> file = Optional.of(source.get().toAbsolutePath().normalize());
            if (!file.equals(shown)) {
                shown = file;
                questions.reset();
                offerUnits(Map.of());
                otherUnits.setText("");
            }
            questions.setVisible(organism.getAsBoolean());
            notes.setText("");
            sheet.layout(true, true);
            update();
        }
    }

    /** What the choices give, once the page is complete. */
    Optional<ModelExchange.Import> result() {
        return latest.flatMap(ImportAttempt::result);
    }

    private void update() {
        if (sheet.isDisposed() || !isCurrentPage()) {
            return;
        }
        // This does the work of an update that still waits for a pause in the typing.
        sheet.getDisplay().timerExec(-1, update);
        setPageComplete(false);
        setErrorMessage(null);
        setDescription("Reading " + Widgets.literal(String.valueOf(source.get().getFileName())) + "...");
        Map<String, String> units = new LinkedHashMap<>();
        missing.forEach((of, field) -> units.put(of, field.getText().strip()));
        units.values().removeIf(String::isEmpty);
        for (String entry : otherUnits.getText().split("[,;]")) {
            String[] sides = entry.split("=", 2);
            if (sides.length == 2) {
                units.put(sides[0].strip(), sides[1].strip());
            } else if (!entry.isBlank()) {
                calculation.abandon();
                refuse(Spelling.quote(entry.strip()) + " has no '='. Write a unit as in time=h.");
                return;
            }
        }
        Path file = source.get();
        Map<Question, List<String>> answers = questions.answers();
        Optional<ImportAttempt> earlier = latest;
        boolean asOrganism = organism.getAsBoolean();
        calculation.start(
                "Import Model",
                progress -> asOrganism
                        ? ImportAttempt.ofOrganism(file, units, answers, earlier)
                        : ImportAttempt.ofDesign(file, units));
    }

    private void show(ImportAttempt attempt) {
        latest = Optional.of(attempt);
        if (!attempt.missingUnits().keySet().equals(missing.keySet())) {
            boolean typed =
                    missing.values().stream().anyMatch(field -> !field.getText().isBlank());
            offerUnits(attempt.missingUnits());
            if (typed) {
                // The file has changed, and the attempt has used units whose fields are gone.
                update();
                return;
            }
        }
        missing.forEach((of, field) -> field.setMessage(
                organism.getAsBoolean() ? attempt.missingUnits().get(of) : "not stated"));
        attempt.model().ifPresent(model -> attempt.choices().ifPresent(choices -> questions.show(model, choices)));
        sheet.layout(true, true);
        attempt.result()
                .ifPresentOrElse(
                        made -> {
                            notes.setText(
                                    made.notes().isEmpty()
                                            ? "Nothing is left out or guessed."
                                            : ExchangeDialogs.inLines(made.notes()));
                            setDescription(
                                    organism.getAsBoolean()
                                            ? "Check the proposals, and read the notes."
                                            : "Read the notes, and finish.");
                            setPageComplete(true);
                        },
                        () -> refuse(attempt.refusal()));
    }

    /** The heading has room for two lines only. */
    private void refuse(String why) {
        setErrorMessage(Widgets.shortened(why.lines().findFirst().orElse(""), 170));
        notes.setText(why);
    }

    private void offerUnits(Map<String, String> proposals) {
        Stream.of(unitFields.getChildren()).forEach(Control::dispose);
        missing.clear();
        proposals.keySet().forEach(of -> {
            Widgets.label(unitFields, "Unit of " + of);
            Text field = unitField(unitFields, "", "import@" + of);
            field.setLayoutData(new RowData(80, SWT.DEFAULT));
            missing.put(of, field);
        });
        Widgets.show(unitFields, !proposals.isEmpty());
    }
}
