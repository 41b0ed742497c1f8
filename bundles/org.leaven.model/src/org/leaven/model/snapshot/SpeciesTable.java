package org.leaven.model.snapshot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Organism;
import org.leaven.model.Species;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;

/** The species of a design. Organisms share the dissolved ones by name; each biomass belongs to one organism. */
final class SpeciesTable {
    /** The most species in a design. */
    private static final int MOST = 5000;

    private final Reading reading;
    private final Map<String, SpeciesSpec> byId = new LinkedHashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final Set<String> signed = new HashSet<>();
    private final Map<String, Species> diffusivities = new LinkedHashMap<>();

    /** By name, the element that describes a shared species as a substance. */
    private final Map<String, Species> described = new HashMap<>();

    private final Set<String> particulate = new HashSet<>();
    private final Map<String, SpeciesContents> contents = new HashMap<>();

    /** The name of the species that is said to be O2, if any is. */
    private Optional<String> namedOxygen = Optional.empty();

    SpeciesTable(Reading reading) {
        this.reading = reading;
        reading.file.root().eAllContents().forEachRemaining(object -> {
            if (object instanceof Species species) {
                reading.text(species, "name").ifPresent(name -> survey(name, species));
            }
        });
        if (uses.size() > MOST) {
            throw new ProblemException(
                    reading.file.place(reading.file.root()),
                    "The design has " + uses.size() + " species; the limit is " + MOST + ".",
                    "Lump some of them.");
        }
    }

    /** What depends on all who share a name is gathered before the first of them is added. */
    private void survey(String name, Species species) {
        uses.merge(name, 1, Integer::sum);
        surveyChemistry(name, species);
        if (!reading.text(species, "signed").orElse("").equals("true")) {
            return;
        }
        if (reading.text(species, "role").orElse("").equals("biomass")) {
            reading.report(
                    reading.file.place(species, "signed"),
                    "'" + name + "' is a biomass, which cannot go negative.",
                    "Remove signed, or give the species another role.");
        } else {
            signed.add(name);
        }
    }

    private void surveyChemistry(String name, Species species) {
        if (reading.text(species, "particulate").orElse("").equals("true")) {
            particulate.add(name);
        }
        if (SpeciesChemistryReading.isOxygen(reading, species)) {
            namedOxygen
                    .filter(other -> !other.equals(name))
                    .ifPresent(other -> reading.report(
                            reading.file.place(species),
                            "Both '" + other + "' and '" + name + "' are the dissolved oxygen.",
                            "Give them one name."));
            namedOxygen = Optional.of(name);
        }
        if (SpeciesChemistryReading.describes(species)
                && !reading.text(species, "role").orElse("").equals("biomass")) {
            Species earlier = described.putIfAbsent(name, species);
            if (earlier != null && !SpeciesChemistryReading.agree(earlier, species)) {
                reading.report(
                        reading.file.place(species),
                        "'" + name + "' has another composition or other constants on line "
                                + reading.file.place(earlier).line() + ".",
                        "Describe a shared species once, or in the same way each time.");
            }
        }
    }

    /** Adds a species, or joins it with an earlier one of the same name; empty if it is faulty. */
    Optional<SpeciesSpec> add(String organism, String name, Species species) {
        Optional<Unit> unit = reading.text(species, "unit").map(Unit::parse);
        Optional<SpeciesSpec.Role> role =
                reading.text(species, "role").map(text -> SpeciesSpec.Role.valueOf(text.toUpperCase(Locale.ROOT)));
        if (unit.isEmpty() || role.isEmpty()) {
            return Optional.empty();
        }
        boolean biomass = role.get() == SpeciesSpec.Role.BIOMASS;
        boolean qualified = biomass && uses.getOrDefault(name, 0) > 1;
        String id = qualified ? organism + "." + name : name;
        boolean oxygen = namedOxygen.orElse("oxygen").equals(id);
        SpeciesChemistryReading substance =
                new SpeciesChemistryReading(reading, description(name, species), unit.get(), oxygen);
        double molarMass = reading.quantity(species, "molarMass")
                .filter(own -> !unit.get().dimension().isTagged())
                .map(Quantity::si)
                .orElseGet(substance::molarMass);
        Range range = signed.contains(name) && !biomass ? Range.ANY : Range.closed(0, Double.POSITIVE_INFINITY);
        Measure measure = new Measure(unit.get(), range, molarMass);
        reading.quantity(species, "typical", "typical", measure);
        String label = reading.text(species, "label").orElse(Character.toUpperCase(name.charAt(0)) + name.substring(1));
        SpeciesSpec spec = new SpeciesSpec(
                id,
                name,
                qualified ? label + " (" + organism + ")" : label,
                organism,
                role.get(),
                measure,
                null,
                reading.file.place(species, "unit"),
                substance.read(oxygen, biomass || particulate.contains(name), carrier(organism, name, species)),
                null);
        SpeciesSpec earlier = byId.putIfAbsent(id, spec);
        if (species.getSolids() != null) {
            addSolids(spec, species);
        }
        if (species.getWaterDiffusivity() != null) {
            diffusivities.putIfAbsent(id, species);
        }
        if (earlier != null && !earlier.unit().dimension().equals(unit.get().dimension())) {
            reading.report(
                    spec.place(),
                    "'" + name + "' is in " + unit.get() + " here, but in " + earlier.unit() + " in '"
                            + earlier.organism() + "'.",
                    "Measure a shared species the same way in each organism, or give it another name.");
        }
        return Optional.of(spec);
    }

