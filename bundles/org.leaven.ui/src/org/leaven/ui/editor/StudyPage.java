package org.leaven.ui.editor;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.leaven.data.Proposal;
import org.leaven.engine.Contribution;
import org.leaven.formula.InputException;
import org.leaven.model.ContributedStudy;
import org.leaven.model.Design;
import org.leaven.model.Fit;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Measurement;
import org.leaven.model.Optimization;
import org.leaven.model.SteadyState;
import org.leaven.model.Study;
import org.leaven.model.Uncertainty;
import org.leaven.model.Variation;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.study.StudyContext;
import org.leaven.study.execution.Studies;
import org.leaven.study.execution.StudyKinds;
import org.leaven.study.fit.Experiments;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.ParameterDialog;
import org.leaven.ui.edit.StudyResults;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;
import org.leaven.ui.lab.ImportDialog;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The design's studies, one at a time, in a form that is generated from the study's class. */
final class StudyPage extends FormSheet {
    private final StudyResults results;
    private int chosen;

    StudyPage(Composite parent, Editing editing, StudyResults results) {
        super(parent, editing);
        this.results = results;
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
                Set.copyOf(open),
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
        study.setName(IntStream.iterate(design.getStudies().size() + 1, i -> i + 1)
                .mapToObj(i -> kind.label() + " " + i)
                .filter(name -> design.getStudies().stream().noneMatch(other -> name.equals(other.getName())))
                .findFirst()
                .orElseThrow());
        chosen = design.getStudies().size();
        editing.document().edit("Add Study", edits -> edits.add(design, study));
    }

    private void addStudy(Form form, List<Study> all, int index) {
        Study study = all.get(index);
        form.bind(() -> {
            results.select(study);
            return false;
        });
        Composite row = form.section("Study");
        form.chooser(row, () -> all.stream().map(StudyContext::titleOf).toList(), index, next -> {
            chosen = next;
            rebuild();
        });
        Widgets.button(row, "Run Study", () -> results.run(study));
        if (study instanceof Fit) {
            applyLink(row, "Apply Fit", study);
        } else if (study instanceof Optimization optimization) {
            Link apply = applyLink(row, "Apply Steps", study);
            form.bind(() -> {
                apply.setVisible(!optimization.getSteps().isEmpty());
                return false;
            });
        }
        Widgets.link(row, "Report...", () -> report(study, index));
        removeLink(row, study);
        form.note(Declaration.detail(study.eClass(), "help"));
        form.problems(study);
        form.fields(study, "name");
        study.eClass().getEAllContainments().stream()
                .filter(containment -> containment != LeavenPackage.Literals.STUDY__CONDITIONS
                        && containment != LeavenPackage.Literals.FIT__DATA)
                .forEach(containment -> addTable(form, study, containment));
        if (study instanceof Fit fit) {
            addMeasurements(form, fit);
        }
        addSettings(form, study);
        addTable(form, study, LeavenPackage.Literals.STUDY__CONDITIONS);
    }

    private Link applyLink(Composite row, String label, Study study) {
        return Widgets.link(
                row,
                label,
                () -> Leaven.attempt(label, () -> {
                    List<Proposal> proposals = results.current(study).proposals();
                    if (proposals.isEmpty()) {
                        throw new InputException(
                                "The result has no value that the design could take.", "Its notes say why.");
                    }
                    editing.document().adopt(label, proposals);
                }));
    }

    private static void addSettings(Form form, Study study) {
        String[] settings = study.eClass().getEAllAttributes().stream()
                .filter(attribute -> attribute.getEContainingClass() != LeavenPackage.Literals.CONTRIBUTED_STUDY)
                .filter(attribute -> attribute != LeavenPackage.Literals.FIT__EXPERIMENTS)
                .filter(attribute -> !(study instanceof ContributedStudy && Declaration.isSetting(attribute)))
                .map(EAttribute::getName)
                .filter(name -> !name.equals("name") && !(study instanceof SteadyState && name.equals("steady")))
                .toArray(String[]::new);
        if (settings.length > 0) {
            form.section("Settings");
            form.fields(study, settings);
        }
        if (study instanceof ContributedStudy) {
            form.settings(study);
        }
    }

