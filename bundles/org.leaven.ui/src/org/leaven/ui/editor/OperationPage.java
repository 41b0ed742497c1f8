package org.leaven.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leaven.model.Controller;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Operation;
import org.leaven.model.Schedule;
import org.leaven.model.names.Parts;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Runner;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;

/** How the reactor is run: duration, concentrations, outputs, statistics, schedules with their previews, controllers and events. */
final class OperationPage extends FormSheet {
    private static final String MORE = "Own species and parameters";

    private final Runner runner;
    private final ChemistrySection chemistry = new ChemistrySection(this);

    OperationPage(Composite parent, Editing editing, Runner runner) {
        super(parent, editing);
        this.runner = runner;
    }

    @Override
    public String title() {
        return "Operation";
    }

    @Override
    public boolean covers(String path) {
        return path.startsWith("/operation") && !StreamPage.has(path) || path.startsWith("/solver");
    }

    @Override
    public boolean reveal(String path) {
        chemistry.reveal(path);
        if (!super.reveal(path)) {
            open.addAll(List.of(MORE, ChemistrySection.TITLE));
        }
        return super.reveal(path);
    }

    @Override
    List<Object> structure(EObject root) {
        if (!(root instanceof Design design) || design.getOperation() == null) {
            return List.of();
        }
        Operation operation = design.getOperation();
        return List.of(
                operation,
                Parts.isInPlant(design),
                List.copyOf(operation.getSchedules()),
                operation.getControllers().stream()
                        .map(one -> List.of(one, List.copyOf(one.eContents())))
                        .toList(),
                withPortions(operation.getEvents()),
                Set.copyOf(open),
                chemistry.structure(operation.getSpecies()),
                Optional.ofNullable(design.getSolver()));
    }

    @Override
    void build(Form form, EObject root) {
        design(form, root).ifPresent(design -> {
            if (design.getOperation() == null) {
                addLink(Widgets.row(form.grid()), "Add the operation", design, Literals.OPERATION, "duration", "24 h");
            } else {
                addOperation(form, design, design.getOperation());
            }
        });
    }

    private void addOperation(Form form, Design design, Operation operation) {
        form.fields(operation, "duration", "start", "temperature", "downtime", "product");
        form.problems(operation);
        boolean fed = !Parts.isInNetwork(design)
                || operation.getConcentrations().stream().anyMatch(one -> one.getFeed() != null);
        form.table(
                form.section("Concentrations"),
                operation,
                Literals.OPERATION__CONCENTRATIONS,
                Stream.of("species", "initial", "feed", "bulk", "initialFormula")
                        .filter(column -> fed || !column.equals("feed"))
                        .toArray(String[]::new));
        if (Parts.isInPlant(design)) {
            form.note(
                    "These hold in every unit that has none of its own. What enters the plant is given in its influents.");
        }
        form.table(
                form.section("Outputs"),
                operation,
                Literals.OPERATION__OUTPUTS,
                "name",
                "formula",
                "unit",
                "integral",
                "label");
        addStatistics(form, operation);
        operation.getSchedules().forEach(schedule -> addSchedule(form, schedule));
        operation.getControllers().forEach(controller -> addController(form, controller));
        operation.getEvents().forEach(event -> addEvent(form, event));
        Composite adding = form.section("Changes during the run");
        addLink(adding, "Add schedule", operation, Literals.SCHEDULE);
        addLink(
                adding,
                "Add controller",
                operation,
                Literals.CONTROLLER,
                "name",
                "controller" + (operation.getControllers().size() + 1));
        addLink(
                adding,
                "Add event",
                operation,
                Literals.EVENT,
                "name",
                "event" + (operation.getEvents().size() + 1));
        form.foldedSection(MORE, open, this::rebuild, heading -> {
            form.table(
                    heading,
                    operation,
                    Literals.OPERATION__SPECIES,
                    "name",
                    "unit",
                    "molarMass",
                    "waterDiffusivity",
                    "signed");
            form.table(heading, operation, Literals.OPERATION__PARAMETERS, "name", "value", "label", "min", "max");
        });
        if (open.contains(MORE)) {
            chemistry.add(form, operation, Literals.OPERATION__SPECIES, operation.getSpecies());
        }
        if (design.getSolver() == null) {
            addLink(form.section("Solver"), "Change the defaults", design, Literals.SOLVER);
        } else {
            form.settings(design.getSolver());
        }
    }

    private static void addStatistics(Form form, Operation operation) {
        form.table(
                form.section("Statistics"),
                operation,
                Literals.OPERATION__STATISTICS,
                "name",
                "formula",
                "kind",
                "from",
                "until",
                "weight",
                "percent",
                "limit",
                "unit",
                "label");
    }

    private void addController(Form form, Controller controller) {
        Composite heading = part(
                form,
                controller,
                "name",
                "measured",
                "target",
                "setPoint",
                "deadBand",
                "gain",
                "integralTime",
                "sensorLag",
                "lowest",
                "highest",
                "trackingTime",
                "actuatorLag");
        addLink(heading, "Add cascade stage", controller, Literals.STAGE);
        if (controller.getOpposing() == null) {
            addLink(heading, "Add opposing output", controller, Literals.OPPOSING);
        }
        controller.eContents().forEach(output -> addSubpart(form, output, ""));
    }

    private void addSchedule(Form form, Schedule schedule) {
        Composite heading = form.section("Schedule");
        removeLink(heading, schedule);
        form.fields(schedule, "target", "shape", "repeat", "formula");
        form.table(heading, schedule, Literals.SCHEDULE__POINTS, "time", "value");
        form.bind(new SchedulePreview(form.previewPane(), schedule, editing.validator(), runner));
    }
}
