package org.leaven.sbml.write;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leaven.engine.listing.EquationListing;
import org.leaven.engine.listing.ListedVariable;
import org.leaven.engine.listing.Literal;
import org.leaven.engine.listing.Operation;
import org.leaven.engine.listing.Product;
import org.leaven.engine.listing.Term;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;

/** Chooses the unit of each variable, and finds that in which a term needs the fewest conversions. */
final class TermUnits {
    final ScaledUnit time;

    /** By dimension, the first unit that the design has for it. */
    private final Map<Dimension, ScaledUnit> usual = new HashMap<>();

    private final Map<Term, ScaledUnit> known = new HashMap<>();

    TermUnits(EquationListing listing) {
        time = ScaledUnit.of(listing.time.unit().orElseThrow());
        offer(ScaledUnit.NONE);
        offer(time);
        offer(ScaledUnit.NONE.over(time));
        List<ScaledUnit> ofSpecies = listing.variables.stream()
                .filter(one -> one.compartment().isPresent())
                .flatMap(one -> one.unit().stream())
                .distinct()
                .map(ScaledUnit::of)
                .toList();
        ScaledUnit volume = ScaledUnit.of(
                Unit.parse(!ofSpecies.isEmpty() && ofSpecies.getFirst().symbol().endsWith("m3") ? "m3" : "L"));
        offer(volume);
        for (ScaledUnit unit : ofSpecies) {
            Stream.of(
                            unit,
                            unit.over(time),
                            unit.times(volume),
                            unit.times(volume).over(time))
                    .forEach(this::offer);
        }
        listing.variables.forEach(
                variable -> variable.unit().map(ScaledUnit::of).ifPresent(this::offer));
    }

    private void offer(ScaledUnit unit) {
        usual.putIfAbsent(unit.dimension(), unit);
    }

    ScaledUnit usual(Dimension dimension) {
        return usual.get(dimension) instanceof ScaledUnit unit
                ? unit
                : usual.get(dimension.times(Dimension.TIME)) instanceof ScaledUnit amount
                        ? amount.over(time)
                        : new ScaledUnit(dimension, 1, "");
    }

    /** The unit of the amount of a species. */
    ScaledUnit substance(ListedVariable species) {
        return species.kind() == ListedVariable.Kind.AMOUNT
                ? of(species)
                : of(species).times(of(species.compartment().orElseThrow()));
    }

    ScaledUnit of(Term term) {
        ScaledUnit unit = known.get(term);
        if (unit == null) {
            unit = switch (term) {
                case Literal literal -> usual(literal.dimension());
                case ListedVariable variable -> ofVariable(variable);
                case Product product ->
                    product.number.dimension().equals(Dimension.NONE)
                            ? ofFactors(product)
                            : usual(product.number
                                    .dimension()
                                    .times(ofFactors(product).dimension()));
                case Operation operation ->
                    switch (operation.operator) {
                        case ADD, MIN, MAX, ABS -> common(operation.parts());
                        case IF -> common(operation.parts().subList(1, 3));
                        default -> ScaledUnit.NONE;
                    };
            };
            known.put(term, unit);
        }
        return unit;
    }

    /** Lets a term have the unit of the variable that stands for it. */
    void give(Term term, ScaledUnit unit) {
        known.put(term, unit);
    }

    private ScaledUnit ofVariable(ListedVariable variable) {
        ScaledUnit unit = variable.unit().map(ScaledUnit::of).orElseGet(() -> usual(variable.dimension()));
        return unit.dimension().equals(variable.dimension())
                ? unit
                : unit.times(of(variable.compartment().orElseThrow()));
    }

    /** That of a product without its number. */
    ScaledUnit ofFactors(Product product) {
        return product.factors.stream()
                .map(factor -> of(factor.base()).power(factor.exponent()))
                .reduce(ScaledUnit.NONE, ScaledUnit::times);
    }

    /** The unit for terms that are added or compared. A number can take any, so a term without one decides. */
    ScaledUnit common(List<Term> terms) {
        return of(Collections.min(
                terms,
                Comparator.comparingInt(term -> term instanceof Literal
                        ? 2
                        : term instanceof Product product && Math.abs(product.number.start()) != 1 ? 1 : 0)));
    }
}
