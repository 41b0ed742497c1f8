package org.leaven.engine.equations;

import java.util.Map;
import org.leaven.engine.reactor.Value;

/** The balance of each gas in a well-mixed headspace of fixed volume. The gas is ideal, and its flows are dry. */
sealed interface GasBalance permits OpenGasBalance, VentedGasBalance {
    /** Adds a gas with its mole fraction at the inlet, and returns its partial pressure. */
    Value add(String name, Value inlet, Value initialPressure);

    /**
     * Gives the gases their rates, and returns what leaves, in moles per time.
     *
     * @param released by name, the moles per time that each cell of the liquid gives off
     */
    Value close(Value inflow, Map<String, Value> released);

    /** The pressure of all gases but the water vapour. It is known once the balance is closed. */
    Value dryPressure();
}
