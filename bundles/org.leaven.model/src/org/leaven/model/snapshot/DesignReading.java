package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Expr;
import org.leaven.formula.Spelling;
import org.leaven.formula.temperature.TemperatureAnalysis.Solution;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Measurement;
import org.leaven.model.Operation;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.Point;
import org.leaven.model.Provenance;
import org.leaven.model.Reactor;
import org.leaven.model.Solver;
import org.leaven.model.Species;
import org.leaven.model.Support;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;

/** Validates a whole file, part by part, and assembles its snapshot. */
final class DesignReading {
    private final Reading reading;
    private final SpeciesTable table;
    private final OperationReading operation;
    private final Map<String, Optional<Reading.Term>> shared = new LinkedHashMap<>();
    private final List<OrganismSpec> organisms = new ArrayList<>();
    private final List<MeasuredSeries> measurements = new ArrayList<>();

    private final List<DefinitionSpec> definitions = new ArrayList<>();
    private final Optional<Experiment> experiment;

    private DesignReading(ModelFile file, Optional<Experiment> experiment, Solution<Place> temperatures) {
        this.experiment = experiment;
        reading = new Reading(file, temperatures);
        table = new SpeciesTable(reading);
        operation = new OperationReading(reading, table);
    }

    /** Only all formulas together tell which temperatures are differences, so a file that has some is read twice. */
    static Snapshot snapshot(ModelFile file, Optional<Experiment> experiment) {
        DesignReading first = new DesignReading(file, experiment, TemperatureReading.NO_DIFFERENCES).read();
        Solution<Place> found = TemperatureReading.solve(first.reading, first.table, experiment);
        DesignReading last = found.formulas().isEmpty() && found.differences().isEmpty()
                ? first
                : new DesignReading(file, experiment, found).read();
        if (last.reading.problems.isEmpty()) {
            found.refusals()
                    .forEach((place, refusal) -> last.reading.report(place, refusal.reason(), refusal.remedy()));
        }
        Snapshot design = last.assemble();
        boolean saved = file.root() instanceof Design root
                && last.reading.text(root.getOperation(), "start").equals(Optional.of("saved-steady"));
        return saved && design.operation().start() instanceof StartSpec start
                ? design.operated(
                        design.drives(),
                        design.events(),
                        design.measurements(),
                        design.operation().withStart(new StartSpec(design, start.place())),
                        design.series())
                : design;
    }

    private DesignReading read() {
        EObject root = reading.file.root();
        switch (root) {
            case Design design -> readDesign(design);
            case Organism organism -> {
                readOrganism(organism);
                table.addDiffusivities(Optional.empty());
            }
            case Support support -> new SupportReading(reading, table).read(support);
            default ->
                throw new ProblemException(
                        reading.file.place(root), "This is a comparison, not a design.", "Use 'leaven compare' on it.");
        }
        return this;
    }

    private Snapshot assemble() {
        EObject root = reading.file.root();
        Reactor reactor = root instanceof Design design ? design.getReactor() : null;
        if (reading.problems.isEmpty() && experiment.isEmpty()) {
            checkProvenance(root);
        }
        ProblemException.throwIfAny(reading.problems);
        return new Snapshot(
                reading.text(root, "name").orElseThrow(),
                operation.plant.isPlant()
                        ? PlantSpec.OWNER
                        : reactor == null ? "" : reactor.getType().strip(),
                reading.file.place(reactor == null ? root : reactor),
                new Settings(reading.settings.values(), reading.unlisted),
                Map.copyOf(reading.laws),
                table.all(),
                List.copyOf(organisms),
                List.copyOf(operation.drives),
                List.copyOf(operation.events),
                List.copyOf(measurements),
                operation.spec,
                new SeriesSpec(List.copyOf(operation.outputs), List.copyOf(definitions), forms(), List.of(), false),
                operation.plant.assemble(
                        List.copyOf(organisms),
                        new SeriesSpec(List.of(), List.copyOf(definitions), forms(), List.of(), false)));
    }

