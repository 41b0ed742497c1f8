package org.leaven.model.snapshot;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.formula.Algebra;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Dimension;
import org.leaven.model.Content;
import org.leaven.model.Species;
import org.leaven.model.check.Place;

/**
 * How much of each conserved quantity one SI unit of a species holds: moles of an element or of charge, or kg of COD.
 *
 * @param known by the element's symbol, or by {@link #COD} or {@link #CHARGE}; as expressions of settings
 * @param lacks whether it has none of an element that is not listed
 * @param carriesOnlyCharge whether it is a proton or an alkalinity, with which a process must conserve charge
 */
record SpeciesContents(Map<String, Expr> known, Predicate<String> lacks, boolean carriesOnlyCharge, boolean isWater) {
    static final String COD = "COD";
    static final String CHARGE = "charge";

    /** @param scope for the formulas of its contents */
    static SpeciesContents read(Reading reading, Species species, SpeciesSpec spec, FormulaScope scope) {
        SpeciesChemistry chemistry = spec.chemistry();
        SpeciesChemistryReading substance =
                new SpeciesChemistryReading(reading, species, spec.unit(), chemistry.isOxygen());
        Map<String, Double> composition = chemistry.composition();
        Map<String, Expr> known = new TreeMap<>();
        boolean counted = Double.isFinite(chemistry.moles());
        if (counted) {
            composition.forEach((element, count) -> known.put(element, Constant.of(count * chemistry.moles())));
        }
        substance
                .weighedElement()
                .ifPresent(element -> known.put(element, Constant.of(1 / ElementalFormula.atomicMass(element))));
        for (Content content : species.getContents()) {
            reading.text(content, "element")
                    .ifPresent(element -> content(reading, content, element, substance.amount(), scope)
                            .ifPresent(value -> known.put(element, value)));
        }
        boolean bare = chemistry.charge() != 0
                && chemistry.dissociations().isEmpty()
                && (known.isEmpty() && !substance.amount().untagged().equals(Dimension.MASS)
                        || known.keySet().equals(Set.of("H")));
        double cod = substance.cod();
        if (bare || !Double.isNaN(cod)) {
            known.put(COD, Constant.of(Double.isNaN(cod) ? 0 : cod));
        }
        known.put(CHARGE, Constant.of(counted ? usualCharge(chemistry) * chemistry.moles() : 0));
        Predicate<String> lacks = bare || counted && !composition.isEmpty()
                ? element -> true
                : species.getContents().isEmpty() ? element -> false : listedElements(species)::contains;
        return new SpeciesContents(known, lacks, bare, composition.equals(Map.of("H", 2.0, "O", 1.0)));
    }

    /** That of the form which prevails at pH 7. CO2 counts as such, since it leaves the alkalinity as it is. */
    private static double usualCharge(SpeciesChemistry chemistry) {
        return chemistry.composition().equals(Map.of("C", 1.0, "O", 2.0))
                ? chemistry.charge()
                : chemistry.charge()
                        - chemistry.dissociations().stream()
                                .filter(step -> step.value() > 1e-7)
                                .count();
    }

    /** The elements of which any species in the same file has a content: those that its author keeps track of. */
    private static Set<String> listedElements(Species species) {
        Set<String> elements = new HashSet<>();
        EcoreUtil.getRootContainer(species).eAllContents().forEachRemaining(part -> {
            if (part instanceof Content content) {
                elements.add(Objects.toString(content.getElement(), "").strip());
            }
        });
        return elements;
    }

    private static Optional<Expr> content(
            Reading reading, Content content, String element, Dimension amount, FormulaScope scope) {
        Optional<Double> mass = reading.attempt(
                reading.file.place(content, "element"), "element", () -> ElementalFormula.atomicMass(element));
        Place place = reading.file.place(content, "value");
        return reading.formula(content, "value")
                .filter(any -> mass.isPresent())
                .flatMap(formula -> scope.resolve(formula, "content of " + element))
                .flatMap(term -> {
                    Dimension held = term.dimension().times(amount).untagged();
                    if (!term.expression().symbols().stream().allMatch(Reference::isSetting)) {
                        reading.report(
                                place,
                                "The content of " + element + " must not vary.",
                                "Use parameters and numbers only.");
                    } else if (held.equals(Dimension.AMOUNT) || Algebra.is(term.expression(), 0)) {
                        return Optional.of(term.expression());
                    } else if (held.equals(Dimension.MASS)) {
                        return Optional.of(Algebra.divide(term.expression(), Constant.of(mass.get())));
                    } else {
                        reading.report(
                                place,
                                "The content of " + element + " has the wrong dimension.",
                                "Give it in moles or in mass per " + amount + ".");
                    }
                    return Optional.empty();
                });
    }

    /** Empty if it is not known. */
    Optional<Expr> of(String quantity) {
        Expr value = known.get(quantity);
        return value != null
                ? Optional.of(value)
                : !quantity.equals(COD) && lacks.test(quantity) ? Optional.of(Constant.ZERO) : Optional.empty();
    }
}