    /** The id of the biomass that carries a species; empty if none does. */
    private String carrier(String organism, String name, Species species) {
        String carrier = reading.text(species, "carriedBy").orElse("");
        if (carrier.isEmpty()) {
            return "";
        }
        Place place = reading.file.place(species, "carriedBy");
        List<String> biomass = species.eContainer() instanceof Organism owner
                ? owner.getSpecies().stream()
                        .filter(one -> reading.text(one, "role").orElse("").equals("biomass"))
                        .flatMap(one -> reading.text(one, "name").stream())
                        .toList()
                : List.of();
        if (biomass.contains(name)) {
            reading.report(place, "'" + name + "' is a biomass, which nothing carries.", "Remove carriedBy.");
        } else if (!biomass.contains(carrier)) {
            reading.report(
                    place,
                    "'" + name + "' is carried by " + Spelling.quote(carrier)
                            + ", which is no biomass of its organism.",
                    "Name a species with the role biomass.");
        } else if (uses.getOrDefault(name, 0) > 1) {
            reading.report(
                    place,
                    "'" + name + "' is carried by one biomass, but several species have its name.",
                    "Rename one of them.");
        }
        return uses.getOrDefault(carrier, 0) > 1 ? organism + "." + carrier : carrier;
    }

    /** Makes a setting of the dry mass in one unit of a species. The first organism that gives it does so for all. */
    private void addSolids(SpeciesSpec spec, Species species) {
        Declaration general = reading.declaration(LeavenPackage.Literals.SPECIES__SOLIDS);
        Unit unit = Unit.si(Dimension.MASS.over(spec.unit().dimension().times(Dimension.VOLUME)));
        if (!reading.settings.containsKey(spec.settingKey(general.id()))) {
            reading.add(
                    spec.settingOwner(),
                    general.about(spec.settingId(general.id()), spec.name())
                            .with(Measure.of(unit).within(Range.closed(0, Double.POSITIVE_INFINITY))),
                    species,
                    general.id());
        }
    }

    /** The element that says what a species is: its own, or that of another organism which shares it. */
    private Species description(String name, Species own) {
        return reading.text(own, "role").orElse("").equals("biomass") ? own : described.getOrDefault(name, own);
    }

    /** The element that describes a shared species which is known to have a description. */
    Species description(String name) {
        return Objects.requireNonNull(described.get(name));
    }

    /** What a species holds. Formulas of contents are read with the names of the first organism that has the species. */
    SpeciesContents contents(SpeciesSpec spec, Species own, FormulaScope scope) {
        return contents.computeIfAbsent(
                spec.id(), id -> SpeciesContents.read(reading, description(spec.name(), own), spec, scope));
    }

    /**
     * Makes a setting of each diffusivity in water that is given.
     *
     * @param gel the place of a gel, which needs them all, so that an override can supply the rest
     */
    void addDiffusivities(Optional<Place> gel) {
        Declaration general = reading.declaration(LeavenPackage.Literals.SPECIES__WATER_DIFFUSIVITY);
        for (SpeciesSpec spec : byId.values()) {
            Declaration own = general.about(spec.settingId(general.id()), spec.name());
            if (diffusivities.containsKey(spec.id())) {
                reading.add(spec.settingOwner(), own, diffusivities.get(spec.id()), general.id());
            } else if (!spec.isInCells() && gel.isPresent()) {
                reading.addAbsent(spec.settingOwner(), own, null, gel.get());
            }
        }
    }

    void limit(SpeciesSpec s, Formula maximum) {
        byId.put(s.id(), s.with(maximum, s.compartment()));
    }

    /** Puts a species into a compartment, and returns it so. */
    SpeciesSpec place(SpeciesSpec species, CompartmentSpec compartment) {
        if (uses.getOrDefault(species.name(), 0) > 1) {
            reading.report(
                    compartment.size().place(),
                    "'" + species.name() + "' is in a compartment, so organisms cannot share it.",
                    "Rename one, or put all processes into one organism.");
        }
        SpeciesSpec placed = species.with(species.maximum(), compartment);
        byId.put(placed.id(), placed);
        return placed;
    }

    Optional<SpeciesSpec> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The species with an id; empty, and reported, if there is none. */
    Optional<SpeciesSpec> require(String id, Place place) {
        boolean faultReported = uses.containsKey(id)
                && byId.values().stream().noneMatch(s -> s.name().equals(id));
        if (!byId.containsKey(id) && !faultReported) {
            reading.report(
                    place, "The design has no species " + Spelling.quote(id) + ".", Spelling.remedy(id, byId.keySet()));
        }
        return find(id);
    }

    List<SpeciesSpec> all() {
        return List.copyOf(byId.values());
    }
}
