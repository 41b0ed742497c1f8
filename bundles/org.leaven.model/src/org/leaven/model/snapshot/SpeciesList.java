package org.leaven.model.snapshot;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;

/** The species of a design, with an index by id, since a network may have thousands. It is immutable. */
final class SpeciesList extends AbstractList<SpeciesSpec> implements RandomAccess {
    private final List<SpeciesSpec> all;
    private final Map<String, SpeciesSpec> byId = new HashMap<>();

    SpeciesList(List<SpeciesSpec> species) {
        all = List.copyOf(species);
        all.forEach(one -> byId.putIfAbsent(one.id(), one));
    }

    Optional<SpeciesSpec> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    @Override
    public SpeciesSpec get(int index) {
        return all.get(index);
    }

    @Override
    public int size() {
        return all.size();
    }
}
