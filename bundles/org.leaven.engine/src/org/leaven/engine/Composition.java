package org.leaven.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Spelling;
import org.leaven.model.Concentration;
import org.leaven.model.Design;
import org.leaven.model.Influent;
import org.leaven.model.Ingredient;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Operation;
import org.leaven.model.Organism;
import org.leaven.model.ParameterOverride;
import org.leaven.model.Part;
import org.leaven.model.PlantUnit;
import org.leaven.model.Portion;
import org.leaven.model.Reactor;
import org.leaven.model.Retained;
import org.leaven.model.Species;
import org.leaven.model.Support;
import org.leaven.model.Volatile;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Puts organisms and supports into a design. The design takes its own copy, so a later library cannot alter it. */
public final class Composition {
    private Composition() {}

    /**
     * A fresh copy of a library entry, or of a reactor's template.
     *
     * @throws ProblemException at the place, if nothing has this id
     */
    public static ModelFile start(Catalog catalog, String id, Place place) {
        if (catalog.types().contains(id)) {
            return catalog.entry(
                            LibraryEntry.Kind.EXAMPLE,
                            catalog.reactor(id, place).template(),
                            place)
                    .read(catalog);
        }
        List<String> ids = new ArrayList<>(catalog.types());
        catalog.library(LibraryEntry.Kind.EXAMPLE).forEach(example -> ids.add(example.id()));
        return catalog.findEntry(id)
                .orElseThrow(() ->
                        new ProblemException(place, "No reactor or example has this id.", Spelling.remedy(id, ids)))
                .read(catalog);
    }

    /**
     * An {@link Organism} or a {@link Support}, from the library or from a file that holds one.
     *
     * @throws ProblemException if there is none, or it is not valid
     */
    public static <T extends Part> T part(Catalog catalog, Class<T> type, String idOrFile, Place place) {
        LibraryEntry.Kind kind = type == Organism.class ? LibraryEntry.Kind.ORGANISM : LibraryEntry.Kind.SUPPORT;
        ModelFile file = idOrFile.endsWith(".leaven")
                ? ModelFile.read(Path.of(idOrFile), catalog)
                : catalog.entry(kind, idOrFile, place).read(catalog);
        if (!type.isInstance(file.root())) {
            throw new ProblemException(
                    file.place(file.root()),
                    "The file does not hold one " + kind.name().toLowerCase(Locale.ROOT) + " by itself.",
                    "Name one that does, or an id from 'leaven list'.");
        }
        Snapshot.of(file);
        return type.cast(file.root());
    }

    /**
     * Puts other parts into a template, and renames it after them.
     *
     * @param organisms empty to keep the template's
     * @param support null to keep the template's; in a plant it replaces those of the units too
     */
    public static void recompose(Design design, List<Organism> organisms, @Nullable Support support) {
        if (!organisms.isEmpty()) {
            replaceOrganisms(design, organisms);
        }
        if (support != null) {
            design.setSupport(EcoreUtil.copy(support));
            units(design).forEach(unit -> unit.setSupport(null));
        }
        design.setDescription(null);
        design.setName(design.getOrganisms().stream()
                        .map(organism -> Objects.requireNonNullElse(organism.getLabel(), organism.getName()))
                        .collect(Collectors.joining(" and "))
                + " ("
                + (design.getReactor() == null
                                ? units(design).stream().map(PlantUnit::getReactor)
                                : Stream.of(design.getReactor()))
                        .filter(Objects::nonNull)
                        .map(Reactor::getType)
                        .distinct()
                        .collect(Collectors.joining(", "))
                + ")");
    }

    /** As {@link #recompose}, and returns a sentence about each species that the design now holds at a value and did not before. */
    public static List<String> recomposeWithNotes(Design design, List<Organism> organisms, @Nullable Support support) {
        List<Concentration> before = contents(design, Concentration.class);
        recompose(design, organisms, support);
        return contents(design, Concentration.class).stream()
                .filter(one -> one.getBulk() != null && !before.contains(one))
                .map(one -> "The design holds " + one.getSpecies() + " at " + one.getBulk()
                        + ", so it never runs short. To balance it, replace "
                        + SpeciesSpec.settingId("bulk", one.getSpecies())
                        + " by an initial value, and give the reactor a kLa if it takes one.")
                .distinct()
                .toList();
    }

    private static List<PlantUnit> units(Design design) {
        return design.getNodes().stream()
                .filter(PlantUnit.class::isInstance)
                .map(PlantUnit.class::cast)
                .toList();
    }

