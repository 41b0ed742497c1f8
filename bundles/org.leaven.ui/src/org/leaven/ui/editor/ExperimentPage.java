package org.leaven.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Measurement;
import org.leaven.model.Schedule;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.StudyResults;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;
import org.leaven.ui.lab.ImportDialog;

/** The design's experiments, one at a time: what differed in each, and its tables. Then its own measurements. */
final class ExperimentPage extends FormSheet {
    private final StudyResults results;
    private int chosen;
    private int measurement;

    ExperimentPage(Composite parent, Editing editing, StudyResults results) {
        super(parent, editing);
        this.results = results;
    }

    @Override
    public String title() {
        return "Experiments";
    }

    @Override
    public boolean covers(String path) {
        return path.startsWith("/experiment[") || path.startsWith("/measurement[");
    }

    @Override
    public boolean reveal(String path) {
        int index = Integer.parseInt(path.replaceFirst("^/\\w+\\[(\\d+).*", "$1"));
        if (path.startsWith("/experiment[")) {
            chosen = index;
        } else {
            measurement = index;
        }
        return super.reveal(path);
    }

    @Override
    List<Object> structure(EObject root) {
        List<Experiment> all = root instanceof Design design ? design.getExperiments() : List.of();
        return List.of(
                chosen,
                measurement,
                root instanceof Design design ? List.copyOf(design.getMeasurements()) : List.of(),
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
            Composite adding = Widgets.row(form.grid());
            Widgets.link(adding, "Import Data...", () -> {
                int before = all.size();
                ImportDialog.open(
                        editing.document(), editing.validator().analysis(), Optional.of(design), results.file());
                chosen = design.getExperiments().size() > before ? before : chosen;
                rebuild();
            });
            Widgets.link(adding, "Add experiment", () -> {
                Experiment experiment = LeavenFactory.eINSTANCE.createExperiment();
                experiment.setName(IntStream.iterate(all.size() + 1, i -> i + 1)
                        .mapToObj(i -> "run" + i)
                        .filter(name -> all.stream().noneMatch(other -> name.equals(other.getName())))
                        .findFirst()
                        .orElseThrow());
                chosen = all.size();
                editing.document().edit("Add Experiment", edits -> edits.add(design, experiment));
            });
            if (all.isEmpty()) {
                form.note(
                        "An experiment is one run in the lab: how it differed from the design, and the files with what was measured. A fit takes them all.");
            } else {
                addExperiment(form, all, Math.min(chosen, all.size() - 1));
            }
            addMeasurements(form, design);
        });
    }

    private void addExperiment(Form form, List<Experiment> all, int index) {
        Experiment experiment = all.get(index);
        form.bind(() -> {
            results.select(experiment);
            return false;
        });
        Composite row = form.section("Experiment " + (index + 1) + " of " + all.size());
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
        Widgets.button(row, "Run Experiment", () -> results.run(experiment));
        removeLink(row, experiment);
        form.fields(experiment, "name", "description", "steady");
        form.problems(experiment);
        form.table(
                form.section("Values for this experiment only"),
                experiment,
                Literals.EXPERIMENT__CONDITIONS,
                "parameter",
                "value");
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
                .forEach(data ->
                        DataSection.add(this, form, data, experiment.getData().indexOf(data) + 1));
        Composite adding = form.section("More");
        Widgets.link(
                adding,
                "Add Data File...",
                () -> ImportDialog.open(
                        editing.document(), editing.validator().analysis(), Optional.of(experiment), results.file()));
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

    private void addMeasurements(Form form, Design design) {
        List<Measurement> all = List.copyOf(design.getMeasurements());
        Composite heading = form.section("Measurements in the design");
        Widgets.link(heading, "Add measured series", () -> {
            Measurement added = LeavenFactory.eINSTANCE.createMeasurement();
            editing.validator()
                    .lastOutline()
                    .flatMap(outline -> outline.series().stream().findFirst())
                    .ifPresent(first -> added.setSeries(first.id()));
            measurement = all.size();
            editing.document().edit("Add Measured Series", edits -> edits.add(design, added));
        });
        if (all.isEmpty()) {
            form.note(
                    "Values that are typed or copied into the design itself are plotted beside its run. It has none.");
            return;
        }
        if (all.size() > 1) {
            Widgets.link(
                    heading,
                    "Remove all",
                    () -> editing.document().edit("Remove Measurements", edits -> all.forEach(edits::remove)));
        }
        int index = Math.min(measurement, all.size() - 1);
        Composite row = Widgets.row(form.grid());
        form.chooser(
                row,
                () -> all.stream()
                        .map(one -> Objects.toString(one.getSeries(), "") + ", "
                                + one.getPoints().size() + (one.getPoints().size() == 1 ? " point" : " points"))
                        .toList(),
                index,
                next -> {
                    measurement = next;
                    rebuild();
                });
        Widgets.link(
                row,
                "Remove series",
                () -> editing.document().edit("Remove Measured Series", edits -> edits.remove(all.get(index))));
        form.fields(all.get(index), "series", "source");
        form.problems(all.get(index));
        form.table(row, all.get(index), Literals.MEASUREMENT__POINTS, "time", "value");
    }
}
