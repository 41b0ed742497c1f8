package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.leaven.engine.chemistry.ChargeBalance;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.CellExpression;
import org.leaven.engine.symbolic.Solution;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.EquilibriumConstant;
import org.leaven.model.snapshot.MediumSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesChemistry;
import org.leaven.model.snapshot.SpeciesSpec;

/** The pH of a liquid and the forms of its acids, from the {@link ChargeBalance} wherever they are read. */
final class MediumEquations {
    private static final Dimension MOLAR = Dimension.AMOUNT.over(Dimension.VOLUME);
    private static final Dimension MOLAR_ENERGY = Unit.parse("J/mol").dimension();

    private final EquationBuilder builder;
    private final List<SpeciesSpec> ions;

    /** By the expressions of the concentrations and the temperature, so that each site solves its balance once. */
    private final Map<List<Expr>, Acidity> solved = new HashMap<>();

    /** @param activity L in the activity coefficient 10^(-L z^2) */
    record Acidity(Value pH, Value activity, Value ionicStrength, Value temperature) {}

    MediumEquations(EquationBuilder builder) {
        this.builder = builder;
        ions = builder.design.species().stream()
                .filter(species -> species.chemistry().isIonic())
                .toList();
    }

    /** @param reader what needs the pH */
    private MediumSpec spec(Place reader) {
        MediumSpec spec = builder.design.operation().medium();
        if (spec == null) {
            throw new ProblemException(
                    reader,
                    "This needs a pH, but the design has none.",
                    "Add a medium to the operation. Its pH follows from the species that have a charge or a compound, or is held with heldPH.");
        } else if (ions.isEmpty() && !isHeld()) {
            throw new ProblemException(
                    spec.place(),
                    "The medium has no pH to speak of: no species is an ion, an acid or a base.",
                    "Give those that are a compound, or a charge and their dissociations. Or hold the pH with heldPH.");
        }
        return spec;
    }

    private boolean isHeld() {
        return builder.inputs.has(MediumSpec.HELD_PH);
    }

    private boolean isIdeal() {
        return builder.inputs.choice(MediumSpec.OWNER + ".activities").equals("ideal");
    }

    Acidity at(Function<SpeciesSpec, Value> concentrations, Value temperature, Place reader) {
        MediumSpec spec = spec(reader);
        if (isHeld() && isIdeal()) {
            return new Acidity(builder.inputs.value(MediumSpec.HELD_PH), Value.ZERO, Value.ZERO, temperature);
        }
        List<Expr> key = Stream.concat(ions.stream().map(concentrations), Stream.of(temperature))
                .map(Value::expression)
                .toList();
        Acidity known = solved.get(key);
        if (known == null) {
            List<Value> inputs = inputs(spec, concentrations, temperature);
            if (isHeld()) {
                inputs.add(builder.inputs.value(MediumSpec.HELD_PH));
            }
            Solution solution = new Solution(
                    balance(isHeld()),
                    inputs.stream()
                            .map(one -> new CellExpression(one.expression(), one.dimension(), one.cells()))
                            .toList());
            IntFunction<Value> result = which -> new Value(solution.result(which), Dimension.NONE, solution.cells);
            known = new Acidity(
                    result.apply(ChargeBalance.PH),
                    isIdeal() ? Value.ZERO : result.apply(ChargeBalance.ACTIVITY),
                    result.apply(ChargeBalance.IONIC_STRENGTH).times(Value.of(MOLAR, 1000)),
                    temperature);
            solved.put(key, known);
        }
        return known;
    }

    private ChargeBalance balance(boolean held) {
        return new ChargeBalance(
                ions.stream()
                        .map(SpeciesSpec::chemistry)
                        .map(one -> new ChargeBalance.Solute(
                                one.charge(), one.dissociations().size()))
                        .toList(),
                held);
    }

