package org.leaven.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leaven.data.Findings;
import org.leaven.data.plot.Figure;
import org.leaven.data.report.ResultFigures;
import org.leaven.data.report.ResultTables;
import org.leaven.engine.Engine;
import org.leaven.engine.Result;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Schedule;
import org.leaven.model.io.ModelFile;
import org.leaven.study.fit.Experiments;
import org.leaven.ui.Leaven;
import org.leaven.ui.StudyJob;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;
import org.leaven.ui.lab.ImportDialog;

/** The design's experiments, one at a time: what differed in each, and its tables. */
final class ExperimentPage extends FormSheet {
    private final StudyJob studyJob;
    private final Supplier<Path> file;
    private int chosen;

    ExperimentPage(Composite parent, Editing editing, StudyJob studyJob, Supplier<Path> file) {
        super(parent, editing);
        this.studyJob = studyJob;
        this.file = file;
    }

    @Override
    public String title() {
        return "Experiments";
    }

    @Override
    public boolean covers(String path) {
        return path.startsWith("/experiment[");
    }

    @Override
    public boolean reveal(String path) {
        chosen = Integer.parseInt(path.replaceFirst("^/experiment\\[(\\d+).*", "$1"));
        return super.reveal(path);
    }

    @Override
    List<Object> structure(EObject root) {
        List<Experiment> all = root instanceof Design design ? design.getExperiments() : List.of();
        return List.of(
                chosen,
                Set.copyOf(open),
                all.stream()
                        .map(one -> List.of(
                                one,
                                List.copyOf(one.getSchedules()),
                                withPortions(one.getEvents()),
                                List.copyOf(one.getData())))
                        .toList());
    }

    @Override
    void build(Form form, EObject root) {
        design(form, root).ifPresent(design -> {
            List<Experiment> all = List.copyOf(design.getExperiments());
            Widgets.link(Widgets.row(form.grid()), "Add experiment", () -> {
                Experiment experiment = LeavenFactory.eINSTANCE.createExperiment();
                experiment.setName("run" + (all.size() + 1));
                chosen = all.size();
                editing.document().edit("Add Experiment", edits -> edits.add(design, experiment));
            });
            if (all.isEmpty()) {
                form.note(
                        "An experiment is one run in the lab: how it differed from the design, and the files with what was measured. A fit takes them all.");
            } else {
                addExperiment(form, all, Math.min(chosen, all.size() - 1));
            }
        });
    }

    private void addExperiment(Form form, List<Experiment> all, int index) {
        Experiment experiment = all.get(index);
        Composite row = form.section("Experiment");
        form.chooser(
                row,
                () -> all.stream()
                        .map(one -> Objects.toString(one.getName(), ""))
                        .toList(),
                index,
                next -> {
                    chosen = next;
                    rebuild();
                });
        Widgets.button(
                row,
                "Run Experiment",
                () -> run(Objects.toString(experiment.getName(), "").strip()));
        removeLink(row, experiment);
        form.fields(experiment, "name", "description", "steady");
        form.problems(experiment);
        form.table(form.section("Conditions"), experiment, Literals.EXPERIMENT__CONDITIONS, "parameter", "value");
        for (Schedule schedule : experiment.getSchedules()) {
            form.table(
                    part(form, schedule, "target", "shape", "repeat", "formula"),
                    schedule,
                    Literals.SCHEDULE__POINTS,
                    "time",
                    "value");
        }
        experiment.getEvents().forEach(event -> addEvent(form, event));
        experiment
                .getData()
                .forEach(data -> addData(form, data, experiment.getData().indexOf(data) + 1));
        Composite adding = form.section("More");
        Widgets.link(
                adding,
                "Add Data File...",
                () -> ImportDialog.open(
                        editing.document(), editing.validator().analysis(), Optional.of(experiment), file.get()));
        addLink(adding, "Add schedule", experiment, Literals.SCHEDULE);
        addLink(
                adding,
                "Add event",
                experiment,
                Literals.EVENT,
                "name",
                "ownEvent" + (experiment.getEvents().size() + 1));
        form.note("A schedule or an event replaces that of the design with the same target or name.");
    }

    private void addData(Form form, Data data, int number) {
        Composite heading = form.section("Table " + number);
        removeLink(heading, data);
        form.fields(data, "file", "start", "from", "until", "every", "sampleVolume");
        form.table(heading, data, Literals.DATA__MAPPINGS, "column", "use", "unit", "blank", "dilution", "role");
        form.foldedSection(
                "Layout of table " + number,
                open,
                this::rebuild,
                any -> form.fields(
                        data,
                        "sheet",
                        "table",
                        "time",
                        "zone",
                        "where",
                        "decimal",
                        "dates",
                        "delimiter",
                        "encoding",
                        "header"));
    }

    private void run(String name) {
        byte[] bytes = editing.document().bytes();
        String path = file.get().toString();
        studyJob.start("Running " + name, editing.document().text(), progress -> {
            Experiments.Run run = Experiments.run(
                    Leaven.ENGINE, ModelFile.read(path, bytes, Leaven.ENGINE.catalog()), name, design -> design);
            Result result = Leaven.ENGINE.run(run.design(), Engine.DEFAULT_POINTS, progress);
            List<Figure> figures = result.series().stream()
                    .sorted(Comparator.comparing(series -> result.measurements().stream()
                            .noneMatch(
                                    one -> one.series().equals(series.output().id()))))
                    .<Figure>map(series -> new ResultFigures(series.output().label(), result).overTime(List.of(series)))
                    .toList();
            return new Findings(
                    run.design().name() + ", as in " + name,
                    Stream.concat(run.notes().stream(), result.warnings().stream())
                            .toList(),
                    List.of(ResultTables.summary(result.metrics())),
                    figures,
                    Map.of());
        });
    }
}
