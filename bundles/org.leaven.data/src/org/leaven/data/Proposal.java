package org.leaven.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Condition;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Operation;
import org.leaven.model.Point;
import org.leaven.model.Schedule;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;
import org.leaven.model.snapshot.Snapshot;

/**
 * A value that a fit or an assay offers to a design.
 *
 * @param id of the setting that it is for
 * @param note how it was found
 * @param steps the schedule that it is to follow; empty if it has the one value
 * @param experiment the name of the one in which it holds; empty if it holds for the design
 */
public record Proposal(String id, Quantity value, String note, List<Step> steps, String experiment) {
    /** A value that holds from a time on. */
    public record Step(Quantity from, Quantity value) {}

    public Proposal(String id, Quantity value, String note) {
        this(id, value, note, List.of(), "");
    }

    /** Sets those of the proposals that the design has a setting for, marks them as fitted, and returns their ids. */
    public static List<String> apply(List<Proposal> proposals, EObject design, Snapshot snapshot, Edits edits) {
        List<String> applied = new ArrayList<>();
        AbsentValues absent = new AbsentValues(snapshot, edits);
        proposals.stream()
                .filter(one -> !one.experiment.isEmpty() && one.condition((Design) design, edits))
                .forEach(one -> applied.add(one.id + "@" + one.experiment));
        for (Proposal proposal : proposals.stream()
                .filter(one -> one.experiment.isEmpty() && snapshot.settings().knows(one.id))
                .toList()) {
            Setting setting = snapshot.settings().get(proposal.id);
            applied.add(proposal.id);
            if (!proposal.steps.isEmpty()) {
                proposal.schedule(((Design) design).getOperation(), snapshot.settings(), edits);
                continue;
            }
            String text = proposal.value.format(6);
            setting.declaration().read(text);
            String[] path = setting.place().path().split("@");
            EObject holder = Elements.find(design, path[0]).orElseThrow();
            if (path.length == 1) {
                absent.give(setting, holder, text);
            } else {
                edits.set(holder, path[1], text);
            }
            // Streams, influents and a unit's overrides have no place for an origin.
            if (Elements.part(holder).isPresent()) {
                String id = setting.owner().equals(PlantSpec.OWNER)
                        ? snapshot.plant().localKey(setting.key()).split("\\.", 2)[1]
                        : setting.id();
                edits.markOrigin(holder, id, "fitted", proposal.note);
            }
        }
        return applied;
    }

    /** Makes it a condition of its experiment, and returns whether the design has that. */
    private boolean condition(Design design, Edits edits) {
        for (Experiment one : design.getExperiments()) {
            if (experiment.equals(Objects.toString(one.getName(), "").strip())) {
                Optional<Condition> old = one.getConditions().stream()
                        .filter(condition -> id.equals(
                                Objects.toString(condition.getParameter(), "").strip()))
                        .findFirst();
                Condition condition = old.orElseGet(LeavenFactory.eINSTANCE::createCondition);
                if (old.isEmpty()) {
                    condition.setParameter(id);
                    edits.add(one, condition);
                }
                edits.set(condition, "value", value.format(6));
                return true;
            }
        }
        return false;
    }

    /** Replaces whatever schedule the setting has. */
    private void schedule(Operation operation, Settings settings, Edits edits) {
        Setting setting = settings.get(id);
        List.copyOf(operation.getSchedules()).stream()
                .filter(old -> settings.get(old.getTarget().strip()).key().equals(setting.key()))
                .forEach(edits::remove);
        Schedule schedule = LeavenFactory.eINSTANCE.createSchedule();
        schedule.setTarget(settings.shortestId(setting));
        for (Step step : steps) {
            Point point = LeavenFactory.eINSTANCE.createPoint();
            point.setTime(step.from.format(10));
            point.setValue(step.value.format(8));
            schedule.getPoints().add(point);
        }
        edits.add(operation, schedule);
    }
}
