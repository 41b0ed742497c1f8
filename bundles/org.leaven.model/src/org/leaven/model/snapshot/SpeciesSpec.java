package org.leaven.model.snapshot;

import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;

/**
 * A species of a design.
 *
 * @param id its name; {@code organism.name} for a biomass whose name several organisms use
 * @param organism the organism that first declares it; {@code operation} for an inert one
 * @param maximum the concentration at which its growth ends, if it declares one
 * @param compartment the one that it is in, in a reaction network
 */
public record SpeciesSpec(
        String id,
        String name,
        String label,
        String organism,
        Role role,
        Measure measure,
        @Nullable Formula maximum,
        Place place,
        SpeciesChemistry chemistry,
        @Nullable CompartmentSpec compartment) {

    /** A species without a composition. */
    public SpeciesSpec(
            String id,
            String name,
            String label,
            String organism,
            Role role,
            Measure measure,
            @Nullable Formula maximum,
            Place place) {
        this(id, name, label, organism, role, measure, maximum, place, SpeciesChemistry.unknown(id, role), null);
    }

    /** What a species is to its organism. */
    public enum Role {
        BIOMASS,
        SUBSTRATE,
        PRODUCT,
        INERT
    }

    public boolean isBiomass() {
        return role == Role.BIOMASS;
    }

    /** Whether it is a biomass, or is carried by one. */
    public boolean isInCells() {
        return isBiomass() || !chemistry.carrier().isEmpty();
    }

    /** Whether it is what a biomass carries beyond its usual make-up, so that it starts from zero and has either sign. */
    public boolean isExcess() {
        return isSigned() && !chemistry.carrier().isEmpty();
    }

    /** Whether it is this biomass, or is carried by it. */
    public boolean belongsTo(SpeciesSpec biomass) {
        return id.equals(biomass.id) || chemistry.carrier().equals(biomass.id);
    }

    /** Whether it may fall below zero. Such a species stops no process by running out. */
    public boolean isSigned() {
        return measure.range().low() < 0;
    }

    public Unit unit() {
        return measure.unit();
    }

    /** That of a coefficient times a rate: its own per time or, in a compartment, that of its amount per time. */
    public Dimension productionDimension() {
        Dimension size = compartment instanceof CompartmentSpec own ? own.unit().dimension() : Dimension.NONE;
        return unit().dimension().times(size).over(Dimension.TIME);
    }

    /** Whether a name stands for its amount. */
    public boolean isAmount(String other) {
        return compartment != null && other.equals(id + CompartmentSpec.AMOUNT);
    }

    SpeciesSpec with(@Nullable Formula limit, @Nullable CompartmentSpec within) {
        return new SpeciesSpec(id, name, label, organism, role, measure, limit, place, chemistry, within);
    }

    /** The id of one of its settings: the prefix {@code initial}, {@code feed} or {@code bulk}, and its name. */
    public String settingId(String prefix) {
        return settingId(prefix, name);
    }

    /** As {@link #settingId(String)}, for a species that is known by its name alone. */
    public static String settingId(String prefix, String name) {
        return prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** The key of one of its settings. */
    public String settingKey(String prefix) {
        return settingOwner() + "." + settingId(prefix);
    }

    /** The id with a prefix, as in baseAmmonium, or baseYeast.biomass where the id has its organism's name. */
    public String prefixedId(String prefix) {
        return settingId(prefix, id);
    }

    String settingOwner() {
        return id.equals(name) ? "operation" : organism;
    }
}
