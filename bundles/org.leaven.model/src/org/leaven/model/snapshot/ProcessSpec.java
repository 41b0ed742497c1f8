package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;

/**
 * One row of a process matrix. Its formulas hold {@link Reference references}.
 *
 * @param dimension the dimension of the rate
 * @param coefficients by species id
 * @param heat released per unit of the rate, if any
 * @param balances those that the compositions of its species allow
 * @param label empty if it has none
 * @param unit in which its rate is shown; null if the design names none
 */
public record ProcessSpec(
        String organism,
        String name,
        Role role,
        Formula rate,
        Dimension dimension,
        Map<String, Formula> coefficients,
        @Nullable Formula heat,
        List<ConservationSpec> balances,
        String label,
        @Nullable Unit unit) {

    /** A process whose species have no compositions. */
    public ProcessSpec(
            String organism,
            String name,
            Role role,
            Formula rate,
            Dimension dimension,
            Map<String, Formula> coefficients,
            @Nullable Formula heat) {
        this(organism, name, role, rate, dimension, coefficients, heat, List.of(), "", null);
    }

    /** What a process does for its organism. */
    public enum Role {
        GROWTH,
        MAINTENANCE,
        DECAY,
        PRODUCTION
    }
}
