package org.leaven.engine.equations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Headspace;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.GasSpec;
import org.leaven.model.snapshot.SpeciesChemistry;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * The gas above a liquid. A volatile species leaves the liquid at ratio kLa (c_free - H p) for each volume, where c_free is
 * its uncharged form and p its partial pressure. Oxygen is transferred by the reactor.
 */
final class GasEquations implements Headspace {
    private static final String OXYGEN = "O2";
    private static final String CARBON_DIOXIDE = "CO2";

    static final Value NO_FLOW = Value.of(Dimension.AMOUNT.over(Dimension.TIME), 0);

    /** Of an ideal gas at 0 degC and 1 atm. */
    private static final Value MOLAR_VOLUME = Value.of(Dimension.VOLUME.over(Dimension.AMOUNT), 22.414e-3);

    /** The kLa of CO2 over that of oxygen (Royce and Thornhill 1991). */
    private static final double CO2_RATIO = 0.89;

    private final EquationBuilder builder;
    private final GasSpec spec;
    private final Lazy<GasBalance> balance = new Lazy<>(this::makeBalance);

    /** By the name of each gas. */
    private final Map<String, Value> pressures = new LinkedHashMap<>();

    private final Map<String, Value> inlets = new HashMap<>();
    private final Map<String, Value> released = new LinkedHashMap<>();
    private @Nullable Value coefficient;

    GasEquations(EquationBuilder builder, GasSpec spec) {
        this.builder = builder;
        this.spec = spec;
    }

    /** R T / V_gas. */
    static Value pressurePerMole(EquationBuilder builder) {
        return builder.with("Vgas", Value.of(Dimension.VOLUME, builder.inputs.constant(GasSpec.OWNER + ".gasVolume")))
                .with("T", builder.inputs.value("temperature"))
                .formula("8.314462618 [J/mol/K] * T / Vgas");
    }

    private Optional<Value> given(String key) {
        return builder.inputs.has(key) ? Optional.of(builder.inputs.value(key)) : Optional.empty();
    }

    private Value vapour() {
        return given(GasSpec.OWNER + ".waterVapour").orElse(Value.ZERO);
    }

    /** The reactor's pressure, less that of the vapour. */
    private Value dryPressure() {
        if (!builder.inputs.has("reactor.pressure")) {
            throw new ProblemException(
                    spec.place(),
                    "The reactor '" + builder.design.reactor() + "' has no gas above a liquid.",
                    "Remove the gas phase, or use another reactor.");
        }
        return builder.inputs.value("reactor.pressure").minus(vapour());
    }

    private GasBalance makeBalance() {
        return builder.inputs.has(GasSpec.OWNER + ".ventConductance")
                ? new VentedGasBalance(builder, dryPressure(), vapour())
                : new OpenGasBalance(builder, dryPressure());
    }

    @Override
    public Optional<Value> normalFlow() {
        return given(GasSpec.FLOW)
                .map(flow -> flow.dimension().equals(Dimension.NONE.over(Dimension.TIME))
                        ? flow.times(Values.startOf(liquid().volume().sum(), builder.streams.firstVolume(liquid())))
                        : flow);
    }

    private Liquid liquid() {
        return builder.streams.liquid("a gas phase", spec.place());
    }

    @Override
    public Value oxygenFraction() {
        if (!pressures.containsKey(OXYGEN)) {
            add(OXYGEN, builder.inputs.value("reactor.oxygenFraction"), Optional.empty());
        }
        return Objects.requireNonNull(pressures.get(OXYGEN)).over(dryPressure());
    }

    private Value add(String name, Value inlet, Optional<Value> initial) {
        inlets.put(name, inlet);
        Value pressure = balance.get().add(name, inlet, initial.orElseGet(() -> inlet.times(dryPressure())));
        pressures.put(name, pressure);
        return pressure;
    }

    @Override
    public void takeOxygen(Value rate) {
        released.merge(OXYGEN, rate.negated(), Value::plus);
    }

    @Override
    public void useCoefficient(Value kLa) {
        coefficient = kLa;
    }

    /** Lets the volatile species cross, and declares the series. */
    void close() {
        Liquid liquid = liquid();
        for (GasSpec.Volatile one : spec.volatiles()) {
            SpeciesSpec species = builder.design.findSpecies(one.species()).orElseThrow();
            if (pressures.containsKey(one.name())) {
                throw new ProblemException(
                        one.place(), "Two gases are called " + one.name() + ".", "Give this one another name.");
            }
            cross(one, species, liquid);
        }
        Value inflow = normalFlow().map(flow -> flow.over(MOLAR_VOLUME)).orElse(NO_FLOW);
        Value listed = pressures.values().stream().reduce(Value.ZERO, Value::plus);
        Value outflow = balance.get().close(inflow, released);
        check(listed);
        Map<String, Value> fractions = new LinkedHashMap<>();
        pressures.forEach((name, pressure) ->
                fractions.put(name, pressure.over(balance.get().dryPressure())));
        fractions.forEach((name, fraction) -> builder.declared.series(
                SpeciesSpec.settingId("offgas", name), name + " in the off-gas", "%", fraction));
        builder.declared.series("offgasFlow", "Dry off-gas", "NL/min", outflow.times(MOLAR_VOLUME));
        if (normalFlow().isPresent()) {
            analyse(inflow.over(liquid.volume().sum()), fractions);
        }
    }

