package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Quantity;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.EventSpec;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.OrganismSpec;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.StartSpec;
import org.leaven.model.snapshot.TableSpec;

/** Finds what a design gives that changes nothing in its run, and says why. */
public final class UnusedInputs {
    private final EquationBuilder builder;
    private final Snapshot design;
    private final IdentityHashMap<Expr, Boolean> reached = new IdentityHashMap<>();
    private final Set<Slot.Register> registers = new HashSet<>();

    /** Follows the equations, outputs and events back to their settings. */
    public UnusedInputs(EquationBuilder builder) {
        this.builder = builder;
        design = builder.design;
        DeclaredOutputs declared = builder.declared;
        builder.terms.forEach(term -> reach(term.expression()));
        Stream.of(declared.series.values(), declared.metrics.values(), declared.profiles.keySet())
                .forEach(items -> items.forEach(item -> reach(item.value().expression())));
        builder.statistics.forEach(statistic -> statistic.values().forEach(value -> reach(value.expression())));
        declared.alarms.keySet().forEach(alarm -> reach(alarm.expression()));
        int known = -1;
        while (known < reached.size()) {
            known = reached.size();
            builder.events.forEach(
                    event -> event.reads(registers::contains).forEach(value -> reach(value.expression())));
        }
    }

    private void reach(Expr expression) {
        expression.<Boolean>fold(
                (node, parts) -> {
                    if (node instanceof Slot.Register register) {
                        registers.add(register);
                    } else if (node instanceof Slot.Data data) {
                        data.markUsed();
                    } else if (node instanceof Slot slot) {
                        slot.inner().forEach(this::reach);
                    }
                    return true;
                },
                reached);
    }

    public boolean hasEffect(Setting setting) {
        return builder.settings.seen.contains(setting.key())
                || builder.settings
                        .find(setting.key())
                        .map(Value::expression)
                        .filter(value -> value instanceof Slot.Data data ? data.isUsed() : reached.containsKey(value))
                        .isPresent();
    }

    /** By key, why the reactor leaves a setting aside, whether it has a value or not. */
    public Map<String, String> ignored() {
        return Map.copyOf(builder.settings.ignored);
    }

    public List<Problem> find() {
        List<Problem> found = new ArrayList<>();
        for (Setting setting : design.settings().all()) {
            if (isGiven(setting) && !hasEffect(setting) && !isRecord(setting)) {
                found.add(noEffect(setting));
            } else if (setting.overridden()
                    && design.operation().start() instanceof StartSpec start
                    && isInitialValue(setting)) {
                found.add(new Problem(
                        setting.place(),
                        quoted(setting)
                                + (start.saved() != null
                                        ? " has no effect in this design; the run starts from the saved steady state."
                                        : " only says where the search for the steady state begins, from which the run starts."),
                        "For a step at the start, use an event."));
            } else if (setting.overridden() && isOverwritten(setting)) {
                found.add(new Problem(
                        setting.place(),
                        quoted(setting) + " has no effect in this design; an event replaces it at the start.",
                        ""));
            } else if (isReplaced(setting)) {
                found.add(new Problem(
                        setting.place(),
                        quoted(setting) + " follows its "
                                + (design.driveOf(setting.key()).orElseThrow() instanceof Drive.Control
                                        ? "controller"
                                        : design.driveOf(setting.key())
                                                        .flatMap(design.plant()::tableOf)
                                                        .isPresent()
                                                ? "table"
                                                : "schedule")
                                + " from the start, so its own value of " + setting.text() + " is not used.",
                        ""));
            }
        }
        findUnusedParts(found);
        design.plant().tables().forEach(table -> found.addAll(table.notes()));
        return found;
    }

    /** A library describes a material or a solute for every reactor, so what one reactor leaves of that is no surprise. */
    private boolean isGiven(Setting setting) {
        if (setting.overridden() || builder.settings.varies(setting)) {
            return true;
        } else if (!isTyped(setting)
                || isAsIfAbsent(setting)
                || local(setting).matches("support\\..*|[^.]*\\.waterDiffusivity.*")
                || setting.place().path().endsWith("@solids")) {
            return false;
        }
        // A parameter that another one switches off, or one of a controller that moves nothing, needs no word of its
        // own.
        boolean ofOrganism = DesignNames.isParameter(setting) || setting.id().endsWith(".activationEnergy");
        return ofOrganism
                ? DesignNames.isParameter(setting) && !builder.settings.used.contains(setting.key())
                : design.drives().stream()
                        .noneMatch(drive -> drive instanceof Drive.Control control
                                && control.name().equals(setting.owner()));
    }

