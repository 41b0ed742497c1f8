package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Nulls;
import org.leaven.formula.units.Quantity;
import org.leaven.model.GasPhase;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Medium;
import org.leaven.model.Species;
import org.leaven.model.Volatile;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;

/** Checks the gas phase and the medium of an operation. */
final class PhaseReading {

    private final Reading reading;
    private final SpeciesTable table;

    PhaseReading(Reading reading, SpeciesTable table) {
        this.reading = reading;
        this.table = table;
    }

    @Nullable
    GasSpec readGas(@Nullable GasPhase gas) {
        if (gas == null || !reading.claimOwner(GasSpec.OWNER, gas)) {
            return null;
        }
        Declaration flow = reading.declaration(LeavenPackage.Literals.GAS_PHASE__GAS_FLOW);
        reading.add(
                GasSpec.OWNER, flow.with(AlternativeUnits.gasFlow(reading.quantity(gas, "gasFlow"))), gas, "gasFlow");
        addAll(GasSpec.OWNER, gas, "gasVolume", "kLaRatio", "waterVapour", "ventConductance");
        List<GasSpec.Volatile> volatiles = new ArrayList<>();
        for (Volatile one : gas.getVolatiles()) {
            Place place = reading.file.place(one, "species");
            SpeciesSpec species = Nulls.of(reading.text(one, "species").flatMap(id -> table.require(id, place)));
            if (species != null
                    && volatiles.stream().anyMatch(earlier -> earlier.species().equals(species.id()))) {
                reading.report(place, "'" + species.id() + "' is listed twice.", "Keep one.");
            } else if (species != null && isVolatile(species, place)) {
                volatiles.add(readVolatile(one, species, place));
            }
        }
        return new GasSpec(List.copyOf(volatiles), reading.file.place(gas));
    }

    private void addAll(String owner, EObject object, String... attributes) {
        for (String attribute : attributes) {
            reading.add(
                    owner,
                    reading.declaration((EAttribute) object.eClass().getEStructuralFeature(attribute)),
                    object,
                    attribute);
        }
    }

    private boolean isVolatile(SpeciesSpec species, Place place) {
        SpeciesChemistry chemistry = species.chemistry();
        if (chemistry.isOxygen()) {
            reading.report(
                    place,
                    "The dissolved oxygen crosses to the gas in any case.",
                    "Remove it here. The reactor's oxygenFraction gives its share of the inlet gas.");
        } else if (chemistry.henry() == null || species.isInCells()) {
            reading.report(
                    place,
                    "'" + species.id() + "' has no Henry constant.",
                    "Give the species a henry, such as 0.034 mol/L/atm, or a compound that has one.");
        } else if (chemistry.freeForm().isEmpty()) {
            reading.report(
                    place,
                    "'" + species.id() + "' has no uncharged form that could cross to the gas.",
                    "Check its charge and its dissociations.");
        } else {
            return true;
        }
        return false;
    }

    private GasSpec.Volatile readVolatile(Volatile element, SpeciesSpec species, Place place) {
        boolean carbonDioxide = species.chemistry().composition().equals(Map.of("C", 1.0, "O", 2.0));
        String name = reading.text(element, "name")
                .orElse(
                        carbonDioxide
                                ? "CO2"
                                : GasSpec.nameOf(species.chemistry().compound()).orElse(species.name()));
        for (String attribute : List.of("inlet", "initialPressure", "kLaRatio")) {
            String label = reading.declaration((EAttribute) element.eClass().getEStructuralFeature(attribute))
                    .label();
            reading.addAs(
                    GasSpec.OWNER, SpeciesSpec.settingId(attribute, name), label + ", " + name, element, attribute);
        }
        Declaration henry = reading.declaration(LeavenPackage.Literals.SPECIES__HENRY)
                .about(SpeciesSpec.settingId("henry", name), name);
        Species described = table.description(species.name());
        if (described.getHenry() != null) {
            reading.add(GasSpec.OWNER, henry, described, "henry");
        } else {
            Quantity value = new Quantity(
                    Objects.requireNonNull(species.chemistry().henry()).value(),
                    Objects.requireNonNull(henry.measure()).unit());
            reading.addAbsent(GasSpec.OWNER, henry, value.format(8), reading.file.place(described, "henry"));
        }
        return new GasSpec.Volatile(species.id(), name, place);
    }

    @Nullable
    MediumSpec readMedium(@Nullable Medium medium) {
        if (medium == null || !reading.claimOwner(MediumSpec.OWNER, medium)) {
            return null;
        }
        addAll(MediumSpec.OWNER, medium, "activities", "initialPH", "heldPH");
        Place place = reading.file.place(medium, "titrant");
        Optional<SpeciesSpec> titrant = reading.text(medium, "titrant").flatMap(id -> table.require(id, place));
        if (titrant.filter(one -> !one.chemistry().isIonic()).isPresent()) {
            reading.report(
                    place,
                    "'" + titrant.get().id() + "' has no charge, so it cannot set the pH.",
                    "Name an ion such as sodium or chloride.");
        }
        return new MediumSpec(
                medium.getWater() == null
                        ? Compounds.WATER
                        : SpeciesChemistryReading.dissociation(reading, medium.getWater()),
                titrant.map(SpeciesSpec::id).orElse(""),
                reading.file.place(medium));
    }
}
