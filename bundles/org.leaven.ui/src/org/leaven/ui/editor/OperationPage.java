package org.leaven.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.leaven.model.Controller;
import org.leaven.model.Design;
import org.leaven.model.Event;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Operation;
import org.leaven.model.Schedule;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Runner;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;

/** How the reactor is run: duration, concentrations, schedules with their previews, controllers and events. */
final class OperationPage extends FormSheet {
    private static final String MORE = "Own species and parameters";

    private final Runner runner;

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
        return path.startsWith("/operation") || path.startsWith("/solver");
    }

    @Override
    List<Object> structure(EObject root) {
        if (!(root instanceof Design design) || design.getOperation() == null) {
            return List.of();
        }
        Operation operation = design.getOperation();
        return List.of(
                operation,
                List.copyOf(operation.getSchedules()),
                List.copyOf(operation.getControllers()),
                List.copyOf(operation.getEvents()),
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
        form.fields(operation, "duration", "temperature", "downtime", "product");
        form.problems(operation);
        form.table(
                form.section("Concentrations"),
                operation,
                Literals.OPERATION__CONCENTRATIONS,
                "species",
                "initial",
                "feed",
                "bulk");
        operation.getSchedules().forEach(schedule -> addSchedule(form, schedule));
        for (Controller controller : operation.getControllers()) {
            removeLink(form.section("Controller"), controller);
            form.fields(
                    controller,
                    "name",
                    "measured",
                    "target",
                    "setPoint",
                    "gain",
                    "integralTime",
                    "sensorLag",
                    "lowest",
                    "highest");
        }
        for (Event event : operation.getEvents()) {
            Composite heading = form.section("Event");
            removeLink(heading, event);
            form.fields(event, "name", "when", "at", "every", "stop");
            form.problems(event);
            form.table(heading, event, Literals.EVENT__CHANGES, "target", "to");
        }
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
        if (design.getSolver() == null) {
            addLink(form.section("Solver"), "Change the defaults", design, Literals.SOLVER);
        } else {
            form.settings(design.getSolver());
        }
    }

    private void addSchedule(Form form, Schedule schedule) {
        Composite heading = form.section("Schedule");
        removeLink(heading, schedule);
        form.fields(schedule, "target", "shape", "repeat", "formula");
        form.table(heading, schedule, Literals.SCHEDULE__POINTS, "time", "value");
        form.bind(new SchedulePreview(form.previewPane(), schedule, editing.validator(), runner));
    }
}