    private boolean isInitialValue(Setting setting) {
        return !setting.declaration().help().isEmpty() && local(setting).matches("[^.]*\\.initial\\p{Lu}.*");
    }

    /** The key of a setting as its reactor knows it. */
    private String local(Setting setting) {
        return setting.owner().equals(PlantSpec.OWNER) ? design.plant().localKey(setting.key()) : setting.key();
    }

    /** A parameter of the operation in which events or a formula note something is there for its own series. */
    private boolean isRecord(Setting setting) {
        return design.driveOf(setting.key()).filter(builder.names::isRecord).isPresent()
                || setting.owner().equals("operation")
                        && DesignNames.isParameter(setting)
                        && design.events().stream()
                                .anyMatch(event -> event.changes().get(setting.key()) instanceof Formula formula
                                        && !formula.expression().symbols().isEmpty());
    }

    /** A value that only states the default, or that there is none of something, asks for nothing. */
    private static boolean isAsIfAbsent(Setting setting) {
        Declaration declaration = setting.declaration();
        if (!(declaration.fallback() instanceof String fallback)) {
            return setting.si() == 0 && !DesignNames.isParameter(setting);
        }
        return declaration.read(fallback) instanceof Quantity usual
                ? usual.si() == setting.si()
                : fallback.equals(setting.text());
    }

    private static boolean isTyped(Setting setting) {
        return setting.isSet() && !setting.origin().equals(Origin.DEFAULT);
    }

    /** A parameter needs its own value in any case, for its unit. */
    private boolean isReplaced(Setting setting) {
        return isTyped(setting)
                && design.operation().start() == null
                && !DesignNames.isParameter(setting)
                && (setting.si() != 0 || setting.overridden())
                && !setting.declaration().required()
                && design.driveOf(setting.key())
                        .filter(drive -> drive instanceof Drive.Rule
                                || drive instanceof Drive.Control stage
                                        && stage.name().contains(".")
                                        && design.settings()
                                                        .get(stage.name() + ".lowest")
                                                        .si()
                                                != setting.si()
                                || drive instanceof Drive.Points points
                                        && points.times().getFirst() == 0
                                        && points.values().getFirst() != setting.si())
                        .isPresent();
    }

    private boolean isOverwritten(Setting setting) {
        return design.events().stream()
                .filter(event -> design.settings()
                        .withKey(event.name() + ".at")
                        .filter(at -> at.si() == 0)
                        .isPresent())
                .anyMatch(event -> event.changes().get(setting.key()) instanceof Formula formula
                        && formula.expression().symbols().isEmpty());
    }

    private String quoted(Setting setting) {
        return "'" + design.settings().shortestId(setting) + "'";
    }

    private Problem noEffect(Setting setting) {
        Place place = isTyped(setting)
                ? setting.place()
                : design.driveOf(setting.key()).map(Drive::place).orElse(setting.place());
        String reason = reason(setting);
        return new Problem(
                place,
                quoted(setting) + " has no effect in this design" + (reason.isEmpty() ? "" : "; " + reason) + ".",
                "");
    }

    private String reason(Setting setting) {
        String[] when = setting.declaration().when().split("=");
        if (when.length == 2
                && design.settings()
                        .withKey(setting.owner() + "." + builder.owner(setting.id()).prefix + when[0])
                        .filter(choice -> !List.of(when[1].split("\\|")).contains(choice.text()))
                        .isPresent()) {
            return "it applies when " + when[0] + " is " + when[1].replace("|", " or ");
        } else if (when.length == 1 && !when[0].isEmpty()) {
            return "it applies when " + when[0];
        } else if (builder.settings.ignored.get(setting.key()) instanceof String reason) {
            return reason;
        } else if (DesignNames.isParameter(setting)) {
            return builder.settings.used.contains(setting.key())
                    ? "nothing that the run works out depends on it"
                    : "no rate, schedule or event uses it";
        } else if (setting.owner().equals(PlantSpec.OWNER)
                && design.settings()
                        .withKey(local(setting))
                        .filter(DesignNames::isParameter)
                        .isPresent()) {
            return "no rate in that unit depends on it, and a schedule or event reads the shared value unless it names the unit";
        } else if (design.plant().streams().stream()
                .anyMatch(stream -> stream.shareKey().equals(setting.key()))) {
            return "the stream's flow takes precedence";
        } else if (local(setting).equals("operation.temperature")) {
            return "nothing depends on it. Use it in a rate, or give a parameter an activationEnergy";
        } else if (isHeldIngredient(setting)) {
            return "its species is held at its bulk value";
        } else if (design.operation().streams().stream()
                .anyMatch(stream -> stream.name().equals(setting.owner()))) {
            return "'" + setting.owner() + "' has no rate and no event uses it, or the liquid has no such species";
        } else if (setting.key().equals("solver.refinement")) {
            return "the reactor has no mesh";
        } else if (setting.owner().equals("reactor") && builder.declared.metrics.containsKey(setting.id())) {
            return "the reactor works it out from its other inputs";
        }
        for (SpeciesSpec species : design.species()) {
            boolean feed = setting.key().equals(species.settingKey("feed"));
            if ((feed || setting.key().equals(species.settingKey("initial")))
                    && builder.inputs.isRead(species.settingKey("bulk"))) {
                return species.settingId("bulk") + " holds the species at its value";
            } else if (feed) {
                return design.isPlant() ? "in a plant, an influent brings the feed" : "no flow of feed brings it in";
            }
        }
        return "";
    }

