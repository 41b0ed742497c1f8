package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a species is as a substance.
 *
 * @param compound its id in the library; empty if it has none
 * @param composition moles of each element in a mole of it; empty if that is not given
 * @param moles in one SI unit of its amount, such as a kg or a kg of COD; NaN if that is not known
 * @param charge of the form with all its protons
 * @param dissociations from the strongest on
 * @param henry null if it has no Henry constant
 * @param isOxygen whether it is the dissolved oxygen that reactors aerate
 * @param isParticulate whether a filter holds it back
 * @param carrier the id of the biomass that it is inside of; empty if there is none
 */
public record SpeciesChemistry(
        String compound,
        Map<String, Double> composition,
        double moles,
        double charge,
        List<EquilibriumConstant> dissociations,
        @Nullable EquilibriumConstant henry,
        boolean isOxygen,
        boolean isParticulate,
        String carrier) {

    /** For a species of which nothing is known but its id and its role. */
    static SpeciesChemistry unknown(String id, SpeciesSpec.Role role) {
        return new SpeciesChemistry(
                "",
                Map.of(),
                Double.NaN,
                0,
                List.of(),
                null,
                id.equals("oxygen"),
                role == SpeciesSpec.Role.BIOMASS,
                "");
    }

    /** Whether it counts in the charge balance. */
    public boolean isIonic() {
        return charge != 0 || !dissociations.isEmpty();
    }

    /** The protons that its uncharged form has lost; empty if no form is uncharged. */
    public OptionalInt freeForm() {
        return charge == Math.rint(charge) && charge >= 0 && charge <= dissociations.size()
                ? OptionalInt.of((int) charge)
                : OptionalInt.empty();
    }
}