    private void cross(GasSpec.Volatile gas, SpeciesSpec species, Liquid liquid) {
        SpeciesChemistry chemistry = species.chemistry();
        Value pressure = add(gas.name(), builder.inputs.value(gas.key("inlet")), given(gas.key("initialPressure")));
        Value moles =
                Value.of(Dimension.AMOUNT.over(species.unit().dimension().times(Dimension.VOLUME)), chemistry.moles());
        Value free = liquid.concentration(species).times(moles);
        if (!chemistry.dissociations().isEmpty()) {
            free = free.times(builder.medium.share(
                    species, chemistry.freeForm().orElseThrow(), builder.medium.inLiquid(gas.place())));
        }
        Value warming = builder.medium.logFactor(
                Objects.requireNonNull(chemistry.henry()), builder.inputs.value("temperature"));
        Value henry = builder.inputs.value(gas.key("henry")).times(Value.apply(Operator.EXP, warming));
        Value ratio = given(gas.key("kLaRatio"))
                .or(() -> given(GasSpec.OWNER + ".kLaRatio"))
                .orElse(Value.of(gas.name().equals(CARBON_DIOXIDE) ? CO2_RATIO : 1));
        Value rate =
                ratio.times(kLa(gas)).times(free.minus(henry.times(pressure))).times(liquid.volume());
        liquid.field(species).remove(rate.over(moles));
        released.put(gas.name(), rate);
    }

    private Value kLa(GasSpec.Volatile gas) {
        return Optional.ofNullable(coefficient)
                .or(() -> builder.findDefined("kLa"))
                .or(() -> given("reactor.kLa"))
                .orElseThrow(() -> new ProblemException(
                        gas.place(),
                        "'" + gas.species() + "' cannot cross to the gas without a kLa.",
                        "Give the reactor one."));
    }

    /** @param listed the partial pressures of all gases that are not inert */
    private void check(Value listed) {
        DeclaredOutputs declared = builder.declared;
        Value inlet = inlets.values().stream().reduce(Value.ZERO, Value::plus);
        declared.failWhen(
                StreamEquations.less(Value.of(1 + 1e-9), inlet),
                spec.place(),
                "The fractions of the inlet gas add up to more than 100 %.",
                "Lower one, such as the reactor's oxygenFraction.");
        declared.failWhen(
                Value.apply(Operator.AT_MOST, dryPressure(), Value.ZERO),
                spec.place(),
                "The water vapour has all of the pressure.",
                "Lower waterVapour, or raise the reactor's pressure.");
        if (balance.get() instanceof OpenGasBalance && builder.initially(listed.over(dryPressure()))[0] > 1 + 1e-9) {
            throw new ProblemException(
                    spec.place(),
                    "The initial pressures add up to more than the reactor's pressure.",
                    "Lower them, or give the gas phase a ventConductance.");
        }
        builder.design.species().stream()
                .filter(species -> species.chemistry().henry() != null
                        && spec.volatiles().stream()
                                .noneMatch(one -> one.species().equals(species.id())))
                .forEach(
                        species -> declared.warn(
                                "'" + species.id()
                                        + "' has a Henry constant, but stays in the liquid. List it as volatile in the gas phase to let it cross."));
        if (pressures.isEmpty()) {
            declared.warn(
                    "Nothing crosses to the gas phase: no oxygen is transferred, and no species is listed as volatile.");
        }
    }

    /**
     * OUR, CER and RQ as an analyser works them out: from the fractions of O2 and CO2 at the inlet and the outlet, taking all
     * else for inert and the headspace for steady.
     *
     * @param inflow in moles per time and volume of liquid
     */
    private void analyse(Value inflow, Map<String, Value> fractions) {
        Scope gas = builder.with("o", fractions.getOrDefault(OXYGEN, Value.ZERO))
                .with("c", fractions.getOrDefault(CARBON_DIOXIDE, Value.ZERO))
                .with("o0", inlets.getOrDefault(OXYGEN, Value.ZERO))
                .with("c0", inlets.getOrDefault(CARBON_DIOXIDE, Value.ZERO));
        Value inert = gas.formula("1 - o0 - c0");
        if (!(builder.initially(inert)[0] > 1e-6)) {
            builder.declared.warn("The inlet gas has no inert part, so an analyser can tell no OUR, CER or RQ.");
            return;
        }
        gas = gas.with("ratio", inert.over(gas.formula("1 - o - c")));
        Value uptake = gas.formula("o0 - ratio * o");
        Value evolution = gas.formula("ratio * c - c0");
        if (fractions.containsKey(OXYGEN)) {
            builder.declared.series(
                    "offgasOur", "Oxygen uptake rate, from the off-gas", "mmol/L/h", uptake.times(inflow));
        }
        if (fractions.containsKey(CARBON_DIOXIDE)) {
            builder.declared.series(
                    "offgasCer", "CO2 evolution rate, from the off-gas", "mmol/L/h", evolution.times(inflow));
        }
        if (fractions.containsKey(OXYGEN) && fractions.containsKey(CARBON_DIOXIDE)) {
            // Below 10 ppm of oxygen taken up, the quotient would be noise.
            builder.declared.series(
                    "rq",
                    "Respiratory quotient",
                    "",
                    builder.with("up", uptake)
                            .with("out", evolution)
                            .with("flow", inflow)
                            .formula("if(up > 1e-5 and flow > 0, out / up, 0)"));
        }
    }
}
