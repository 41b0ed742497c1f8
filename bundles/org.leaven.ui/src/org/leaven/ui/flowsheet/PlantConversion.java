package org.leaven.ui.flowsheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Engine;
import org.leaven.engine.Metric;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Concentration;
import org.leaven.model.Content;
import org.leaven.model.Controller;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Draw;
import org.leaven.model.Effluent;
import org.leaven.model.Evaporation;
import org.leaven.model.Event;
import org.leaven.model.Feed;
import org.leaven.model.GasPhase;
import org.leaven.model.Influent;
import org.leaven.model.Ingredient;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Operation;
import org.leaven.model.Parameter;
import org.leaven.model.PlantUnit;
import org.leaven.model.Provenance;
import org.leaven.model.Reactor;
import org.leaven.model.Schedule;
import org.leaven.model.Species;
import org.leaven.model.Statistic;
import org.leaven.model.Withdrawal;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;
import org.leaven.model.names.Referent;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.Studies;
import org.leaven.ui.Leaven;

/**
 * Turns a design with one reactor into a plant with one unit. The reactor's own feed becomes an influent, and its overflow an
 * effluent. Both designs are run, since only its bundle knows what a reactor does with its flow.
 */
public final class PlantConversion {
    private static final String REMEDY =
            "Start the plant from an example, or remove what stands in the way and try again.";

    /** Of the largest value of a series. Two runs take different steps, and the loosest default tolerance is 1e-3. */
    private static final double MOST_DIFFERENCE = 5e-3;

    private static final Pattern OF_WHOLE =
            Pattern.compile("time|totalVolume|reactorProductivity|balanceError|(supplied|removed|produced)\\..*");
    private static final LeavenFactory FACTORY = LeavenFactory.eINSTANCE;

    private final Engine engine = Leaven.ENGINE;
    private final ModelFile file;
    private final Design design;
    private final Operation operation;
    private final Reactor reactor;
    private final Snapshot before;
    private final Set<String> results;
    private final List<Mention> mentions;
    private final PlantUnit unit = FACTORY.createPlantUnit();

    /** The new id of each setting that moves, by its key. */
    private final Map<String, String> moved = new HashMap<>();

    /**
     * @param copy which is changed
     * @throws ProblemException if it is not valid
     */
    public PlantConversion(ModelFile copy) {
        file = copy;
        before = Snapshot.of(file);
        design = (Design) file.root();
        operation = design.getOperation();
        reactor = design.getReactor();
        results = resultsOf(before);
        mentions = Mention.within(design).stream()
                .filter(PlantConversion::canFollowUnit)
                .toList();
        unit.setName(NewPart.unusedName(design, NewPart.stem(reactor.eClass())));
    }

    private Set<String> resultsOf(Snapshot snapshot) {
        Outline outline = engine.outline(snapshot);
        return Stream.concat(outline.allSeries().stream(), outline.metrics().stream())
                .map(Output::id)
                .collect(Collectors.toSet());
    }

    /** What units share names no unit, and neither does what only names a species. */
    private static boolean canFollowUnit(Mention mention) {
        return mention.organism().isEmpty()
                && !mention.sorts().equals(List.of(Referent.SPECIES))
                && !(mention.holder() instanceof Provenance
                        || mention.holder() instanceof Concentration
                        || mention.holder() instanceof Content
                        || mention.holder() instanceof Species);
    }

    /**
     * Returns the file of the plant.
     *
     * @throws InputException if the plant would not give the same results
     */
    public byte[] convert(Progress progress) {
        refuseWhatCannotHold();
        Result expected = engine.run(before, Engine.DEFAULT_POINTS, progress);
        keepStart(expected);
        moveIntoUnit();
        Map<Mention, String> texts = new HashMap<>();
        mentions.forEach(mention -> texts.put(mention, idInPlant(mention)));
        Mention.replace(texts, Edits.DIRECT);
        Parts.within(design)
                .filter(part -> part instanceof Draw draw && draw.getThrough() == null)
                .toList()
                .forEach(draw -> Edits.DIRECT.set(draw, "unit", unit.getName()));
        try {
            ModelFile plant = ModelFile.read(file.name(), file.bytes(), engine.catalog());
            Snapshot after = Snapshot.of(plant);
            Set<String> known = resultsOf(after);
            texts.forEach((mention, id) -> {
                boolean existed =
                        results.contains(mention.text()) || before.settings().knows(mention.text());
                if (existed && !known.contains(id) && !after.settings().knows(id)) {
                    throw new InputException(
                            mention.inWords() + " names " + Spelling.quote(mention.text())
                                    + ", which a plant does not have.",
                            REMEDY);
                }
            });
            compare(
                    expected,
                    engine.run(
                            after.withSeries(expected.series().stream()
                                    .map(one -> idInPlant(one.output().id()))
                                    .toList()),
                            Engine.DEFAULT_POINTS,
                            progress));
            List<Problem> problems = Studies.check(engine, plant);
            if (!problems.isEmpty()) {
                throw new ProblemException(problems);
            }
            return plant.bytes();
        } catch (ProblemException e) {
            throw new InputException(
                    "As a plant, the design would have a problem. "
                            + e.problems().getFirst().cause(),
                    REMEDY);
        }
    }

