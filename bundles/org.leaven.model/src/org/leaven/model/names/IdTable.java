package org.leaven.model.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.model.Definition;
import org.leaven.model.Operation;
import org.leaven.model.Organism;
import org.leaven.model.Provenance;

/** The ids of a model, and what each mention stands for. */
public final class IdTable {
    private static final Set<String> OF_LIQUID = Set.of("pH", "volume", "airSaturation");

    private static final Pattern OF_NODE =
            Pattern.compile("^(?:(?:" + String.join("|", PlantIds.BALANCES) + ")\\.)?([^.]+)\\.");

    final Names names;
    private final Set<String> reactorResults;
    private final List<Id> ids;
    private final Map<String, List<Id>> byText = new HashMap<>();
    private final Map<List<Object>, Id> byIdentity = new HashMap<>();

    private IdTable(Names names, Set<String> reactorResults) {
        this.names = names;
        this.reactorResults = reactorResults;
        ids = new IdList(names, reactorResults).ids.all;
        for (Id id : ids) {
            byIdentity.put(id.identity(), id);
            Stream.of(id.text(), id.key())
                    .distinct()
                    .forEach(text -> byText.computeIfAbsent(text, any -> new ArrayList<>())
                            .add(id));
        }
    }

    /** @param reactorResults as {@link #reactorResults} gave them when the model was last valid; none if it never was */
    public static IdTable of(EObject root, Set<String> reactorResults) {
        return new IdTable(new Names(root), reactorResults);
    }

    /** Of the ids of all series and metrics of a valid design, those that are the reactor's own. */
    public static Set<String> reactorResults(EObject root, Collection<String> results) {
        IdTable plain = new IdTable(new Names(root), Set.of());
        Set<String> own = results.stream()
                .filter(id -> !id.matches("(final|min|max)\\..*") && !plain.byText.containsKey(id))
                .flatMap(id -> plain.withoutUnit(id).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        for (Definition definition : plain.names.named(Definition.class)) {
            String name = Parts.name(definition);
            // The run has put the organism in front of this one, so the reactor has taken its name.
            if (own.remove(Parts.name(definition.eContainer()) + "." + name)) {
                own.add(name);
            }
        }
        return own;
    }

    /** The id of a result as its reactor has it. Empty for the balance of a part of a plant, which is the engine's. */
    private Optional<String> withoutUnit(String id) {
        return nodeIn(id)
                .map(found -> found.start(1) == 0 ? Optional.of(id.substring(found.end())) : Optional.<String>empty())
                .orElse(Optional.of(id));
    }

    /** Where an id has the name of a part of a plant, as the first group, even if the rest of it is unknown. */
    Optional<MatchResult> nodeIn(String id) {
        return OF_NODE.matcher(id)
                .results()
                .findFirst()
                .filter(found -> find(Referent.NODE, found.group(1)).isPresent());
    }

    IdTable after(Map<EObject, String> renamed, List<EObject> removed) {
        return new IdTable(new Names(names.root(), renamed, removed), reactorResults);
    }

    public List<Id> all() {
        return Collections.unmodifiableList(ids);
    }

    /** The id here that stands for the same parts as one of another table. */
    Optional<Id> counterpart(Id other) {
        return Optional.ofNullable(byIdentity.get(other.identity()));
    }

    /** Empty if the mention stands for nothing, or for several things. */
    public Optional<Id> resolve(Mention mention) {
        Optional<Organism> organism = mention.organism();
        Optional<Id> ofNode =
                mention.node().flatMap(node -> findFirst(mention.sorts(), names.of(node) + "." + mention.text()));
        if (ofNode.isPresent()) {
            return ofNode;
        } else if (organism.isPresent()) {
            return findIn(organism.get(), mention.text());
        } else if (mention.holder() instanceof Provenance) {
            // A provenance knows no keys: it is about a value of its own part.
            EObject part = mention.holder().eContainer();
            return named(Referent.PARAMETER, mention.text())
                    .min(Comparator.comparing(
                            id -> id.parts().stream().noneMatch(one -> EcoreUtil.isAncestor(part, one))));
        }
        return findFirst(mention.sorts(), mention.text());
    }

    private Optional<Id> findFirst(List<Referent> sorts, String text) {
        return sorts.stream().flatMap(sort -> find(sort, text).stream()).findFirst();
    }

    /** What a name stands for in the formulas of an organism. */
    public Optional<Id> findIn(Organism organism, String name) {
        return named(Referent.LOCAL, name)
                .filter(id -> id.scope() == organism)
                .findFirst()
                .or(() -> named(Referent.PARAMETER, name)
                        .filter(id -> id.text().equals(name)
                                && id.role().isEmpty()
                                && id.parts().size() == 1
                                && id.parts().getFirst().eContainer() instanceof Operation)
                        .findFirst())
                .or(() -> OF_LIQUID.contains(name)
                        ? Optional.of(new Id(Referent.LOCAL, name, List.of(), null, name, name))
                        : Optional.empty());
    }

    /** A parameter that varies is a series too, and the table cannot tell the reactor's metrics from its series. */
    public Optional<Id> find(Referent sort, String text) {
        List<Id> found = named(sort, text).toList();
        if (sort == Referent.PARAMETER) {
            return found.stream()
                    .filter(id -> id.key().equals(text))
                    .findFirst()
                    .or(() -> found.stream()
                            .findFirst()
                            .filter(first ->
                                    found.stream().allMatch(id -> id.key().equals(first.key()))));
        }
        return found.stream().findFirst().or(() -> switch (sort) {
            case SERIES -> find(Referent.PARAMETER, text);
            case METRIC -> find(Referent.SERIES, text);
            default -> Optional.empty();
        });
    }

    private Stream<Id> named(Referent sort, String text) {
        return byText.getOrDefault(text, List.of()).stream().filter(id -> id.sort() == sort);
    }

    /** Whether anything at all has this id, even if several things have. */
    public boolean knows(String text) {
        return byText.containsKey(text);
    }

    /** The places outside a part that name it, a namesake, or something that it holds. */
    public List<Mention> references(EObject part) {
        List<EObject> same = Parts.withNamesakes(part);
        return Mention.within(names.root()).stream()
                .filter(mention -> !EcoreUtil.isAncestor(part, mention.holder()))
                .filter(mention -> resolve(mention).stream()
                        .flatMap(id -> id.parts().stream())
                        .anyMatch(one -> same.stream().anyMatch(wanted -> EcoreUtil.isAncestor(wanted, one))))
                .toList();
    }
}
