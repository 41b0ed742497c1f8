package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.data.Table;
import org.leaven.model.Condition;
import org.leaven.model.Experiment;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Elements;
import org.leaven.model.snapshot.EventSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;

/** A design as it is brought under the conditions, inputs and samples of an experiment, with notes on what gave way. */
final class ExperimentSetup {
    final List<String> notes = new ArrayList<>();
    Snapshot design;

    ExperimentSetup(Snapshot design) {
        this.design = design;
    }

    /** Applies an experiment's conditions, and then the caller's overrides. */
    ExperimentSetup(StudyContext context, Experiment experiment) {
        design = context.prepare(Snapshot.of(context.file(), experiment));
        Set<String> scheduled = experiment.getSchedules().stream()
                .map(schedule ->
                        design.settings().get(schedule.getTarget().strip()).key())
                .collect(Collectors.toSet());
        Map<String, Place> places = new LinkedHashMap<>();
        for (Condition condition : experiment.getConditions()) {
            Snapshot before = design;
            design = context.under(design, List.of(condition));
            Setting setting = design.settings().get(context.required(condition, "parameter"));
            if (places.put(setting.key(), setting.place()) != null) {
                throw context.refuse(
                        condition,
                        "parameter",
                        "The experiment has two values for '" + setting.id() + "'.",
                        "Keep one.");
            }
            // Beside the experiment's own schedule, a condition is the value before the first point.
            before.driveOf(setting.key())
                    .filter(drive -> scheduled.contains(drive.target()))
                    .ifPresent(drive -> design = design.with(drive));
        }
        design = context.overridden(design);
        places.forEach((key, place) -> {
            Setting setting = design.settings().get(key);
            if (!setting.place().equals(place)) {
                notes.add(experiment.getName() + ": --set replaces its condition on '" + setting.id() + "'.");
            }
        });
        scheduled.forEach(key -> changing(key)
                .filter(event -> experiment.getEvents().stream().noneMatch(own -> event.equals(own.getName())))
                .forEach(event -> notes.add(experiment.getName() + ": the design's event '" + event + "' changes '"
                        + design.settings().get(key).id()
                        + "' too. To switch it off, give the experiment a later event of that name.")));
    }

    /** The names of the events that change a setting. */
    private Stream<String> changing(String key) {
        return design.events().stream()
                .filter(event -> event.changes().containsKey(key))
                .map(EventSpec::name);
    }

    /** Adds the inputs and samples of the tables of one run. */
    void drive(List<ExperimentTable> tables) {
        List<ExperimentTable> unanchored =
                tables.stream().filter(table -> table.startsAtFirstRow).toList();
        if (unanchored.size() > 1) {
            throw new ProblemException(
                    unanchored.get(1).place,
                    "Several tables of this experiment have dates or clock times, but no time zero.",
                    "Give each the same start, such as the time of inoculation.");
        }
        tables.stream()
                .flatMap(table -> table.inputs.stream())
                .collect(Collectors.groupingBy(input -> input.setting().key(), LinkedHashMap::new, Collectors.toList()))
                .forEach((key, parts) -> {
                    changing(key)
                            .forEach(event -> notes.add(
                                    "The log of '" + parts.getFirst().setting().id() + "' replaces what the event '"
                                            + event + "' does to it."));
                    design = design.withoutChangesOf(key).with(LoggedInput.schedule(parts));
                });
        for (ExperimentTable table : tables) {
            if (table.samples.keySet().stream().anyMatch(design.operation().samples()::containsKey)) {
                notes.add("Two tables have samples at the same times, and each takes its volume. If they are the same"
                        + " samples, give only one table a sample volume.");
            }
            design = table.samples.isEmpty() ? design : design.withSamples(table.samples);
        }
    }

    /** What the design says of each experiment, for a report. */
    static Optional<Table> table(List<Experiment> experiments) {
        List<List<Object>> rows = new ArrayList<>();
        for (Experiment experiment : experiments) {
            experiment
                    .eContents()
                    .forEach(part -> rows.add(List.of(
                            String.valueOf(experiment.getName()), Elements.name(part.eClass()), inWords(part))));
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table("Experiments", List.of("experiment", "has", "with"), rows));
    }

    private static String inWords(EObject part) {
        return Stream.concat(
                        part.eClass().getEAllAttributes().stream()
                                .filter(part::eIsSet)
                                .map(attribute -> attribute.getName() + " " + part.eGet(attribute)),
                        part.eContents().stream()
                                .map(inner -> Elements.name(inner.eClass()) + " (" + inWords(inner) + ")"))
                .collect(Collectors.joining(", "));
    }
}
