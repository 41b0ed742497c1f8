package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;

/**
 * A reactor in a plant. The reactor sees a design of its own, whose settings stand for those of the plant.
 *
 * @param asRead that design as the file has it, without schedules, controllers, events and outputs
 * @param keys for each key in it, that of the unit's own setting in the plant; what no unit can override has none
 * @param shared the keys in it whose shared settings hold, unless the unit's own get a value
 */
public record UnitSpec(
        String name, Snapshot asRead, Map<String, String> keys, Set<String> shared, List<String> outlets, Place place)
        implements NodeSpec {

    /** The key of the plant's setting that holds for a key of the unit's own design. */
    public String keyIn(Snapshot plant, String key) {
        String own = keys.get(key);
        return own == null || shared.contains(key) && !isGiven(plant, own) ? key : own;
    }

    private static boolean isGiven(Snapshot plant, String key) {
        return plant.settings().get(key).isSet()
                || plant.driveOf(key).isPresent()
                || plant.events().stream().anyMatch(event -> event.changes().containsKey(key));
    }

    /** The unit's own design, with the values that it has in a plant. */
    public Snapshot designIn(Snapshot plant) {
        return asRead.with(asRead.settings().map(local -> {
            Setting now = plant.settings().get(keyIn(plant, local.key()));
            Declaration declaration = now.declaration().measure() == null
                    ? local.declaration()
                    : local.declaration().with(now.measure());
            return new Setting(
                    local.owner(),
                    declaration,
                    now.text(),
                    now.quantity(),
                    now.place(),
                    now.origin(),
                    now.overridden());
        }));
    }
}
