package org.leaven.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.leaven.data.Findings;
import org.leaven.engine.Contribution;
import org.leaven.formula.InputException;
import org.leaven.model.ContributedStudy;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Fit;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Optimization;
import org.leaven.model.SteadyState;
import org.leaven.model.Study;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.study.StudyContext;
import org.leaven.study.execution.ExecutionOptions;
import org.leaven.study.execution.Studies;
import org.leaven.study.execution.StudyKinds;
import org.leaven.ui.Leaven;
import org.leaven.ui.StudyJob;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;
import org.leaven.ui.lab.ImportDialog;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The design's studies, one at a time, in a form that is generated from the study's class. */
final class StudyPage extends FormSheet {
    private final StudyJob studyJob;
    private final Supplier<String> fileName;
    private int chosen;

    StudyPage(Composite parent, Editing editing, StudyJob studyJob, Supplier<String> fileName) {
        super(parent, editing);
        this.studyJob = studyJob;
        this.fileName = fileName;
    }

    @Override
    public String title() {
        return "Studies";
    }

    private static List<Study> studies(EObject root) {
        return root instanceof Design design ? List.copyOf(design.getStudies()) : List.of();
    }

    private int indexOf(String path) {
        return editing.document().root().map(StudyPage::studies).orElse(List.of()).stream()
                .map(Elements::path)
                .toList()
                .indexOf(path.replaceFirst("(?<=]).*", ""));
    }

    @Override
    public boolean covers(String path) {
        return indexOf(path) >= 0;
    }

    @Override
    public boolean reveal(String path) {
        chosen = Math.max(0, indexOf(path));
        return super.reveal(path);
    }

    @Override
    List<Object> structure(EObject root) {
        return List.of(
                studies(root),
                chosen,
                studies(root).stream()
                        .flatMap(study -> study instanceof Fit fit ? fit.getData().stream() : Stream.empty())
                        .toList());
    }

    @Override
    void build(Form form, EObject root) {
        design(form, root).ifPresent(design -> {
            List<Study> all = studies(design);
            Composite adding = Widgets.row(form.grid());
            Widgets.label(adding, "New:");
            for (Contribution kind : StudyKinds.all(Leaven.ENGINE.catalog())) {
                Widgets.link(adding, kind.label(), () -> Leaven.attempt("Add Study", () -> add(design, kind)));
            }
            if (all.isEmpty()) {
                form.note(
                        "A study asks a question that takes many runs: what happens across a range, what is best, or how sure the answer is. Add one above.");
            } else {
                addStudy(form, all, Math.min(chosen, all.size() - 1));
            }
        });
    }

    private void add(Design design, Contribution kind) {
        Study study = StudyKinds.create(kind);
        study.setName(kind.label() + " " + (design.getStudies().size() + 1));
        chosen = design.getStudies().size();
        editing.document().edit("Add Study", edits -> edits.add(design, study));
    }

    private void addStudy(Form form, List<Study> all, int index) {
        Study study = all.get(index);
        Composite row = form.section("Study");
        form.chooser(row, () -> all.stream().map(StudyContext::titleOf).toList(), index, next -> {
            chosen = next;
            rebuild();
        });
        Widgets.button(row, "Run Study", () -> run(StudyContext.titleOf(study), index));
        if (study instanceof Fit fit) {
            Widgets.link(
                    row,
                    "Add Data File...",
                    () -> ImportDialog.open(
                            editing.document(),
                            editing.validator().analysis(),
                            Optional.of(fit),
                            Path.of(fileName.get())));
            applyLink(row, "Apply Fit", study);
        } else if (study instanceof Optimization optimization) {
            Link apply = applyLink(row, "Apply Steps", study);
            form.bind(() -> {
                apply.setVisible(!optimization.getSteps().isEmpty());
                return false;
            });
        }
        Widgets.link(row, "Report...", () -> report(index));
        removeLink(row, study);
        form.note(Declaration.detail(study.eClass(), "help"));
        form.problems(study);
        addSettings(form, study);
    }

    private Link applyLink(Composite row, String label, Study study) {
        return Widgets.link(
                row,
                label,
                () -> Leaven.attempt(
                        label,
                        () -> editing.document().adopt(label, current(study).proposals())));
    }

    private static void addSettings(Form form, Study study) {
        form.fields(
                study,
                study.eClass().getEAllAttributes().stream()
                        .filter(attribute ->
                                attribute.getEContainingClass() != LeavenPackage.Literals.CONTRIBUTED_STUDY)
                        .filter(attribute -> !(study instanceof ContributedStudy && Declaration.isSetting(attribute)))
                        .map(EAttribute::getName)
                        .filter(name -> !(study instanceof SteadyState && name.equals("steady")))
                        .toArray(String[]::new));
        if (study instanceof ContributedStudy) {
            form.settings(study);
        }
        study.eClass().getEAllContainments().stream()
                .sorted(Comparator.comparing(containment -> containment == LeavenPackage.Literals.STUDY__CONDITIONS))
                .forEach(containment -> form.table(
                        form.section(Character.toUpperCase(containment.getName().charAt(0))
                                + containment.getName().substring(1)),
                        study,
                        containment,
                        containment.getEReferenceType().getEAllAttributes().stream()
                                .map(EAttribute::getName)
                                .filter(name -> containment != LeavenPackage.Literals.FIT__DATA
                                        || name.matches("file|sheet|start|where|from|until|every|sampleVolume"))
                                .toArray(String[]::new)));
        if (study instanceof Fit fit) {
            for (Data data : fit.getData()) {
                String experiment = " of experiment " + (fit.getData().indexOf(data) + 1);
                form.table(
                        form.section("Columns" + experiment),
                        data,
                        LeavenPackage.Literals.DATA__MAPPINGS,
                        "column",
                        "use",
                        "unit",
                        "blank",
                        "dilution",
                        "role");
                form.table(
                        form.section("Conditions" + experiment),
                        data,
                        LeavenPackage.Literals.DATA__CONDITIONS,
                        "parameter",
                        "value");
            }
        }
    }

    private Findings current(Study study) {
        return studyJob.current(editing.document().text(), title -> title.endsWith(": " + StudyContext.titleOf(study)))
                .orElseThrow(() -> new InputException(
                        "This study has no results for the design and its data as they are now.", "Run it first."));
    }

    private void run(String title, int index) {
        byte[] bytes = editing.document().bytes();
        String name = fileName.get();
        studyJob.start("Running " + title, editing.document().text(), progress -> {
            ModelFile file = ModelFile.read(name, bytes, Leaven.ENGINE.catalog());
            return Studies.run(
                    Leaven.ENGINE,
                    file,
                    Studies.saved(file).get(index),
                    design -> design,
                    ExecutionOptions.here(progress));
        });
    }

    private void report(int index) {
        Leaven.attempt("Report", () -> {
            ModelFile file = ModelFile.read(fileName.get(), editing.document().bytes(), Leaven.ENGINE.catalog());
            Study study = Studies.saved(file).get(index);
            WorkspaceFiles.saveReport(Studies.report(Leaven.ENGINE, file, study, design -> design, current(study)));
        });
    }
}