    private static String heading(Study study, EReference containment) {
        String name = containment.getName();
        return switch (name) {
            case "variations" ->
                study instanceof Fit
                        ? "Parameters to fit"
                        : study instanceof Optimization
                                ? "Parameters to optimize"
                                : study instanceof Uncertainty ? "Uncertain parameters" : "Parameters to vary";
            case "steps" -> "Profiles to optimize";
            case "requirements" -> "Limits to meet";
            case "conditions" -> "Values for this study only";
            default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
        };
    }

    private void addTable(Form form, Study study, EReference containment) {
        Composite heading = form.section(heading(study, containment));
        if (containment.getEReferenceType() == LeavenPackage.Literals.VARIATION) {
            Widgets.link(heading, "Choose Parameters...", () -> chooseParameters(study, containment));
        }
        form.table(
                heading,
                study,
                containment,
                containment.getEReferenceType().getEAllAttributes().stream()
                        .map(EAttribute::getName)
                        .toArray(String[]::new));
    }

    private void chooseParameters(Study study, EReference containment) {
        List<Variation> rows = Elements.children(study, containment).stream()
                .map(Variation.class::cast)
                .toList();
        Function<Variation, String> id =
                row -> Objects.toString(row.getParameter(), "").strip();
        List<String> before = rows.stream().map(id).toList();
        ParameterDialog.choose(heading(study, containment), editing.validator().analysis(), any -> true, before)
                .filter(after -> !after.equals(before))
                .ifPresent(after -> editing.document().edit("Choose Parameters", edits -> {
                    rows.stream()
                            .filter(row -> id.apply(row).isEmpty() || !after.contains(id.apply(row)))
                            .forEach(edits::remove);
                    after.stream().filter(one -> !before.contains(one)).forEach(one -> {
                        Variation row = LeavenFactory.eINSTANCE.createVariation();
                        row.setParameter(one);
                        edits.append(study, containment, row);
                    });
                }));
    }

    private void addMeasurements(Form form, Fit fit) {
        Widgets.link(
                form.section("Measurements to fit to"),
                "Add Data File...",
                () -> ImportDialog.open(
                        editing.document(), editing.validator().analysis(), Optional.of(fit), results.file()));
        Label taken = Widgets.note(form.grid(), "", Theme.muted());
        form.bind(() -> Widgets.say(taken, measurementsOf(fit)));
        form.fields(fit, "experiments");
        fit.getData()
                .forEach(data -> DataSection.add(this, form, data, fit.getData().indexOf(data) + 1));
    }

    private static String measurementsOf(Fit fit) {
        if (!(fit.eContainer() instanceof Design design)) {
            return "";
        }
        String taken = Stream.concat(
                        fit.getData().stream()
                                .map(data -> "the table " + new File(Objects.toString(data.getFile(), "")).getName()),
                        design.getExperiments().stream()
                                .filter(one -> Experiments.takes(fit, one))
                                .map(one -> "the experiment " + one.getName()))
                .collect(Collectors.joining(", "));
        if (!taken.isEmpty()) {
            return "It takes " + taken + ".";
        }
        return design.getMeasurements().isEmpty()
                ? "There are none yet. Add a data file here, or import one on the Experiments page."
                : "It takes the measurements in the design, of "
                        + design.getMeasurements().stream()
                                .map(Measurement::getSeries)
                                .distinct()
                                .collect(Collectors.joining(", "))
                        + ".";
    }

    private void report(Study study, int index) {
        Leaven.attempt("Report", () -> {
            ModelFile file =
                    ModelFile.read(results.file().toString(), editing.document().bytes(), Leaven.ENGINE.catalog());
            WorkspaceFiles.saveReport(Studies.report(
                    Leaven.ENGINE, file, Studies.saved(file).get(index), design -> design, results.current(study)));
        });
    }
}