    private void refuseWhatCannotHold() {
        if (Parts.within(design).anyMatch(Data.class::isInstance)) {
            throw new InputException(
                    "The design reads lab tables, whose headings name the series of one reactor.",
                    "Remove the tables from its experiments and fits, and import them into the plant.");
        } else if (has("fullVolume")) {
            throw new InputException(
                    "The tank's feed stops when it is full, and an influent does not.",
                    "Remove the full volume, and stop the feed with an event.");
        } else if (NewPart.isSizedByFlow(reactor) && (isNamed("flow") || isNamed("retentionTime"))) {
            throw new InputException(
                    "The reactor's volume follows from its flow and retention time, and the design varies or uses one of those.",
                    "Give the reactor a volume in place of one of them.");
        }
    }

    private boolean has(String attribute) {
        return !Parts.text(reactor, attribute).isEmpty();
    }

    private boolean isNamed(String attribute) {
        return mentions.stream()
                .anyMatch(mention ->
                        mention.text().equals(attribute) || mention.text().equals("reactor." + attribute));
    }

    /** Some reactors start full of their feed, which in a plant they do not know. */
    private void keepStart(Result run) {
        for (Concentration given : operation.getConcentrations()) {
            if (given.getFeed() != null && hasOnlyFeed(given)) {
                run.findSeries(Parts.text(given, "species"))
                        .filter(series -> series.values()[0] > 0)
                        .ifPresent(series -> given.setInitial(
                                new Quantity(series.values()[0], series.output().unit()).format(12)));
            }
        }
    }

    private static boolean hasOnlyFeed(Concentration given) {
        return Stream.of("initial", "bulk", "initialFormula")
                .allMatch(value -> Parts.text(given, value).isEmpty());
    }

    private void moveIntoUnit() {
        List<EObject> parts = Stream.concat(
                        Stream.of(reactor),
                        operation.eContents().stream()
                                .filter(part -> part instanceof Feed
                                        || part instanceof Withdrawal
                                        || part instanceof Evaporation
                                        || part instanceof GasPhase))
                .toList();
        for (Setting setting : before.settings().all()) {
            if (setting.owner().equals("reactor")
                    || parts.stream().anyMatch(part -> setting.place().path().startsWith(Elements.path(part)))) {
                moved.put(
                        setting.key(), unit.getName() + "." + before.settings().shortestId(setting));
            }
        }
        Stream.of("dilutionRate", "flow", "retentionTime", "feedRate")
                .filter(this::has)
                .findFirst()
                .ifPresent(this::addInfluent);
        parts.forEach(part -> Edits.DIRECT.add(unit, part));
        design.getNodes().add(unit);
        boolean overflows = Parts.text(reactor, "mode").equals("continuous")
                || reactor.eClass().getEStructuralFeature("mode") == null;
        if (overflows && !design.getStreams().isEmpty()) {
            Effluent effluent = FACTORY.createEffluent();
            effluent.setName(NewPart.unusedName(design, "effluent"));
            design.getNodes().add(effluent);
            design.getStreams().add(PlantEditing.stream(unit.getName(), effluent.getName()));
        }
        NewPart.removeOwnFlow(reactor);
    }

