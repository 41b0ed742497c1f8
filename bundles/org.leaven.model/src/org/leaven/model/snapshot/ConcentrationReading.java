package org.leaven.model.snapshot;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Concentration;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Reactor;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;

/** Makes the settings that say how each species starts and is supplied. */
final class ConcentrationReading {
    /** The formulas of initial values, by their keys. */
    final Map<String, Formula> initials = new LinkedHashMap<>();

    private final Reading reading;
    private final SpeciesTable table;

    ConcentrationReading(Reading reading, SpeciesTable table) {
        this.reading = reading;
        this.table = table;
    }

    /** @param holder the operation or the unit that has them */
    void read(List<Concentration> concentrations, EObject holder) {
        boolean isNetwork = holder.eContainer() instanceof Design design
                && design.getReactor() instanceof Reactor reactor
                && Snapshot.NETWORK.equals(reactor.getType());
        Map<String, Concentration> given = new HashMap<>();
        for (Concentration concentration : concentrations) {
            Place place = reading.file.place(concentration, "species");
            reading.text(concentration, "species")
                    .flatMap(id -> table.require(id, place))
                    .ifPresent(species -> {
                        if (given.putIfAbsent(species.id(), concentration) != null) {
                            reading.report(
                                    place, "'" + species.id() + "' has two <concentration> elements.", "Merge them.");
                        }
                    });
        }
        for (SpeciesSpec species : table.all()) {
            for (EAttribute attribute : List.of(
                    LeavenPackage.Literals.CONCENTRATION__INITIAL,
                    LeavenPackage.Literals.CONCENTRATION__FEED,
                    LeavenPackage.Literals.CONCENTRATION__BULK)) {
                Declaration general = reading.declaration(attribute);
                String label = species.label() + ", " + general.label().toLowerCase(Locale.ROOT);
                Concentration concentration = given.get(species.id());
                // A network has no vessel to feed or hold, and its own parameters may have these ids.
                if (isNetwork
                        && attribute != LeavenPackage.Literals.CONCENTRATION__INITIAL
                        && (concentration == null || !concentration.eIsSet(attribute))) {
                    continue;
                }
                Optional<Quantity> typed =
                        concentration == null ? Optional.empty() : reading.quantity(concentration, general.id());
                Declaration own = Declaration.quantity(
                        species.settingId(general.id()),
                        label,
                        general.help(),
                        AlternativeUnits.concentration(species, typed));
                if (concentration == null) {
                    reading.addAbsent(species.settingOwner(), own, null, reading.file.place(holder));
                } else {
                    reading.add(species.settingOwner(), own, concentration, general.id());
                }
            }
            if (given.get(species.id()) instanceof Concentration concentration) {
                readInitialFormula(species, concentration);
            }
        }
    }

    private void readInitialFormula(SpeciesSpec species, Concentration concentration) {
        reading.formula(concentration, "initialFormula").ifPresent(formula -> {
            if (concentration.getInitial() != null) {
                reading.report(
                        formula.place(),
                        "'" + species.id() + "' has both an initial value and a formula for it.",
                        "Keep one.");
            }
            initials.put(species.settingKey("initial"), formula);
        });
    }
}
