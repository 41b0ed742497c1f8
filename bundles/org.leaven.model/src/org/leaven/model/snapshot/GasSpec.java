package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leaven.model.check.Place;

/** The gas above the liquid. Its numbers are the settings that {@link #OWNER} owns. */
public record GasSpec(List<Volatile> volatiles, Place place) {
    public static final String OWNER = "gas";
    public static final String FLOW = OWNER + ".gasFlow";
    private static final Map<String, String> GASES =
            Map.of("carbon-dioxide", "CO2", "hydrogen", "H2", "methane", "CH4", "nitrogen", "N2", "ammonium", "NH3");

    /** What a compound of the library is called as a gas, if it has a usual name. */
    public static Optional<String> nameOf(String compound) {
        return Optional.ofNullable(GASES.get(compound));
    }

    /**
     * A species that crosses to the gas.
     *
     * @param name of the gas, which ends the ids of its settings and series
     */
    public record Volatile(String species, String name, Place place) {
        /** The key of its {@code inlet}, {@code henry}, {@code kLaRatio} or {@code initialPressure}. */
        public String key(String prefix) {
            return OWNER + "." + SpeciesSpec.settingId(prefix, name);
        }
    }
}
