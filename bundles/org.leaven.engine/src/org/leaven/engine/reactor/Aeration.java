package org.leaven.engine.reactor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.SpeciesSpec;

/** The oxygen balance of a liquid, for every reactor that extends {@code LiquidReactor}. */
public final class Aeration {
    private static final Dimension MOLAR = Dimension.AMOUNT.over(Dimension.VOLUME);
    private static final Value MOLAR_MASS = Value.of(Dimension.MOLAR_MASS, 31.9988e-3);

    private final Equations equations;
    private final Liquid liquid;
    private final SpeciesSpec oxygen;
    private final Value saturation;

    private Aeration(Equations equations, Liquid liquid, SpeciesSpec oxygen) {
        this.equations = equations;
        this.liquid = liquid;
        this.oxygen = oxygen;
        saturation = equations
                .headspace()
                .map(gas -> underGas(equations, oxygen, gas.oxygenFraction()))
                .orElseGet(() -> saturation(equations, oxygen));
    }

    /** Empty if the liquid has no oxygen, or its oxygen is held at a value. */
    public static Optional<Aeration> of(Equations equations, Liquid liquid) {
        boolean held = liquid.species().stream().anyMatch(Aeration::isOxygen);
        Optional<Aeration> aeration = liquid.species().stream()
                .filter(species ->
                        isOxygen(species) && equations.kinetics().bulk(species).isEmpty())
                .findFirst()
                .map(oxygen -> new Aeration(equations, liquid, oxygen));
        if (aeration.isEmpty()) {
            String reason = held
                    ? "bulkOxygen holds the oxygen at its value"
                    : "it applies to a species named oxygen, or with that compound, and there is none";
            List.of("kLa", "oxygenSaturation", "pressure", "oxygenFraction")
                    .forEach(id -> equations.inputs().ignore(id, reason));
        } else if (equations.inputs().has("oxygenSaturation")) {
            List.of("pressure", "oxygenFraction")
                    .forEach(id -> equations.inputs().ignore(id, "oxygenSaturation takes precedence"));
        }
        return aeration;
    }

    /** Balances oxygen through the reactor's {@code kLa}, or warns that nothing supplies it. */
    public static void byGivenCoefficient(Equations equations, Liquid liquid) {
        of(equations, liquid).ifPresent(aeration -> {
            if (equations.inputs().has("kLa")) {
                aeration.transfer(equations.inputs().value("kLa").times(aeration.deficit()));
            } else {
                aeration.warnUnaerated();
            }
        });
    }

    public static boolean isOxygen(SpeciesSpec species) {
        return species.chemistry().isOxygen();
    }

    /** C*, by mass or by moles as the species is: given, or from temperature, pressure and the gas. */
    public static Value saturation(Equations equations, SpeciesSpec oxygen) {
        Inputs inputs = equations.inputs();
        return inOwnTerms(
                equations,
                oxygen,
                inputs.has("oxygenSaturation")
                        ? inputs.value("oxygenSaturation")
                        : checkedSolubility(equations, inputs.value("oxygenFraction")));
    }

    /** C* under the gas of a headspace. A given value is that under the inlet gas at the start. */
    private static Value underGas(Equations equations, SpeciesSpec oxygen, Value fraction) {
        Inputs inputs = equations.inputs();
        if (!inputs.has("oxygenSaturation")) {
            return inOwnTerms(equations, oxygen, checkedSolubility(equations, fraction));
        }
        Value reference = atStart(equations, equations.formula("oxygenFraction * pressure"));
        if (equations.initially(reference)[0] == 0) {
            throw inputs.refuse(
                    "oxygenSaturation",
                    "This saturation is that under the inlet gas, but that has no oxygen.",
                    "Remove it, so that it follows from the gas.");
        }
        return saturation(equations, oxygen)
                .times(fraction.times(inputs.value("pressure")).over(reference));
    }

    /**
     * What a probe shows as 100 %: C* under air at the pressure of the start. A given oxygenSaturation counts as that, or its
     * highest value if it varies.
     */
    public static Value underAir(Equations equations, SpeciesSpec oxygen) {
        Inputs inputs = equations.inputs();
        if (!inputs.has("oxygenSaturation")) {
            return inOwnTerms(
                    equations,
                    oxygen,
                    bensonKrause(equations, Value.of(0.20946), atStart(equations, inputs.value("pressure"))));
        }
        Value given = inputs.value("oxygenSaturation");
        return inOwnTerms(
                equations,
                oxygen,
                given.isConstant()
                        ? given
                        : Value.of(MOLAR, inputs.extent("oxygenSaturation").high()));
    }

    private static Value atStart(Equations equations, Value value) {
        return value.isConstant() ? value : Value.of(value.dimension(), equations.initially(value));
    }