    /** Of its operation, and of the parts of its plant. */
    private static <T> List<T> contents(Design design, Class<T> type) {
        List<T> found = new ArrayList<>();
        EcoreUtil.<EObject>getAllContents(
                        Stream.<EObject>concat(Stream.of(design.getOperation()), design.getNodes().stream())
                                .toList())
                .forEachRemaining(part -> {
                    if (type.isInstance(part)) {
                        found.add(type.cast(part));
                    }
                });
        return found;
    }

    /**
     * Replaces the organisms. Species that stay keep their concentrations; new ones start at their typical value and,
     * unless they are biomass or products, are fed at it. Whatever referred to something that has gone is removed.
     */
    private static void replaceOrganisms(Design design, List<Organism> organisms) {
        Set<String> gone = names(design);
        design.getOrganisms().clear();
        organisms.forEach(organism -> design.getOrganisms().add(EcoreUtil.copy(organism)));
        gone.removeAll(names(design));
        Operation operation = design.getOperation();
        // A unit in brackets names nothing.
        Predicate<@Nullable String> stale = text -> text != null
                && Arrays.stream(text.split("\\[[^]]*]|[^\\p{L}\\d_]")).anyMatch(gone::contains);
        removeStaleOutputs(operation, stale, gone);
        contents(design, Concentration.class).stream()
                .filter(one -> stale.test(one.getSpecies() + " " + one.getInitialFormula())
                        || isBiomass(design, one.getSpecies()))
                .forEach(EcoreUtil::remove);
        operation.getProvenance().removeIf(one -> stale.test(one.getOf()) || "initialBiomass".equals(one.getOf()));
        operation.setOrigin("assumed");
        operation.getSchedules().removeIf(one -> stale.test(one.getTarget() + " " + one.getFormula()));
        operation.getControllers().removeIf(one -> stale.test(one.getTarget() + " " + one.getMeasured()));
        operation
                .getEvents()
                .removeIf(event -> stale.test(event.getWhen() + " " + event.getDelay() + " " + event.getPriority())
                        || event.getChanges().stream()
                                .anyMatch(change -> stale.test(change.getTarget() + " " + change.getTo())));
        removeStaleParts(design, stale);
        if (stale.test(operation.getProduct())) {
            operation.setProduct(null);
        }
        design.getMeasurements().clear();
        design.getStudies().clear();
        design.getExperiments().clear();
        design.getOrganisms().forEach(organism -> addConcentrations(design, organism, Edits.DIRECT));
    }

    /** Their names have then gone too, and other outputs may use those. */
    private static void removeStaleOutputs(Operation operation, Predicate<@Nullable String> stale, Set<String> gone) {
        for (var output : List.copyOf(operation.getOutputs())) {
            if (stale.test(output.getFormula())) {
                operation.getOutputs().remove(output);
                gone.add(output.getName());
                removeStaleOutputs(operation, stale, gone);
                return;
            }
        }
    }

    /** Removes the statistics, portions, overrides, curves and species of streams and of the gas that name something which has gone. */
    private static void removeStaleParts(Design design, Predicate<@Nullable String> stale) {
        Operation operation = design.getOperation();
        Predicate<EObject> namesGone = part -> part.eClass().getEAllAttributes().stream()
                .anyMatch(attribute -> stale.test((String) part.eGet(attribute)));

        operation.getStatistics().removeIf(one -> stale.test(one.getFormula() + " " + one.getWeight()));
        Stream.of(Portion.class, Ingredient.class, Retained.class, Volatile.class, ParameterOverride.class)
                .<EObject>flatMap(type -> contents(design, type).stream())
                .filter(namesGone)
                .forEach(EcoreUtil::remove);
        design.getPlots()
                .removeIf(panel -> panel.getCurves().removeIf(namesGone)
                        && panel.getCurves().isEmpty());
    }

    /** Adds one more organism, under a free name and with the concentrations that the design lacks for it. */
    public static void addOrganism(Design design, Organism organism, Edits edits) {
        while (design.getOrganisms().stream().anyMatch(other -> Objects.equals(other.getName(), organism.getName()))) {
            organism.setName(organism.getName() + "2");
        }
        // A biomass whose name the newcomer also uses is known by its organism from now on.
        for (EObject given : Stream.of(Concentration.class, Ingredient.class, Retained.class)
                .<EObject>flatMap(type -> contents(design, type).stream())
                .toList()) {
            Object name = given.eGet(given.eClass().getEStructuralFeature("species"));
            Predicate<Organism> hasIt = one -> one.getSpecies().stream()
                    .anyMatch(
                            species -> "biomass".equals(species.getRole()) && Objects.equals(species.getName(), name));
            design.getOrganisms().stream()
                    .filter(hasIt)
                    .filter(owner -> hasIt.test(organism))
                    .findFirst()
                    .ifPresent(owner -> edits.set(given, "species", owner.getName() + "." + name));
        }
        addConcentrations(design, organism, edits);
        edits.add(design, organism);
    }