    private Map<String, Expr> forms() {
        Map<String, Expr> all = new LinkedHashMap<>();
        table.all()
                .forEach(species -> FormulaScope.forms(species)
                        .forEach((form, value) -> all.put(species.id() + "." + form, value)));
        return Collections.unmodifiableMap(all);
    }

    private void readDesign(Design design) {
        if (design.getReactor() != null) {
            reading.addDeclared("reactor", design.getReactor());
        }
        Operation given = design.getOperation();
        if (given != null) {
            reading.addDeclared("operation", given);
            for (Parameter parameter : given.getParameters()) {
                reading.text(parameter, "name")
                        .ifPresent(id -> shared.put(id, reading.addParameter("operation", id, parameter)));
            }
        }
        design.getOrganisms().forEach(this::readOrganism);
        if (given != null) {
            for (Species species : given.getSpecies()) {
                reading.text(species, "name").ifPresent(name -> table.add("operation", name, species));
            }
        }
        table.addDiffusivities(Stream.concat(
                        Stream.ofNullable(design.getSupport()),
                        design.getNodes().stream()
                                .flatMap(node -> node.eContents().stream())
                                .filter(Support.class::isInstance)
                                .map(Support.class::cast))
                .filter(support -> "gel".equals(support.getKind()))
                .findFirst()
                .map(reading.file::place));
        if (design.getSupport() != null) {
            new SupportReading(reading, table).read(design.getSupport());
        }
        Solver solver = design.getSolver() != null ? design.getSolver() : LeavenFactory.eINSTANCE.createSolver();
        // The units of a plant see the solver's settings too. In other designs those come last.
        if (!design.getNodes().isEmpty()) {
            reading.addDeclared("solver", solver);
        }
        if (given != null) {
            operation.read(given, experiment);
        }
        if (design.getNodes().isEmpty()) {
            reading.addDeclared("solver", solver);
        }
        if (experiment.isEmpty()) {
            design.getMeasurements().forEach(this::readMeasurement);
        }
        Set<String> names = new HashSet<>();
        for (Experiment one : design.getExperiments()) {
            reading.text(one, "name")
                    .filter(name -> !names.add(name))
                    .ifPresent(name -> reading.report(
                            reading.file.place(one, "name"),
                            "Two experiments are called '" + name + "'.",
                            "Rename one."));
        }
    }

    private void readOrganism(Organism organism) {
        String name = reading.ownerName(organism).orElse("organism" + organisms.size());
        OrganismReading one = new OrganismReading(reading, table, new FormulaScope(reading, shared), name);
        organisms.add(one.read(organism));
        definitions.addAll(one.resolved);
    }

    private void readMeasurement(Measurement measurement) {
        List<MeasuredSeries.Sample> samples = new ArrayList<>();
        for (Point point : measurement.getPoints()) {
            reading.quantity(point, "time")
                    .ifPresent(time -> reading.text(point, "value")
                            .ifPresent(value -> samples.add(
                                    new MeasuredSeries.Sample(time.si(), value, reading.file.place(point, "value")))));
        }
        measurements.add(new MeasuredSeries(
                reading.text(measurement, "series").orElse(""),
                reading.text(measurement, "source").orElse(""),
                List.copyOf(samples),
                reading.file.place(measurement, "series")));
    }

    private void checkProvenance(EObject root) {
        List<String> ids = Stream.concat(reading.settings.values().stream(), reading.unlisted.stream())
                .map(Setting::id)
                .flatMap(id -> Stream.of(id, operation.plant.withoutUnit(id)))
                .distinct()
                .toList();
        root.eAllContents().forEachRemaining(object -> {
            if (object instanceof Provenance provenance && !ids.contains(provenance.getOf())) {
                reading.report(
                        reading.file.place(provenance, "of"),
                        "There is no value " + Spelling.quote(provenance.getOf()) + " for this provenance.",
                        Spelling.remedy(provenance.getOf(), ids));
            }
        });
    }
}
