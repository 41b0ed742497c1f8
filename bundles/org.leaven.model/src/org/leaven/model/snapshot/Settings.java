package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;

/** All settings of a design, in the order of its file. */
public final class Settings {
    private final List<Setting> all;
    private final Map<String, Integer> byKey;
    private final Map<String, List<String>> keysById;

    /** How many of them are listed. Those of the points of schedules and units' unused overrides follow, and are found by their ids alone. */
    private final int listed;

    /** The positions of the further ones that are listed because they were given a value, as a unit's overrides are. */
    private final List<Integer> revealed;

    Settings(Collection<Setting> settings) {
        this(settings, List.of());
    }

    Settings(Collection<Setting> settings, List<Setting> points) {
        listed = settings.size();
        revealed = List.of();
        all = new ArrayList<>();
        byKey = new LinkedHashMap<>();
        keysById = new LinkedHashMap<>();
        for (Setting setting : Stream.concat(settings.stream(), points.stream()).toList()) {
            Integer earlier = byKey.putIfAbsent(setting.key(), all.size());
            if (earlier == null) {
                all.add(setting);
            } else {
                all.set(earlier, setting);
            }
            keysById.computeIfAbsent(setting.id(), id -> new ArrayList<>()).add(setting.key());
        }
    }

    private Settings(Settings base, List<Setting> all, List<Integer> revealed) {
        this.all = all;
        this.revealed = revealed;
        listed = base.listed;
        byKey = base.byKey;
        keysById = base.keysById;
    }

    /** All but those of the points of schedules, such as feedRate.point2.time, and the overrides that a plant's units do not use. */
    public Collection<Setting> all() {
        return revealed.isEmpty()
                ? Collections.unmodifiableCollection(all.subList(0, listed))
                : Stream.concat(
                                all.subList(0, listed).stream(),
                                revealed.stream().map(all::get))
                        .toList();
    }

    /** The setting with exactly this key. */
    public Optional<Setting> withKey(String key) {
        Integer position = byKey.get(key);
        return position == null ? Optional.empty() : Optional.of(all.get(position));
    }

    /** Those of these settings that replace one of the others. Empty unless both come from one reading of a file. */
    public Optional<List<Setting>> replacing(Settings others) {
        List<Setting> replaced = new ArrayList<>();
        for (int i = 0; i < all.size() && byKey == others.byKey; i++) {
            if (all.get(i) != others.all.get(i)) {
                replaced.add(all.get(i));
            }
        }
        return byKey == others.byKey ? Optional.of(replaced) : Optional.empty();
    }

    /** Whether any setting has this id or key. */
    public boolean knows(String id) {
        return byKey.containsKey(id) || keysById.containsKey(id);
    }

    /**
     * The setting with this key, or the only one with this id.
     *
     * @throws InputException if there is none, or several
     */
    public Setting get(String id) {
        Integer exact = byKey.get(id);
        if (exact != null) {
            return all.get(exact);
        }
        List<String> keys = keysById.getOrDefault(id, List.of());
        if (keys.size() > 1) {
            throw new InputException(
                    "Several parts of the design have a parameter '" + id + "'.",
                    "Use one of: " + String.join(", ", keys) + ".");
        } else if (keys.isEmpty()) {
            throw new InputException(
                    "The design has no parameter " + Spelling.quote(id) + ".",
                    Spelling.nearest(
                                    id,
                                    id.contains(".")
                                            ? Stream.concat(byKey.keySet().stream(), keysById.keySet().stream())
                                                    .toList()
                                            : keysById.keySet())
                            .map(near -> "Did you mean '" + near + "'?")
                            .or(() -> ofParts(id))
                            .orElse("'leaven describe' lists its parameters."));
        }
        return get(keys.getFirst());
    }

    /** In a plant, the remedy for an id that lacks its unit. */
    private Optional<String> ofParts(String id) {
        List<String> ids = all().stream()
                .filter(one -> one.owner().equals(PlantSpec.OWNER))
                .map(Setting::id)
                .filter(one -> one.endsWith("." + id))
                .toList();
        return ids.isEmpty() ? Optional.empty() : Optional.of(Spelling.remedy("", ids));
    }

    /** The plain id if it is unique, or else the key. */
    public String shortestId(Setting setting) {
        return keysById.getOrDefault(setting.id(), List.of()).size() > 1 ? setting.key() : setting.id();
    }

    Settings with(Setting replacement) {
        int position = byKey.get(replacement.key());
        List<Setting> changed = new ArrayList<>(all);
        boolean appears = !changed.set(position, replacement).isSet() && position >= listed;
        return new Settings(
                this,
                changed,
                appears ? Stream.concat(revealed.stream(), Stream.of(position)).toList() : revealed);
    }

    /** @param change must keep each key */
    Settings map(UnaryOperator<Setting> change) {
        return new Settings(this, all.stream().map(change).toList(), revealed);
    }
}
