package org.leaven.model.snapshot;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Nulls;
import org.leaven.model.ParameterOverride;
import org.leaven.model.PlantUnit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;

/** Checks one unit of a plant. It reads the unit as a design of its own, and gives the plant a setting for each of that design's. */
final class UnitReading {
    /** The settings that hold for the whole plant, beside the solver's. */
    private static final Set<String> OF_WHOLE = Set.of("operation.duration", "operation.downtime", "operation.product");

    final StreamReading streams;

    private final Reading plant;
    private final Reading own;
    private final SpeciesTable table;
    private final PlantUnit unit;
    private final String name;
    private final Map<String, String> keys = new LinkedHashMap<>();
    private final Set<String> shared = new HashSet<>();
    private OperationSpec operation = OperationSpec.NONE;

    UnitReading(Reading plant, SpeciesTable table, PlantUnit unit, String name) {
        this.plant = plant;
        this.table = table;
        this.unit = unit;
        this.name = name;
        own = new Reading(plant);
        streams = new StreamReading(own, table, name);
    }

    /** @param common the settings of the design that units share, with its initial formulas and its medium */
    void read(List<Setting> common, Map<String, Formula> commonInitials, @Nullable MediumSpec commonMedium) {
        if (unit.getReactor() != null) {
            own.addDeclared("reactor", unit.getReactor());
        }
        if (unit.getSupport() != null) {
            new SupportReading(own, table).read(unit.getSupport());
        }
        ConcentrationReading concentrations = new ConcentrationReading(own, table);
        concentrations.read(unit.getConcentrations(), unit);
        streams.read(unit.getFeeds(), unit.getWithdrawals(), unit.getEvaporation());
        PhaseReading phases = new PhaseReading(own, table);
        GasSpec gas = phases.readGas(unit.getGasPhase());
        MediumSpec medium = unit.getMedium() == null ? commonMedium : phases.readMedium(unit.getMedium());
        for (Setting setting : common) {
            boolean replaced = setting.owner().equals("support") && unit.getSupport() != null
                    || setting.owner().equals(MediumSpec.OWNER) && unit.getMedium() != null
                    || own.settings.get(setting.key()) instanceof Setting given && given.isSet()
                    || concentrations.initials.containsKey(setting.key());
            if (!replaced) {
                own.settings.put(setting.key(), setting);
                shared.add(setting.key());
            }
        }
        Settings local = new Settings(own.settings.values());
        unit.getOverrides().forEach(override -> readOverride(override, local));
        Map<String, Formula> initials = new LinkedHashMap<>(commonInitials);
        initials.keySet().retainAll(shared);
        initials.putAll(concentrations.initials);
        own.settings.values().stream()
                .filter(setting -> !shared.contains(setting.key()) || canDiffer(setting))
                .forEach(setting -> addToPlant(setting, local.shortestId(setting)));
        operation = new OperationSpec(
                streams.all(),
                Collections.emptySortedMap(),
                Collections.unmodifiableMap(initials),
                List.of(),
                gas,
                medium,
                List.of(),
                null);
    }

    private static boolean canDiffer(Setting setting) {
        return setting.declaration().measure() != null
                && !setting.owner().equals("solver")
                && !OF_WHOLE.contains(setting.key());
    }

    private void readOverride(ParameterOverride override, Settings local) {
        Place place = plant.file.place(override, "parameter");
        Setting setting = Nulls.of(plant.text(override, "parameter")
                .flatMap(id -> plant.attempt(place, "parameter", () -> local.get(id))));
        if (setting == null) {
            return;
        } else if (!canDiffer(setting)) {
            plant.report(place, "'" + setting.id() + "' cannot differ from unit to unit.", "Remove the override.");
        } else if (!shared.remove(setting.key())) {
            plant.report(
                    place,
                    "The unit has a '" + setting.id() + "' of its own already.",
                    setting.owner().equals("reactor") ? "Give it in the unit's reactor." : "Keep one.");
        } else {
            own.settings.remove(setting.key());
            own.add(setting.owner(), setting.declaration(), override, "value");
        }
    }

    /** The unit's setting for a shared one has no value, and is not listed until it gets one. */
    private void addToPlant(Setting setting, String id) {
        Declaration declaration = setting.declaration().inPart(name + "." + id, name);
        keys.put(setting.key(), PlantSpec.key(declaration.id()));
        if (shared.contains(setting.key())) {
            plant.unlisted.add(new Setting(
                    PlantSpec.OWNER, declaration, null, null, plant.file.place(unit), Origin.UNSTATED, false));
        } else {
            plant.put(new Setting(
                    PlantSpec.OWNER,
                    declaration,
                    setting.text(),
                    setting.quantity(),
                    setting.place(),
                    setting.origin(),
                    false));
        }
    }

    /** Call it only for a file without problems. */
    UnitSpec assemble(List<OrganismSpec> organisms, SeriesSpec series) {
        Snapshot design = new Snapshot(
                name,
                unit.getReactor().getType().strip(),
                plant.file.place(unit.getReactor()),
                new Settings(own.settings.values()),
                Map.copyOf(plant.laws),
                table.all(),
                organisms,
                List.of(),
                List.of(),
                List.of(),
                operation,
                series,
                PlantSpec.NONE);
        return new UnitSpec(
                name,
                design,
                Collections.unmodifiableMap(keys),
                Set.copyOf(shared),
                NodeSpec.outletsOf(unit.getReactor().eClass()),
                plant.file.place(unit));
    }
}
