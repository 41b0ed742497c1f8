package org.leaven.sbml.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leaven.formula.InputException;
import org.leaven.model.Change;
import org.leaven.model.Event;
import org.leaven.model.LeavenFactory;
import org.sbml.jsbml.Constraint;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.Species;

/** Makes the design's events of those of a model, and of its constraints. */
final class Events {
    /** The events that have no trigger. */
    final List<String> withoutTrigger = new ArrayList<>();

    final List<String> constraints = new ArrayList<>();

    private final ModelSurvey survey;
    private final Identifiers names;
    private final DesignParts design;
    private final Formulas formulas;
    private final Processes scope;

    Events(ModelSurvey survey, Identifiers names, DesignParts design, Formulas formulas, Processes scope) {
        this.survey = survey;
        this.names = names;
        this.design = design;
        this.formulas = formulas;
        this.scope = scope;
    }

    void addAll() {
        for (org.sbml.jsbml.Event event : survey.model.getListOfEvents()) {
            String name = names.fresh(
                    event.isSetId()
                            ? event.getId()
                            : "event" + (design.operation.getEvents().size() + 1));
            if (event.isSetTrigger() && event.getTrigger().isSetMath()) {
                formulas.about(event, "the event '" + name + "'", () -> add(name, event));
            } else {
                withoutTrigger.add(name);
            }
        }
        for (Constraint constraint : survey.model.getListOfConstraints()) {
            if (constraint.isSetMath()) {
                String name = names.fresh("constraint" + (constraints.size() + 1));
                constraints.add(name);
                formulas.about(
                                constraint,
                                "a constraint",
                                () -> add(name, formulas.algebra.not(formulas.of(constraint, scope))))
                        .setStop("true");
            }
        }
    }

    private Event add(String name, Term condition) {
        Event event = LeavenFactory.eINSTANCE.createEvent();
        event.setName(name);
        event.setWhen(formulas.algebra.plain(condition).text());
        design.operation.getEvents().add(event);
        return event;
    }

    @SuppressWarnings("deprecation")
    private Event add(String name, org.sbml.jsbml.Event source) {
        if (source.isSetTimeUnits() && !source.getTimeUnits().equals("time")) {
            throw new InputException(
                    "It has timeUnits of its own, which are not supported.",
                    "Give its delay in the model's unit of time.");
        }
        Event event = add(name, formulas.of(source.getTrigger(), scope));
        boolean third = survey.model.getLevel() >= 3;
        boolean delayed = source.isSetDelay() && source.getDelay().isSetMath();
        // An event that neither waits nor can meet another acts at its trigger.
        boolean waits = delayed || survey.model.getEventCount() > 1;
        event.setAtStart(third && !source.getTrigger().getInitialValue() ? null : "false");
        event.setDelay(
                delayed ? formulas.asTime(formulas.of(source.getDelay(), scope)).text() : null);
        event.setPersistent(waits && third && !source.getTrigger().getPersistent() ? "false" : null);
        event.setValuesFrom(
                waits && (!source.isSetUseValuesFromTriggerTime() || source.getUseValuesFromTriggerTime())
                        ? "trigger"
                        : null);
        if (source.isSetPriority() && source.getPriority().isSetMath()) {
            event.setPriority(formulas.algebra
                    .relabelled(formulas.of(source.getPriority(), scope), UnitProduct.NONE)
                    .text());
        }
        event.setStop(NotesText.annotation(source, "stop").isPresent() ? "true" : null);
        Map<String, Term> values = new LinkedHashMap<>();
        for (EventAssignment assignment : source.getListOfEventAssignments()) {
            String id = assignment.getVariable();
            if (assignment.isSetMath()
                    && values.put(id, formulas.like(scope.variables.get(id).value(), formulas.of(assignment, scope)))
                            != null) {
                throw new InputException("It sets '" + id + "' twice.", "Keep one assignment.");
            }
        }
        values.forEach((id, value) -> change(event, id, value));
        return event;
    }

    private void change(Event event, String id, Term value) {
        Variable variable = scope.variables.get(id);
        if (variable.size() != Term.ONE
                && event.getValuesFrom() != null
                && survey.parts.get(id) instanceof Species species
                && survey.varies(species.getCompartment())) {
            throw new InputException(
                    "It sets the concentration of '" + id
                            + "' with the values at its trigger. That is not supported where the design keeps the species as an amount, in a compartment that varies.",
                    "Set its amount, or use the values at the time of the assignment.");
        }
        Change change = LeavenFactory.eINSTANCE.createChange();
        change.setTarget(variable.target());
        change.setTo(formulas.algebra.times(value, variable.size()).text());
        event.getChanges().add(change);
    }
}
