package org.leaven.engine.equations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Kinetics;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.CompartmentSpec;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.StreamSpec;

/** The organisms of a design, as its reactor sees them. */
final class DesignKinetics implements Kinetics {
    private static final List<String> SUPPLIES = List.of("initial", "feed", "bulk");

    /** The magnitude of a species that nothing supplies, in SI units: 0.1 g/L or 0.1 mM. */
    private static final double STAND_IN = 0.1;

    /** Whether the reactor has asked for the heat that is released. */
    boolean heatIsRead;

    private final EquationBuilder builder;
    private final Snapshot design;
    private final Set<String> limited = new HashSet<>();
    private final Map<String, Double> speciesScales = new HashMap<>();
    private final Map<String, Double> supplies = new HashMap<>();
    private final Map<ProcessSpec, Depletion> depletions = new IdentityHashMap<>();

    DesignKinetics(EquationBuilder builder, Snapshot design) {
        this.builder = builder;
        this.design = design;
        for (SpeciesSpec species : design.species()) {
            if (!design.isNetwork() && species.compartment() instanceof CompartmentSpec compartment) {
                throw new ProblemException(
                        compartment.size().place(),
                        "'" + species.id() + "' is in the compartment '"
                                + compartment.size().text() + "', but only the reactor 'network' has compartments.",
                        "Use that reactor, or import the model as an organism, whose rates are per volume.");
            }
        }
    }

    @Override
    public List<SpeciesSpec> species() {
        return design.species();
    }

    @Override
    public void requirePerVolume() {
        for (SpeciesSpec species : species()) {
            Dimension held = species.unit().dimension().times(Dimension.VOLUME).untagged();
            if (!List.of(Dimension.MASS, Dimension.AMOUNT, Dimension.NONE).contains(held)) {
                throw new ProblemException(
                        species.place(),
                        "The reactor '" + design.reactor() + "' holds a liquid, but '" + species.id() + "' is in "
                                + species.unit() + ", which is no concentration in a liquid.",
                        species.chemistry().isOxygen()
                                        && species.unit().symbol().startsWith("%")
                                ? "Measure it in mg/L or mM. Its values can still be typed in %sat, and formulas can read airSaturation."
                                : "Describe the organism per volume, as in g/L, mol/m3 or cells/mL, or use a reactor for solids.");
            }
        }
    }

    @Override
    public Optional<Value> initial(SpeciesSpec species) {
        String key = species.settingKey("initial");
        Optional<Value> titrated = builder.medium.titrated(species);
        if (titrated.isPresent() || !builder.inputs.has(key)) {
            return titrated;
        }
        double number = builder.inputs.constant(key) * factorAtStart(species, key);
        if (!builder.dependencies.isSymbolic()) {
            return Optional.of(Value.of(species.unit().dimension(), number));
        }
        Value own = builder.inputs.own(builder.inputs.find(key).orElseThrow());
        return Optional.of(Values.startOf(isPercent(species, key) ? own.times(underAir()) : own, number));
    }

    /** A setting that is a concentration of a species, which for oxygen may be typed in % of air saturation. */
    Value concentration(SpeciesSpec species, String key) {
        Value value = builder.inputs.value(key);
        return isPercent(species, key) ? value.times(underAir()) : value;
    }

    private boolean isPercent(SpeciesSpec species, String key) {
        return !builder.inputs
                .find(key)
                .orElseThrow()
                .measure()
                .unit()
                .dimension()
                .equals(species.unit().dimension());
    }

    private double factorAtStart(SpeciesSpec species, String key) {
        return isPercent(species, key) ? builder.initially(underAir())[0] : 1;
    }

    /** The dissolved oxygen at 100 % of air saturation. */
    Value underAir() {
        SpeciesSpec oxygen = design.findOxygen().orElseThrow();
        if (!builder.inputs.has("reactor.pressure")) {
            throw new ProblemException(
                    oxygen.place(),
                    "The reactor '" + design.reactor() + "' knows no saturation with air.",
                    "Give the oxygen as a concentration.");
        }
        return Aeration.underAir(builder, oxygen);
    }

