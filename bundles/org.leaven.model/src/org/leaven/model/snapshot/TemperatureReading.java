package org.leaven.model.snapshot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.temperature.TemperatureAnalysis;
import org.leaven.formula.temperature.TemperatureAnalysis.Solution;
import org.leaven.formula.temperature.Term;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Change;
import org.leaven.model.Definition;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.model.Organism;
import org.leaven.model.Schedule;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;

/** Puts all formulas of a file that has been read once to the analysis that finds its temperature differences. */
final class TemperatureReading {
    /** Every typed temperature is a level. */
    static final Solution<Place> NO_DIFFERENCES = new Solution<>(Map.of(), Set.of(), Set.of(), Map.of());

    private final Reading reading;
    private final SpeciesTable table;
    private final Settings settings;
    private final TemperatureAnalysis<Place> analysis = new TemperatureAnalysis<>();
    private final Map<String, Term> terms = new HashMap<>();

    private TemperatureReading(Reading reading, SpeciesTable table) {
        this.reading = reading;
        this.table = table;
        settings = new Settings(reading.settings.values(), reading.unlisted);
    }

    static Solution<Place> solve(Reading reading, SpeciesTable table, Optional<Experiment> experiment) {
        // Most files have no temperature in a parameter or a formula, and are spared the analysis.
        boolean needed = reading.hasTemperatureInFormula
                || reading.parameters.values().stream()
                        .anyMatch(value -> value.dimension().temperatureExponent() != 0);
        return needed ? new TemperatureReading(reading, table).solve(experiment) : NO_DIFFERENCES;
    }

    private Solution<Place> solve(Optional<Experiment> experiment) {
        reading.parameters.keySet().forEach(key -> settings.withKey(key).ifPresent(this::setting));
        if (reading.file.root() instanceof Organism organism) {
            readOrganism(organism);
        } else if (reading.file.root() instanceof Design design) {
            design.getOrganisms().forEach(this::readOrganism);
            if (design.getOperation() != null) {
                readFormulas(design.getOperation(), this::named);
            }
            design.getNodes().forEach(node -> readFormulas(node, this::named));
            experiment.ifPresent(chosen -> readFormulas(chosen, this::named));
        }
        return analysis.solve();
    }

    private void readOrganism(Organism organism) {
        OrganismNames names = new OrganismNames(organism);
        organism.getDefinitions()
                .forEach(definition -> reading.text(definition, "name").ifPresent(names::find));
        readFormulas(organism, names::find);
    }

    private void readFormulas(EObject object, Function<String, Term> names) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (reading.declaration(attribute).kind() == Declaration.Kind.FORMULA
                    && !(object instanceof Definition)
                    && !Reading.isOpen(object)) {
                read(object, attribute.getName(), names).ifPresent(formula -> use(object, formula));
            }
        }
        object.eContents().forEach(child -> readFormulas(child, names));
    }

    private Optional<Term> read(EObject object, String attribute, Function<String, Term> names) {
        return reading.text(object, attribute)
                .map(text -> analysis.read(reading.file.place(object, attribute), text, names));
    }

    private void use(EObject holder, Term formula) {
        if (holder instanceof Schedule || holder instanceof Change) {
            reading.text(holder, "target").ifPresent(target -> analysis.assign(named(target), formula));
        } else {
            analysis.use(formula);
        }
    }

    /** A name of the design as a whole: the time, a species, a setting, or else a series of the reactor. */
    private Term named(String id) {
        return terms.computeIfAbsent(id, any -> {
            if (id.equals("time")) {
                return analysis.declared(id, Unit.NONE, Double.NaN);
            } else if (id.equals("temperature") || id.endsWith(".temperature") && settings.knows(PlantSpec.key(id))) {
                return analysis.level(id);
            }
            Optional<SpeciesSpec> species = table.find(id);
            if (species.isPresent()) {
                return analysis.declared(id, species.get().unit(), Double.NaN);
            }
            List<Setting> found = settings.all().stream()
                    .filter(setting -> setting.key().equals(id) || setting.id().equals(id))
                    .filter(setting -> setting.declaration().measure() != null)
                    .toList();
            return found.size() == 1 ? setting(found.getFirst()) : analysis.series(id);
        });
    }

    private Term setting(Setting setting) {
        Quantity typed = reading.parameters.get(setting.key());
        return typed != null
                ? analysis.parameter(setting.key(), setting.id(), typed)
                : analysis.declared(setting.id(), setting.measure().unit(), setting.si());
    }

    /** An organism's own names hide the operation's parameters, and those hide the rest. */
    private final class OrganismNames {
        private final String owner;
        private final Map<String, Definition> unread = new HashMap<>();
        private final Map<String, Term> own = new HashMap<>();

        OrganismNames(Organism organism) {
            owner = reading.text(organism, "name").orElse("");
            organism.getDefinitions()
                    .forEach(definition ->
                            reading.text(definition, "name").ifPresent(name -> unread.put(name, definition)));
            organism.getSpecies()
                    .forEach(species -> reading.text(species, "name")
                            .ifPresent(name -> reading.text(species, "unit")
                                    .ifPresent(unit ->
                                            own.put(name, analysis.declared(name, Unit.parse(unit), Double.NaN)))));
        }

        Term find(String name) {
            Definition definition = unread.remove(name);
            if (definition != null) {
                read(definition, "formula", this::find).ifPresent(term -> own.put(name, term));
            }
            Term term = own.get(name);
            if (term != null) {
                return term;
            }
            for (String key : List.of(owner + "." + name, "operation." + name)) {
                if (reading.parameters.containsKey(key)) {
                    return named(key);
                }
            }
            return named(name);
        }
    }
}