    /** Those of the {@link ChargeBalance}, without a held pH. */
    private List<Value> inputs(MediumSpec spec, Function<SpeciesSpec, Value> concentrations, Value temperature) {
        List<Value> inputs = new ArrayList<>();
        ions.forEach(ion -> inputs.add(
                concentrations.apply(ion).times(Value.of(ion.chemistry().moles() / 1000))));
        ions.forEach(ion -> ion.chemistry().dissociations().forEach(step -> inputs.add(pK(step, temperature))));
        inputs.add(pK(spec.water(), temperature));
        inputs.add(isIdeal() ? Value.ZERO : debyeHueckel(temperature));
        return inputs;
    }

    /** A = 1.82483e6 (eps T)^-1.5, with the permittivity of water after Malmberg and Maryott. */
    private Value debyeHueckel(Value temperature) {
        Value kelvin = builder.with("T", temperature).formula("T / 1 [K]");
        return builder.with("T", kelvin)
                .with("t", kelvin.minus(Value.of(273.15)))
                .formula("1.82483e6 * ((87.74 - 0.4008 * t + 9.398e-4 * t^2 - 1.41e-6 * t^3) * T)^(-1.5)");
    }

    private Value pK(EquilibriumConstant constant, Value temperature) {
        return Value.of(-Math.log10(constant.value()))
                .minus(logFactor(constant, temperature).over(Value.of(Math.log(10))));
    }

    /** ln(K(T) / K(25 degC)). */
    Value logFactor(EquilibriumConstant constant, Value temperature) {
        if (!constant.followsTemperature()) {
            return Value.ZERO;
        }
        return builder.with("T", temperature)
                .with("T0", Value.of(Dimension.TEMPERATURE, 298.15))
                .with("dH", Value.of(MOLAR_ENERGY, constant.enthalpy()))
                .with("dCp", Value.of(MOLAR_ENERGY.over(Dimension.TEMPERATURE), constant.heatCapacity()))
                .formula("(dH * (1 / T0 - 1 / T) + dCp * (T0 / T - 1 + ln(T / T0))) / 8.314462618 [J/mol/K]");
    }

    /** The share of an acid that has lost so many protons. */
    Value share(SpeciesSpec acid, int lost, Acidity acidity) {
        SpeciesChemistry chemistry = acid.chemistry();
        List<Value> weights = new ArrayList<>(List.of(Value.ONE));
        for (EquilibriumConstant step : chemistry.dissociations()) {
            Value ratio = builder.with("pH", acidity.pH)
                    .with("pK", pK(step, acidity.temperature))
                    .with("shift", acidity.activity.times(Value.of(2 * (weights.size() - chemistry.charge()) - 1)))
                    .formula("exp(ln(10) * (pH - pK + shift))");
            weights.add(weights.getLast().times(ratio));
        }
        return weights.get(lost).over(weights.stream().reduce(Value.ZERO, Value::plus));
    }

    /** That of the reactor's liquid. A species that is not in it counts as absent. */
    Acidity inLiquid(Place reader) {
        Liquid liquid = builder.streams.liquid("a pH", reader);
        return at(
                ion -> liquid.species().contains(ion) ? liquid.concentration(ion) : Value.ZERO,
                builder.inputs.value("temperature"),
                reader);
    }

    /** Declares the series of the medium, if there is one. */
    void report() {
        if (!(builder.design.operation().medium() instanceof MediumSpec spec)) {
            return;
        }
        Acidity acidity = inLiquid(spec.place());
        Value volume = builder.streams.liquid("a pH", spec.place()).volume();
        Value pH = acidity.pH.mean(volume);
        builder.declared.series("pH", "pH", "", pH);
        builder.declared.failWhen(
                builder.with("pH", pH).formula("pH < -1 or pH > 15"),
                spec.place(),
                "The medium has no pH between -1 and 15: it holds some 10 mol/L of strong acid or base that nothing balances.",
                "Check the units of its ions, give each salt both of its ions, and see that evaporation does not dry the tank.");
        if (!isIdeal()) {
            Value strength = acidity.ionicStrength.mean(volume);
            builder.declared.series("ionicStrength", "Ionic strength", "mM", strength);
            builder.declared.warnWhen(
                    StreamEquations.less(Value.of(MOLAR, 500), strength),
                    "The ionic strength is above 0.5 mol/L, beyond the range of Davies' equation.");
        }
        requireTitrated(spec, pH);
        warnOfTraps(spec);
    }