    /** @param attribute of the reactor, that sets its flow */
    private void addInfluent(String attribute) {
        Influent influent = FACTORY.createInfluent();
        String name = NewPart.unusedName(design, "influent");
        influent.setName(name);
        design.getNodes().add(influent);
        design.getStreams().add(PlantEditing.stream(name, unit.getName()));
        Stream.of("flow", "feedRate").forEach(flow -> moved.put("reactor." + flow, name + ".flow"));
        if (attribute.matches("flow|feedRate")) {
            influent.setFlow(Parts.text(reactor, attribute));
        } else {
            deriveFlow(influent, attribute);
        }
        before.species().forEach(species -> moved.put(species.settingKey("feed"), name + "." + species.id()));
        for (Concentration concentration : List.copyOf(operation.getConcentrations())) {
            if (concentration.getFeed() != null) {
                Ingredient ingredient = FACTORY.createIngredient();
                ingredient.setSpecies(concentration.getSpecies());
                ingredient.setConcentration(concentration.getFeed());
                influent.getIngredients().add(ingredient);
                concentration.setFeed(null);
            }
            if (hasOnlyFeed(concentration)) {
                operation.getConcentrations().remove(concentration);
            }
        }
        operation
                .getProvenance()
                .removeIf(one -> before.species().stream()
                        .anyMatch(species -> species.settingId("feed").equals(one.getOf())));
    }

    /** A dilution rate or retention time that the design varies lives on as a parameter, which a schedule turns into the flow. */
    private void deriveFlow(Influent influent, String attribute) {
        boolean isRate = attribute.equals("dilutionRate");
        double given = before.settings().get("reactor." + attribute).si();
        double volume = before.settings().get("reactor.volume").si();
        influent.setFlow(new Quantity(
                        isRate ? volume * given : volume / given,
                        Quantity.parse(volume < 1 ? "1 L/h" : "1 m3/h").unit())
                .format(12));
        if (isNamed(attribute)
                || mentions.stream()
                        .anyMatch(one ->
                                one.text().endsWith("volume") && one.sorts().getFirst() == Referent.PARAMETER)) {
            Parameter parameter = FACTORY.createParameter();
            parameter.setName(NewPart.unusedName(design, isRate ? "dilution" : "residenceTime"));
            parameter.setValue(Parts.text(reactor, attribute));
            parameter.setLabel(
                    before.settings().get("reactor." + attribute).declaration().label());
            operation.getParameters().add(parameter);
            moved.put("reactor." + attribute, parameter.getName());
            Schedule schedule = FACTORY.createSchedule();
            schedule.setTarget(influent.getName() + ".flow");
            schedule.setFormula(unit.getName() + ".volume" + (isRate ? " * " : " / ") + parameter.getName());
            operation.getSchedules().add(schedule);
            influent.setFlow(null);
        }
    }

    private String idInPlant(Mention mention) {
        boolean isStream =
                mention.sorts().contains(Referent.FEED) || mention.sorts().contains(Referent.WITHDRAWAL);
        return isStream ? unit.getName() + "." + mention.text() : idInPlant(mention.text());
    }

    /** What the id of a setting, a series or a metric has become. */
    public String idInPlant(String id) {
        if (id.matches("(final|min|max)\\..+")) {
            return id.substring(0, id.indexOf('.') + 1) + idInPlant(id.substring(id.indexOf('.') + 1));
        } else if (before.settings().knows(id)) {
            return moved.getOrDefault(before.settings().get(id).key(), id);
        }
        boolean isUsers = Parts.within(design)
                .anyMatch(part -> (part instanceof org.leaven.model.Output || part instanceof Statistic)
                                && id.equals(Parts.name(part))
                        || (part instanceof Event || part instanceof Controller)
                                && id.matches(Pattern.quote(Parts.name(part)) + "[.A-Z].*"));
        return isUsers || OF_WHOLE.matcher(id).matches() || !results.contains(id) ? id : unit.getName() + "." + id;
    }

    /** Every series at the end and at its peak, and the metrics that the design names. */
    private void compare(Result expected, Result plant) {
        for (Series series : expected.series()) {
            double scale = Arrays.stream(series.values())
                    .map(Math::abs)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            Stream.of("final.", "max.")
                    .forEach(kind -> compare(kind + series.output().id(), scale, expected, plant));
        }
        mentions.stream()
                .map(Mention::text)
                .filter(id -> !id.equals("balanceError"))
                .forEach(id -> compare(id, 0, expected, plant));
    }

    private void compare(String id, double scale, Result expected, Result plant) {
        if (expected.metrics().get(id) instanceof Metric old
                && plant.metrics().get(idInPlant(id)) instanceof Metric now) {
            double was = old.quantity().si();
            if (Math.abs(now.quantity().si() - was) > MOST_DIFFERENCE * Math.max(scale, Math.abs(was))) {
                throw new InputException(
                        "As a plant, the design would give " + now.quantity().format(4) + " for " + Spelling.quote(id)
                                + " in place of " + old.quantity().format(4) + ".",
                        REMEDY);
            }
        }
    }
}