    /** In a plant, the first influent brings what is fed, and a species is held only in units with one outlet, which a settler is not. */
    private static void addConcentrations(Design design, Organism organism, Edits edits) {
        for (Concentration concentration : concentrationsFor(design, organism)) {
            String id = concentration.getSpecies();
            if (design.getNodes().isEmpty()) {
                edits.add(design.getOperation(), concentration);
            } else if (concentration.getBulk() == null) {
                feedByInfluent(design, concentration, edits);
                edits.add(design.getOperation(), concentration);
            } else if (contents(design, Concentration.class).stream().noneMatch(one -> id.equals(one.getSpecies()))) {
                units(design).stream()
                        .filter(unit -> unit.getReactor() != null
                                && NodeSpec.outletsOf(unit.getReactor().eClass())
                                        .isEmpty())
                        .forEach(unit -> edits.add(unit, EcoreUtil.copy(concentration)));
            }
        }
    }

    private static void feedByInfluent(Design design, Concentration concentration, Edits edits) {
        Ingredient ingredient = LeavenFactory.eINSTANCE.createIngredient();
        ingredient.setSpecies(concentration.getSpecies());
        ingredient.setConcentration(concentration.getFeed());
        concentration.setFeed(null);
        if (ingredient.getConcentration() != null
                && contents(design, Ingredient.class).stream()
                        .noneMatch(one -> ingredient.getSpecies().equals(one.getSpecies()))) {
            design.getNodes().stream()
                    .filter(Influent.class::isInstance)
                    .findFirst()
                    .ifPresent(influent -> edits.add(influent, ingredient));
        }
    }

    /** The concentrations that the design still lacks for an organism, at their typical values. */
    private static List<Concentration> concentrationsFor(Design design, Organism organism) {
        List<Concentration> added = new ArrayList<>();
        for (Species species : organism.getSpecies()) {
            String id = speciesId(design, organism, species);
            boolean given =
                    design.getOperation().getConcentrations().stream().anyMatch(one -> id.equals(one.getSpecies()));
            if (!given && species.getTypical() != null) {
                Concentration concentration = LeavenFactory.eINSTANCE.createConcentration();
                concentration.setSpecies(id);
                if (id.equals("oxygen") || "oxygen".equals(species.getCompound())) {
                    concentration.setBulk(species.getTypical());
                } else {
                    concentration.setInitial(species.getTypical());
                    boolean substrate =
                            species.getRole() == null || species.getRole().equals("substrate");
                    concentration.setFeed(substrate ? species.getTypical() : null);
                }
                added.add(concentration);
            }
        }
        return added;
    }

    /** The id of a species in a design: a biomass whose name several organisms use has its organism's name in front. */
    private static String speciesId(Design design, Organism organism, Species species) {
        boolean shared = design.getOrganisms().stream()
                .filter(other -> other != organism)
                .flatMap(other -> other.getSpecies().stream())
                .anyMatch(other -> Objects.equals(other.getName(), species.getName()));
        return (shared && "biomass".equals(species.getRole()) ? organism.getName() + "." : "") + species.getName();
    }

    private static boolean isBiomass(Design design, @Nullable String id) {
        return design.getOrganisms().stream()
                .flatMap(organism -> organism.getSpecies().stream())
                .anyMatch(species -> "biomass".equals(species.getRole()) && Objects.equals(species.getName(), id));
    }

    private static Set<String> names(Design design) {
        Set<String> names = new HashSet<>();
        for (Organism organism : design.getOrganisms()) {
            names.add(organism.getName());
            organism.getParameters().forEach(parameter -> names.add(parameter.getName()));
            organism.getDefinitions().forEach(definition -> names.add(definition.getName()));
            for (Species species : organism.getSpecies()) {
                String name = Objects.requireNonNullElse(species.getName(), "?");
                names.add(name);
                if (species.getCompartment() != null) {
                    // Without compartments, a name such as glucose.amount has gone although its species stays.
                    names.add("amount");
                }
                Stream.of("initial", "feed", "bulk").forEach(how -> names.add(SpeciesSpec.settingId(how, name)));
            }
        }
        return names;
    }
}