    private boolean isHeldIngredient(Setting setting) {
        return design.species().stream()
                .filter(species -> builder.inputs.isRead(species.settingKey("bulk")))
                .anyMatch(species -> design.operation().streams().stream()
                        .anyMatch(stream ->
                                setting.key().equals(stream.speciesKeys().get(species.id()))));
    }

    /** Schedules and events that begin after the run. They still count towards a steady state. */
    public List<Problem> findLate() {
        List<Problem> found = new ArrayList<>();
        Quantity end = new Quantity(
                builder.duration(), design.settings().get("operation.duration").unit());
        for (Drive drive : design.drives()) {
            if (drive instanceof Drive.Points points
                    && !points.ramps()
                    && points.times().getFirst() >= end.si()) {
                found.add(new Problem(
                        drive.place(),
                        "The schedule of " + quoted(design.settings().get(drive.target()))
                                + " does not begin within the run of " + end + ".",
                        ""));
            }
            design.plant()
                    .tableOf(drive)
                    .flatMap(table -> endsEarly(table, (Drive.Points) drive, end))
                    .filter(problem -> !found.contains(problem))
                    .ifPresent(found::add);
        }
        for (EventSpec event : design.events()) {
            Stream.of(".at", ".every")
                    .flatMap(id -> design.settings().withKey(event.name() + id).stream())
                    .filter(Setting::isSet)
                    .findFirst()
                    .filter(first -> first.si() >= end.si())
                    .ifPresent(first -> found.add(new Problem(
                            first.place(),
                            "The event '" + event.name() + "' does not come before the run ends, at " + end + ".",
                            "")));
        }
        return found;
    }

    /** The last row stands for as long as the one before it. */
    private static Optional<Problem> endsEarly(TableSpec table, Drive.Points column, Quantity end) {
        List<Double> times = column.times();
        if (Double.isFinite(column.period())
                || times.size() < 2
                || end.si() <= times.getLast() + 1.01 * (times.getLast() - times.get(times.size() - 2))) {
            return Optional.empty();
        }
        return Optional.of(new Problem(
                table.place(),
                table.file() + ": Its values at " + new Quantity(times.getLast(), end.unit())
                        + " are the last, and are held until the run ends, at " + end + ".",
                "Add rows, shorten the run, or give the influent a repeat."));
    }

    private void findUnusedParts(List<Problem> found) {
        design.settings()
                .withKey("support.kind")
                .filter(kind -> builder.settings.used.stream().noneMatch(key -> key.startsWith("support.")))
                .ifPresent(kind -> found.add(new Problem(
                        kind.place(),
                        "The support has no effect in this design; "
                                + (design.isPlant()
                                        ? "no unit uses it."
                                        : "the reactor '" + design.reactor() + "' uses none."),
                        "")));
        for (SpeciesSpec species : design.species()) {
            if (species.maximum() instanceof Formula maximum
                    && maximum.expression().symbols().isEmpty()
                    && !builder.kinetics.readsMaximum(species)) {
                found.add(new Problem(
                        maximum.place(),
                        "The maximum of '" + species.id()
                                + "' has no effect in this design; only the rate of growth can end the growth.",
                        ""));
            }
        }
        for (OrganismSpec organism : design.organisms()) {
            organism.processes().stream()
                    .filter(process -> process.heat() != null && !builder.kinetics.heatIsRead)
                    .findFirst()
                    .ifPresent(process -> found.add(new Problem(
                            Objects.requireNonNull(process.heat()).place(),
                            "The heat of '" + organism.name()
                                    + "' has no effect in this design; the reactor keeps no heat balance.",
                            "")));
            organism.processes().stream()
                    .filter(process ->
                            process.coefficients().isEmpty() && process.heat() == null && !design.isNetwork())
                    .forEach(process -> found.add(new Problem(
                            process.rate().place(),
                            "The process '" + process.name()
                                    + "' has no effect in this design; it has no coefficients.",
                            "")));
        }
    }
}