    @Override
    public Value feed(SpeciesSpec species) {
        return supplied(species, "feed").orElse(Value.of(species.unit().dimension(), 0));
    }

    @Override
    public Optional<Value> bulk(SpeciesSpec species) {
        if (species.isBiomass()
                && builder.inputs.has(species.settingKey("bulk"))
                && species().stream().anyMatch(other -> !other.isBiomass() && other.belongsTo(species))) {
            throw builder.inputs.refuse(
                    species.settingKey("bulk"),
                    "'" + species.id() + "' carries other species, so it cannot be held at one value.",
                    "Give it an initial value instead.");
        }
        return supplied(species, "bulk");
    }

    private Optional<Value> supplied(SpeciesSpec species, String how) {
        String key = species.settingKey(how);
        return builder.inputs.has(key) ? Optional.of(concentration(species, key)) : Optional.empty();
    }

    @Override
    public Optional<Value> maximum(SpeciesSpec species) {
        builder.root.kinetics.limited.add(species.id());
        return Optional.ofNullable(species.maximum())
                .map(formula -> new ReactionSite(builder, any -> Value.ZERO, Value.ZERO)
                        .bind(formula, species.unit().dimension()));
    }

    @Override
    public double typical(SpeciesSpec species) {
        return speciesScales.computeIfAbsent(species.id(), id -> magnitude(species));
    }

    boolean readsMaximum(SpeciesSpec species) {
        return limited.contains(species.id());
    }

    /** What is known of a process that runs out of something; it is the same at every site. */
    Depletion depletion(ProcessSpec process) {
        return depletions.computeIfAbsent(process, key -> new Depletion(builder, process));
    }

    private double magnitude(SpeciesSpec species) {
        if (design.isPlant()) {
            return builder.vessels().stream()
                    .mapToDouble(unit -> unit.kinetics.typical(species))
                    .max()
                    .orElseThrow();
        }
        double own = largestSupply(species);
        // What a unit is not given, it may get from another.
        own = own > 0
                ? own
                : builder.root.units.values().stream()
                        .mapToDouble(unit -> unit.kinetics.largestSupply(species))
                        .max()
                        .orElse(0);
        if (own > 0) {
            return own;
        }
        return species().stream()
                .filter(other -> other.unit().dimension().equals(species.unit().dimension()))
                .filter(other -> other.isBiomass() == species.isBiomass())
                .mapToDouble(this::largestSupply)
                .filter(magnitude -> magnitude > 0)
                .reduce(standIn(species), Math::min);
    }

    /** A count per m3 means little, so a tenth of the species' own unit stands in there. */
    private static double standIn(SpeciesSpec species) {
        boolean counted =
                species.unit().dimension().times(Dimension.VOLUME).untagged().equals(Dimension.NONE);
        return counted ? species.unit().toSi(STAND_IN) : STAND_IN;
    }

    private double largestSupply(SpeciesSpec species) {
        return supplies.computeIfAbsent(species.id(), id -> findLargestSupply(species));
    }

    private double findLargestSupply(SpeciesSpec species) {
        Stream<String> fed = design.operation().streams().stream()
                .filter(stream -> stream.kind() == StreamSpec.Kind.FEED)
                .flatMap(feed -> Stream.ofNullable(feed.speciesKeys().get(species.id())));
        double largest = 0;
        for (String key :
                Stream.concat(SUPPLIES.stream().map(species::settingKey), fed).toList()) {
            if (builder.inputs.has(key)) {
                Range span = builder.inputs.span(key);
                largest = Math.max(largest, Math.max(span.high(), -span.low()) * factorAtStart(species, key));
            }
        }
        for (NodeSpec node : builder.root.design.plant().nodes()) {
            if (node instanceof NodeSpec.Inlet influent && builder.root.inputs.has(influent.key(species))) {
                Range span = builder.root.inputs.span(influent.key(species));
                largest = Math.max(largest, Math.max(span.high(), -span.low()));
            }
        }
        return largest;
    }

    @Override
    public Rates at(Function<SpeciesSpec, Value> concentrations, Value temperature) {
        return LocalRates.at(builder, concentrations, temperature);
    }
}
