package org.leaven.model.names;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.model.snapshot.SpeciesSpec;

/** The parts of a model with their names: as they are, or as they would be after a change. */
record Names(EObject root, Map<EObject, String> renamed, List<EObject> removed) {
    Names(EObject root) {
        this(root, Map.of(), List.of());
    }

    /** The empty text for a part without a name. */
    String of(EObject part) {
        return renamed.getOrDefault(part, Parts.name(part));
    }

    String capitalized(EObject part) {
        return capitalized(of(part));
    }

    static String capitalized(String name) {
        return name.isEmpty() ? name : SpeciesSpec.settingId("", name);
    }

    boolean remains(EObject part) {
        return removed.stream().noneMatch(gone -> EcoreUtil.isAncestor(gone, part));
    }

    /** The parts of a class that remain, in the order of the file. */
    <T extends EObject> List<T> all(Class<T> type) {
        return Parts.within(root)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(this::remains)
                .toList();
    }

    <T extends EObject> List<T> named(Class<T> type) {
        return all(type).stream().filter(part -> !of(part).isEmpty()).toList();
    }

    /** The names that several of some parts have. */
    Set<String> repeated(List<? extends EObject> parts) {
        Set<String> seen = new HashSet<>();
        return parts.stream().map(this::of).filter(name -> !seen.add(name)).collect(Collectors.toSet());
    }
}
