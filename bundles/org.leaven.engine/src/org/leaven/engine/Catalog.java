package org.leaven.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.emf.ecore.EClass;
import org.leaven.formula.Spelling;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ReactorClasses;
import org.leaven.model.io.TableSource;

/** What the installed bundles contribute. A faulty contribution is reported and left out; the rest still works. */
public final class Catalog implements ReactorClasses {
    private final List<String> faults = new ArrayList<>();
    private final Map<String, ReactorExtension> reactors;
    private final Map<String, IntegratorExtension> integrators;
    private final Map<String, LibraryEntry> library;
    private final Map<String, Contribution> tableSources;
    private Optional<TableSource> tables = Optional.empty();
    private final Map<Contribution.Point, Map<String, Contribution>> contributions =
            new EnumMap<>(Contribution.Point.class);

    public Catalog(IExtensionRegistry registry) {
        // The launcher names the bundles that never reached the registry.
        faults.addAll(System.getProperty("leaven.faults", "").lines().toList());
        reactors = new TreeMap<>(read(registry, "org.leaven.engine.reactors", ReactorExtension::new));
        integrators = new TreeMap<>(read(registry, "org.leaven.numerics.integrators", IntegratorExtension::new));
        library = new TreeMap<>(read(registry, "org.leaven.engine.library", LibraryEntry::new));
        tableSources = read(registry, "org.leaven.engine.tables", Contribution::new);
        for (Contribution.Point point : Contribution.Point.values()) {
            contributions.put(point, read(registry, point.id, Contribution::new));
        }
    }

    private <T extends Extension> Map<String, T> read(
            IExtensionRegistry registry, String point, Function<IConfigurationElement, T> make) {
        List<IConfigurationElement> elements = Arrays.asList(registry.getConfigurationElementsFor(point));
        // Where two bundles use one id, Leaven's own keeps it, so that installing a bundle changes no result.
        elements.sort(Comparator.comparing((IConfigurationElement e) ->
                        !e.getContributor().getName().startsWith("org.leaven."))
                .thenComparing(element -> element.getContributor().getName()));
        Map<String, T> found = new LinkedHashMap<>();
        for (IConfigurationElement element : elements) {
            String bundle = "The bundle " + element.getContributor().getName();
            try {
                T extension = make.apply(element);
                if (extension.id().isEmpty()) {
                    faults.add(bundle + " has a <" + element.getName() + "> without an id, which is left out.");
                } else if (found.putIfAbsent(extension.id(), extension) != null) {
                    faults.add(bundle + " repeats the id '" + extension.id() + "' of "
                            + found.get(extension.id()).bundle() + ", and is left out there. Uninstall one of them.");
                }
            } catch (IllegalArgumentException e) {
                faults.add(bundle + " has an element <" + element.getName() + "> that " + point + " does not know.");
            }
        }
        return found;
    }

    /** The contributions that were left out, and why. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    public List<ReactorExtension> reactors() {
        return List.copyOf(reactors.values());
    }

    public List<IntegratorExtension> integrators() {
        return List.copyOf(integrators.values());
    }

    public List<LibraryEntry> library(LibraryEntry.Kind kind) {
        return library.values().stream().filter(entry -> entry.kind() == kind).toList();
    }

    /** Those of one point: Leaven's own first, and those of a bundle as it declares them. */
    public Map<String, Contribution> contributions(Contribution.Point point) {
        return Collections.unmodifiableMap(Objects.requireNonNull(contributions.get(point)));
    }

    /** @throws ProblemException at the place, if the point has no such contribution */
    public Contribution contribution(Contribution.Point point, String id, Place place) {
        return require(contributions(point), point.noun, id, place);
    }

    public Optional<LibraryEntry> findEntry(String id) {
        return Optional.ofNullable(library.get(id));
    }

    /** @throws ProblemException at the place, if there is no such reactor */
    public ReactorExtension reactor(String id, Place place) {
        return require(reactors, "reactor", id, place);
    }

    /** @throws ProblemException at the place, if there is no such integrator */
    public IntegratorExtension integrator(String id, Place place) {
        return require(integrators, "integrator", id, place);
    }

    /** @throws ProblemException at the place, if the library has no such entry */
    public LibraryEntry entry(LibraryEntry.Kind kind, String id, Place place) {
        Map<String, LibraryEntry> ofKind = new TreeMap<>();
        library(kind).forEach(entry -> ofKind.put(entry.id(), entry));
        return require(ofKind, kind.name().toLowerCase(Locale.ROOT), id, place);
    }

    private static <T extends Extension> T require(Map<String, T> all, String what, String id, Place place) {
        if (!all.containsKey(id)) {
            throw new ProblemException(
                    place,
                    "The " + what + " " + Spelling.quote(id) + " is not installed.",
                    Spelling.remedy(id, all.keySet()));
        }
        return all.get(id);
    }

    @Override
    public Optional<EClass> find(String type) {
        return Optional.ofNullable(reactors.get(type)).map(ReactorExtension::type);
    }

    @Override
    public Collection<String> types() {
        return Collections.unmodifiableSet(reactors.keySet());
    }

    /** A kind whose bundle is broken counts as missing here, so that the design still opens; its study then says why. */
    @Override
    public Optional<EClass> findStudy(String type) {
        try {
            return Optional.ofNullable(contributions(Contribution.Point.STUDIES).get(type))
                    .filter(kind -> !kind.isCoreStudy())
                    .map(Contribution::studyType);
        } catch (RunException e) {
            return Optional.empty();
        }
    }

    /** It is made once, since it keeps the tables that it has read. */
    @Override
    public synchronized Optional<TableSource> tables() {
        if (tables.isEmpty()) {
            tables = tableSources.values().stream().findFirst().map(source -> source.create(TableSource.class));
        }
        return tables;
    }
}