    private void warnOfTraps(MediumSpec spec) {
        Snapshot design = builder.design;
        if (isHeld()) {
            design.drives().stream()
                    .filter(drive -> drive instanceof Drive.Control control
                            && control.measured().equals("pH"))
                    .findFirst()
                    .ifPresent(any -> builder.declared.warn(
                            "A controller measures the pH, but cannot move it, since heldPH prescribes it."));
            return;
        }
        ions.stream()
                .filter(ion -> ion.id().toLowerCase(Locale.ROOT).matches("(s_?)?alk.*")
                        && ion.chemistry().charge() < 0
                        && ion.chemistry().dissociations().isEmpty())
                .forEach(ion -> builder.declared.warn("In the charge balance, '" + ion.id()
                        + "' counts as the anion of a strong acid, and lowers the pH. For an alkalinity, give the medium"
                        + " a cation such as sodium instead."));
        design.findSpecies(spec.titrant())
                .filter(titrant -> !isFed(titrant) && ions.stream().anyMatch(this::isFed))
                .ifPresent(titrant -> builder.declared.warn("A feed brings ions, but no '" + titrant.id()
                        + "': only the first filling is titrated, so the pH drifts to that of the untitrated feed."));
    }

    private boolean isFed(SpeciesSpec ion) {
        return builder.inputs.has(ion.settingKey("feed")) && builder.inputs.isRead(ion.settingKey("feed"));
    }

    private void requireTitrated(MediumSpec spec, Value pH) {
        boolean wanted = builder.inputs.has(MediumSpec.INITIAL_PH);
        if (wanted == spec.titrant().isEmpty() || wanted && isHeld()) {
            throw new ProblemException(
                    spec.place(),
                    "An initial pH needs a titrant, a titrant needs an initial pH, and a held pH needs neither.",
                    "Give both initialPH and a titrant such as sodium, or heldPH, or none of them.");
        } else if (wanted
                && !builder.schedules.hasLate()
                && Math.abs(builder.initially(pH)[0] - builder.inputs.constant(MediumSpec.INITIAL_PH)) > 1e-6) {
            throw new ProblemException(
                    spec.place(),
                    "The medium cannot be titrated, since the reactor chooses the initial value of an ion, or holds the titrant.",
                    "Give each ion but the titrant an initial value.");
        }
    }

    /** The initial concentration that gives the initial pH, if the species is the titrant. */
    Optional<Value> titrated(SpeciesSpec species) {
        if (!(builder.design.operation().medium() instanceof MediumSpec spec)
                || !spec.titrant().equals(species.id())
                || !builder.inputs.has(MediumSpec.INITIAL_PH)) {
            return Optional.empty();
        }
        Function<SpeciesSpec, Value> start = ion -> ion.equals(species)
                ? Value.ZERO
                : builder.kinetics
                        .bulk(ion)
                        .or(() -> builder.kinetics.initial(ion))
                        .orElse(Value.ZERO);
        double pH = builder.inputs.constant(MediumSpec.INITIAL_PH);
        double[] inputs = DoubleStream.concat(
                        inputs(spec, start, builder.inputs.value("temperature")).stream()
                                .mapToDouble(one -> builder.initially(one)[0]),
                        DoubleStream.of(pH))
                .toArray();
        double needed = balance(true).titrate(inputs, ions.indexOf(species));
        if (!(needed >= 0 && needed < 10)) {
            throw builder.inputs.refuse(
                    MediumSpec.INITIAL_PH,
                    "No amount of '" + species.id() + "' brings the medium to pH " + Numbers.format(pH) + ".",
                    "Titrate with an ion of the other sign, such as "
                            + (species.chemistry().charge() > 0 ? "chloride" : "sodium")
                            + ", or check the other initial values.");
        }
        builder.inputs.ignore(species.settingKey("initial"), "the medium's initialPH sets it");
        return Optional.of(Value.of(
                species.unit().dimension(), 1000 * needed / species.chemistry().moles()));
    }
}