    private static Value inOwnTerms(Equations equations, SpeciesSpec oxygen, Value molar) {
        Dimension own = oxygen.unit().dimension().untagged();
        if (!own.equals(MOLAR) && !own.equals(MOLAR.times(Dimension.MOLAR_MASS))) {
            throw equations
                    .inputs()
                    .refuse(
                            oxygen.settingKey("initial"),
                            "The dissolved oxygen is in " + oxygen.unit() + ".",
                            "Measure it in mg/L or mM.");
        }
        return own.equals(MOLAR) ? molar : molar.times(MOLAR_MASS);
    }

    private static Value checkedSolubility(Equations equations, Value fraction) {
        equations
                .outputs()
                .warnWhen(
                        equations.formula("temperature < 0 [degC] or temperature > 40 [degC]"),
                        "The Benson-Krause oxygen solubility holds from 0 to 40 degC. Give oxygenSaturation outside that range.");
        return bensonKrause(equations, fraction, equations.inputs().value("pressure"));
    }

    /** The solubility in fresh water (Benson and Krause 1984), in mol/m3, corrected for pressure and water vapour. */
    private static Value bensonKrause(Equations equations, Value fraction, Value pressure) {
        Scope water = equations
                .with("oxygenFraction", fraction)
                .with("T", equations.formula("temperature / 1 [K]"))
                .with("t", equations.formula("(temperature - 0 [degC]) / 1 [K]"))
                .with("P", equations.with("pressure", pressure).formula("pressure / 1 [atm]"));
        return water.with(
                        "inAir",
                        water.formula(
                                "exp(-139.34411 + 1.575701e5 / T - 6.642308e7 / T^2 + 1.2438e10 / T^3 - 8.621949e11 / T^4)"))
                .with("vapour", water.formula("min(0.999, exp(11.8571 - 3840.7 / T - 216961 / T^2))"))
                .with("theta", water.formula("0.000975 - 1.426e-5 * t + 6.436e-8 * t^2"))
                .formula("1 [mg/L] * inAir * oxygenFraction / 0.20946"
                        + " * max(0, P - vapour) * (1 - theta * P) / ((1 - vapour) * (1 - theta))")
                .over(MOLAR_MASS);
    }

    public SpeciesSpec oxygen() {
        return oxygen;
    }

    /** C* - C in each cell. */
    public Value deficit() {
        return saturation.minus(liquid.concentration(oxygen));
    }

    /** Supplies oxygen at a rate per liquid volume, and reports the series {@code otr}. */
    public void transfer(Value rate) {
        liquid.field(oxygen).supply(rate.times(liquid.volume()));
        Value molar = rate.dimension().times(Dimension.TIME).equals(MOLAR) ? rate : rate.over(MOLAR_MASS);
        equations.headspace().ifPresent(gas -> gas.takeOxygen(molar.times(liquid.volume())));
        equations.outputs().series("otr", "Oxygen transfer rate", rateUnit(), rate.mean(liquid.volume()));
        equations
                .outputs()
                .metric("oxygenSaturation", "Oxygen saturation", oxygen.unit().symbol(), saturation);
    }

    public void warnUnaerated() {
        equations.outputs().warn("Nothing transfers oxygen from the gas. Give kLa, or hold it with bulkOxygen.");
    }

    /**
     * Reports {@code our}, {@code effectiveness} = OUR / OURmax and {@code damkohler} = OURmax / (E kLa C*), for
     * organisms that are suspended in the liquid.
     *
     * @param coefficient E kLa in each cell
     */
    public void diagnose(Rates rates, Value coefficient) {
        Value volume = liquid.volume();
        Value uptake = rates.of(oxygen).negated().mean(volume);
        Value demand = demand(rates).mean(volume);
        Outputs outputs = equations.outputs();
        outputs.series("our", "Oxygen uptake rate", rateUnit(), uptake);
        outputs.series("effectiveness", "Effectiveness", "", uptake.over(demand));
        Value capacity = coefficient.mean(volume).times(saturation);
        if (!capacity.isConstant() || equations.initially(capacity)[0] > 0) {
            outputs.series("damkohler", "Damköhler number", "", demand.over(capacity));
        }
    }

    /** OURmax: what each organism declares, or else its uptake in saturated liquid. */
    private Value demand(Rates rates) {
        Rates saturated = equations
                .kinetics()
                .at(
                        species -> isOxygen(species) ? saturation : liquid.concentration(species),
                        equations.inputs().value("temperature"));
        Set<String> declared = new HashSet<>();
        Value demand = Value.ZERO;
        for (SpeciesSpec biomass : equations.kinetics().biomass()) {
            Optional<Value> own = rates.oxygenDemand(biomass.organism());
            if (own.isPresent() && declared.add(biomass.organism())) {
                demand = demand.plus(own.get());
            }
        }
        return demand.minus(saturated
                .only(process -> !declared.contains(process.organism()))
                .of(oxygen));
    }

    private String rateUnit() {
        return oxygen.unit().symbol() + "/h";
    }
}
