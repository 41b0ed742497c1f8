package org.leaven.engine.equations;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Symbol;
import org.leaven.model.snapshot.CompartmentSpec;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * Tells what can be below zero. In a reaction network, even a species that may go negative often cannot, because all that
 * uses it slows as it runs low. The integrator can then keep its relative accuracy, as it does for any concentration.
 */
final class SignAnalysis {
    private final EquationBuilder builder;
    private final Snapshot design;

    /** The ids of the species that can be negative. */
    private final Lazy<Set<String>> negative = new Lazy<>(this::findNegative);

    SignAnalysis(EquationBuilder builder) {
        this.builder = builder;
        design = builder.design;
    }

    boolean canBeNegative(SpeciesSpec species) {
        return species.isSigned() && (!design.isNetwork() || negative.get().contains(species.id()));
    }

    /** @param formula of {@link Reference}s, or of the names of the whole design */
    boolean canBeNegative(Expr formula) {
        return canBeNegative(formula, this::canBeNegative);
    }

    /** As {@link #canBeNegative(Expr)}, taking every species at its word. */
    boolean mayBeNegative(Expr formula) {
        return canBeNegative(formula, SpeciesSpec::isSigned);
    }

    private boolean canBeNegative(Expr formula, Predicate<SpeciesSpec> species) {
        return formula.<Boolean>fold((node, parts) -> switch (node) {
            case Constant constant -> constant.value() < 0;
            case Reference reference ->
                switch (reference.kind()) {
                    case SETTING -> builder.inputs.canBeNegative(reference.name());
                    case SPECIES ->
                        species.test(design.findSpecies(reference.name()).orElseThrow());
                    case TIME, TEMPERATURE, LIQUID -> false;
                };
            case Symbol name ->
                design.findSpecies(name.name())
                        .map(species::test)
                        .or(() -> builder.names.parameterKey(name.name()).map(builder.inputs::canBeNegative))
                        .orElse(true);
            case Call call ->
                switch (call.operator()) {
                    case SUBTRACT, NEGATE, LN, LOG10, SIN, COS, TAN -> true;
                    case EXP, ABS, SQRT, LESS, AT_MOST, AND, OR, NOT -> false;
                    case MAX -> parts.get(0) && parts.get(1);
                    case POWER -> parts.get(0);
                    default -> parts.contains(true);
                };
        });
    }

    /** Starts from those that are negative at first, and adds whatever one of them can drag below zero. */
    private Set<String> findNegative() {
        Set<String> found = new HashSet<>();
        for (SpeciesSpec species : design.species()) {
            if (builder.kinetics.bulk(species).isPresent()
                    || builder.kinetics
                            .initial(species)
                            .filter(start -> builder.initialSign(start) < 0)
                            .isPresent()) {
                found.add(species.id());
            }
        }
        Predicate<Expr> below =
                formula -> canBeNegative(formula, species -> species.isSigned() && found.contains(species.id()));
        for (int known = -1; known < found.size(); ) {
            known = found.size();
            design.organisms()
                    .forEach(organism -> organism.processes().forEach(process -> addDrained(process, below, found)));
            for (SpeciesSpec species : design.species()) {
                if (species.compartment() instanceof CompartmentSpec compartment
                                && below.test(compartment.size().expression())
                        || newValues(species).anyMatch(below)) {
                    found.add(species.id());
                }
            }
        }
        return found;
    }

    private void addDrained(ProcessSpec process, Predicate<Expr> below, Set<String> found) {
        boolean reversible = below.test(process.rate().expression());
        process.coefficients().forEach((id, coefficient) -> {
            if (!found.contains(id)
                    && (reversible || below.test(coefficient.expression()))
                    && !(vanishesWith(process.rate().expression(), id)
                            && builder.analysis.slowsWith(
                                    process, design.findSpecies(id).orElseThrow()))) {
                found.add(id);
            }
        });
    }

    /** Whether a rate is zero without a species, whatever the others are. Its leading term tells that only for their first values. */
    static boolean vanishesWith(Expr rate, String species) {
        return rate.<Boolean>fold((node, parts) -> switch (node) {
            case Constant constant -> constant.value() == 0;
            case Symbol symbol -> symbol.equals(new Reference(Reference.Kind.SPECIES, species));
            case Call call ->
                switch (call.operator()) {
                    case MULTIPLY -> parts.contains(true);
                    case ADD, SUBTRACT, MIN, MAX -> !parts.contains(false);
                    case IF -> parts.get(1) && parts.get(2);
                    case DIVIDE, POWER, NEGATE, ABS, SQRT, SIN, TANH -> parts.get(0);
                    default -> false;
                };
        });
    }

    private Stream<Expr> newValues(SpeciesSpec species) {
        return design.events().stream()
                .flatMap(event -> event.changes().entrySet().stream())
                .filter(change -> change.getKey().equals(species.id()) || species.isAmount(change.getKey()))
                .map(change -> change.getValue().expression());
    }
}
