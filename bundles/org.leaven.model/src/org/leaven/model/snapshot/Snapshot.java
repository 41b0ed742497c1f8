package org.leaven.model.snapshot;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Experiment;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;

/**
 * A valid design in SI units. It is immutable and free of EMF, so threads share it, and a study varies it cheaply.
 *
 * @param reactor the id of the reactor extension; {@code plant} for a plant, and empty for an organism or support by itself
 * @param laws for settings that follow temperature, by key: the value as an expression of {@link Reference}s
 */
public record Snapshot(
        String name,
        String reactor,
        Place reactorPlace,
        Settings settings,
        Map<String, Expr> laws,
        List<SpeciesSpec> species,
        List<OrganismSpec> organisms,
        List<Drive> drives,
        List<EventSpec> events,
        List<MeasuredSeries> measurements,
        OperationSpec operation,
        SeriesSpec series,
        PlantSpec plant) {

    /** The id of the reactor without a vessel. */
    public static final String NETWORK = "network";

    public Snapshot {
        species = species instanceof SpeciesList ? species : new SpeciesList(species);
    }

    /** A design without streams, chemistry or outputs of its own. */
    public Snapshot(
            String name,
            String reactor,
            Place reactorPlace,
            Settings settings,
            Map<String, Expr> laws,
            List<SpeciesSpec> species,
            List<OrganismSpec> organisms,
            List<Drive> drives,
            List<EventSpec> events,
            List<MeasuredSeries> measurements) {
        this(
                name,
                reactor,
                reactorPlace,
                settings,
                laws,
                species,
                organisms,
                drives,
                events,
                measurements,
                OperationSpec.NONE,
                SeriesSpec.NONE,
                PlantSpec.NONE);
    }

    /** @throws ProblemException with every problem that the file has */
    public static Snapshot of(ModelFile file) {
        return DesignReading.snapshot(file, Optional.empty());
    }

    /**
     * The design with the schedules and events of one of its experiments, and without its own measurements. The
     * experiment's conditions and tables are not yet applied.
     *
     * @throws ProblemException with every problem that the file has
     */
    public static Snapshot of(ModelFile file, Experiment experiment) {
        return DesignReading.snapshot(file, Optional.of(experiment));
    }

    /**
     * This design with one setting replaced. A schedule or controller of that setting is replaced too.
     *
     * @param place where the override was written
     * @throws ProblemException if there is no such setting, or the text does not fit it
     */
    public Snapshot with(String id, String text, Place place) {
        try {
            Setting old = settings.get(id);
            Declaration declaration = AlternativeUnits.declaration(this, old, text);
            return with(new Setting(
                    old.owner(), declaration, text.strip(), declaration.read(text), place, Origin.UNSTATED, true));
        } catch (InputException e) {
            throw new ProblemException(place, e.reason(), e.remedy());
        }
    }

    /** As {@link #with(String, String, Place)}, for a number in SI units. */
    public Snapshot with(String id, double si, Place place) {
        try {
            Setting old = settings.get(id);
            boolean whole = old.declaration().kind() == Declaration.Kind.COUNT;
            Quantity quantity = new Quantity(whole ? Math.rint(si) : si, old.unit());
            old.measure().check(quantity);
            return with(new Setting(
                    old.owner(), old.declaration(), quantity.format(12), quantity, place, Origin.UNSTATED, true));
        } catch (InputException e) {
            throw new ProblemException(List.of(Problem.of(place, id, e)));
        }
    }

    private Snapshot with(Setting setting) {
        return new Snapshot(
                name,
                reactor,
                reactorPlace,
                settings.with(setting),
                laws,
                species,
                organisms,
                SchedulePoints.after(drives, setting),
                events,
                measurements,
                operation,
                series,
                plant);
    }

    Snapshot with(Settings others) {
        return new Snapshot(
                name,
                reactor,
                reactorPlace,
                others,
                laws,
                species,
                organisms,
                drives,
                events,
                measurements,
                operation,
                series,
                plant);
    }

    /**
     * This design with a schedule or a controller in place of any that its setting has.
     *
     * @throws ProblemException if an event changes that setting, unless it is a schedule of points
     */
    public Snapshot with(Drive drive) {
        for (EventSpec event : events) {
            if (!(drive instanceof Drive.Points) && event.changes().containsKey(drive.target())) {
                throw new ProblemException(
                        drive.place(),
                        "The event '" + event.name() + "' changes '"
                                + settings.get(drive.target()).id()
                                + "', so it cannot follow a formula or a controller too.",
                        "Remove that change.");
            }
        }
        List<Drive> all = Stream.concat(
                        drives.stream().filter(one -> !one.target().equals(drive.target())), Stream.of(drive))
                .toList();
        return operated(all, events, measurements, operation, series);
    }

    /** This design with events that leave a setting alone. */
    public Snapshot withoutChangesOf(String key) {
        List<EventSpec> others =
                events.stream().map(event -> event.withoutChangeOf(key)).toList();
        return operated(drives, others, measurements, operation, series);
    }

    /** This design with further samples: the volume in m3 that is taken out at each of some times in s. */
    public Snapshot withSamples(Map<Double, Double> volumes) {
        SortedMap<Double, Double> all = new TreeMap<>(operation.samples());
        volumes.forEach((time, volume) -> all.merge(time, volume, (a, b) -> a + b));
        OperationSpec sampled = operation.withSamples(Collections.unmodifiableSortedMap(all));
        return operated(drives, events, measurements, sampled, series);
    }

    /** This design with other measurements beside its series. */
    public Snapshot withMeasurements(List<MeasuredSeries> others) {
        return operated(drives, events, List.copyOf(others), operation, series);
    }

    /** This design with some of its {@link SeriesSpec optional series}, and so with their metrics. Other ids are passed over. */
    public Snapshot withSeries(Collection<String> ids) {
        return with(
                Stream.concat(series.requested().stream(), ids.stream())
                        .distinct()
                        .toList(),
                series.showsAll());
    }

    /**
     * This reaction network with a series for each of its names, constant parameters included. A name that ends in an
     * underscore, because it would be a reserved one without, has its series under that too. The amount of a compartment, or of a
     * species that is in none, is its own value.
     */
    public Snapshot withSeriesOfAllNames() {
        Stream<String> ofProcesses =
                organisms.stream().flatMap(one -> one.processes().stream()).map(ProcessSpec::name);
        Stream<String> ofParameters = settings.all().stream()
                .filter(one ->
                        organisms.stream().anyMatch(organism -> organism.name().equals(one.owner())))
                .map(Setting::id);
        Stream<String> ofAmounts = species.stream()
                .flatMap(one -> one.compartment() instanceof CompartmentSpec own
                        ? Stream.of(own.size().text())
                        : Stream.of(one.id()))
                .map(id -> id + CompartmentSpec.AMOUNT);
        return withSeries(Stream.of(
                        ofParameters,
                        ofAmounts,
                        ofProcesses,
                        species.stream().map(SpeciesSpec::id),
                        series.definitions().stream().map(DefinitionSpec::name))
                .flatMap(ids -> ids)
                .flatMap(id -> Stream.of(id, id.replaceFirst("_(?=$|\\.amount$)", "")))
                .toList());
    }

    /** This design with all its {@link SeriesSpec optional series}. */
    public Snapshot withAllSeries() {
        return with(series.requested(), true);
    }

    private Snapshot with(List<String> requested, boolean all) {
        SeriesSpec more = new SeriesSpec(series.outputs(), series.definitions(), series.forms(), requested, all);
        return operated(drives, events, measurements, operation, more);
    }

    /** The same vessel, organisms and settings, in another run. */
    Snapshot operated(
            List<Drive> by, List<EventSpec> on, List<MeasuredSeries> measured, OperationSpec how, SeriesSpec shown) {
        return new Snapshot(
                name, reactor, reactorPlace, settings, laws, species, organisms, by, on, measured, how, shown, plant);
    }

    /** Whether its reactor is the reaction network, which has no vessel. */
    public boolean isNetwork() {
        return reactor.equals(NETWORK);
    }

    /** Whether it has units and streams in place of one reactor. */
    public boolean isPlant() {
        return !plant.nodes().isEmpty();
    }

    /** The species whose concentration a series is: that of its id or, in a plant, of what follows a part's name. */
    public Optional<SpeciesSpec> speciesOf(String seriesId) {
        return findSpecies(plant.localId(seriesId).orElse(seriesId));
    }

    /** The species that reactors aerate. */
    public Optional<SpeciesSpec> findOxygen() {
        return species.stream().filter(one -> one.chemistry().isOxygen()).findFirst();
    }

    public Optional<SpeciesSpec> findSpecies(String id) {
        return ((SpeciesList) species).find(id);
    }

    /** A schedule or controller as people would say it. */
    public String inWords(Drive drive) {
        Unit time = settings.get("operation.duration").unit();
        Unit unit = settings.get(drive.target()).unit();
        return switch (drive) {
            case Drive.Points points
            when plant.tableOf(points).isPresent() ->
                "from the table " + plant.tableOf(points).orElseThrow().file() + ", "
                        + (points.ramps() ? "in ramps" : "in steps") + " between "
                        + new Quantity(Collections.min(points.values()), unit) + " and "
                        + new Quantity(Collections.max(points.values()), unit)
                        + (Double.isFinite(points.period()) ? ", every " + new Quantity(points.period(), time) : "");
            case Drive.Points points ->
                IntStream.range(0, points.times().size())
                                .mapToObj(i -> new Quantity(points.values().get(i), unit)
                                        + (points.ramps() ? " at " : " from ")
                                        + new Quantity(points.times().get(i), time))
                                .collect(Collectors.joining(", "))
                        + (Double.isFinite(points.period()) ? ", every " + new Quantity(points.period(), time) : "");
            case Drive.Rule rule -> rule.formula().text();
            case Drive.Control control -> "moved to control " + control.measured();
        };
    }

    /** By what each is about, the inputs that are no settings, drives or events: the start, initial formulas, outputs and statistics. */
    public Map<String, String> formulasInWords() {
        Map<String, String> words = new LinkedHashMap<>();
        if (operation.start() instanceof StartSpec start) {
            words.put("start", start.saved() == null ? "from the steady state" : "from the saved steady state");
        }
        operation
                .initials()
                .forEach((key, formula) -> words.put(settings.get(key).id() + " formula", formula.text()));
        for (UnitSpec unit : plant.units()) {
            unit.asRead().operation().initials().forEach((key, formula) -> {
                if (!unit.shared().contains(key)) {
                    words.put(settings.get(unit.keyIn(this, key)).id() + " formula", formula.text());
                }
            });
        }
        series.outputs()
                .forEach(output -> words.put(
                        "output " + output.name(),
                        (output.isIntegral() ? "integral of " : "")
                                + output.formula().text()));
        operation.statistics().forEach(statistic -> words.put("statistic " + statistic.name(), statistic.inWords()));
        return words;
    }

    /** What makes a setting vary, if anything. */
    public Optional<Drive> driveOf(String key) {
        for (Drive drive : drives) {
            if (drive.target().equals(key)) {
                return Optional.of(drive);
            }
        }
        return Optional.empty();
    }
}
