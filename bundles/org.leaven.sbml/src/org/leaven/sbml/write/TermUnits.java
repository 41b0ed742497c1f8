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
    final SbmlUnit time;

    /** By dimension, the first unit that the design has for it. */
    private final Map<Dimension, SbmlUnit> usual = new HashMap<>();

    private final Map<Term, SbmlUnit> known = new HashMap<>();

    TermUnits(EquationListing listing) {
        time = SbmlUnit.of(listing.time.unit().orElseThrow());
        offer(SbmlUnit.NONE);
        offer(time);
        offer(SbmlUnit.NONE.over(time));
        List<SbmlUnit> ofSpecies = listing.variables.stream()
                .filter(one -> one.compartment().isPresent())
                .flatMap(one -> one.unit().stream())
                .distinct()
                .map(SbmlUnit::of)
                .toList();
        SbmlUnit volume = SbmlUnit.of(Unit.parse(
                !ofSpecies.isEmpty() && ofSpecies.getFirst().spelling().symbol().endsWith("m3") ? "m3" : "L"));
        offer(volume);
        for (SbmlUnit unit : ofSpecies) {
            Stream.of(
                            unit,
                            unit.over(time),
                            unit.times(volume),
                            unit.times(volume).over(time))
                    .forEach(this::offer);
        }
        listing.variables.forEach(variable -> variable.unit().map(SbmlUnit::of).ifPresent(this::offer));
    }

    private void offer(SbmlUnit unit) {
        usual.putIfAbsent(unit.dimension(), unit);
    }

    SbmlUnit usual(Dimension dimension) {
        return usual.get(dimension) instanceof SbmlUnit unit
                ? unit
                : usual.get(dimension.times(Dimension.TIME)) instanceof SbmlUnit amount
                        ? amount.over(time)
                        : SbmlUnit.si(dimension);
    }

    /** The unit of the amount of a species. */
    SbmlUnit substance(ListedVariable species) {
        SbmlUnit unit = given(species);
        boolean isAmount =
                species.kind() == ListedVariable.Kind.AMOUNT && unit.dimension().equals(species.dimension());
        return (isAmount ? unit : unit.times(of(species.compartment().orElseThrow()))).asOneFactor();
    }

    SbmlUnit of(Term term) {
        SbmlUnit unit = known.get(term);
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
                        default -> SbmlUnit.NONE;
                    };
            };
            known.put(term, unit);
        }
        return unit;
    }

    /** Lets a term have the unit of the variable that stands for it. */
    void give(Term term, SbmlUnit unit) {
        known.put(term, unit);
    }

    private SbmlUnit ofVariable(ListedVariable variable) {
        return switch (variable.kind()) {
            case AMOUNT -> substance(variable);
            case CONCENTRATION ->
                substance(variable).over(of(variable.compartment().orElseThrow()));
            default -> given(variable);
        };
    }

    private SbmlUnit given(ListedVariable variable) {
        return variable.unit().map(SbmlUnit::of).orElseGet(() -> usual(variable.dimension()));
    }

    /** A ratio is a plain number before it is raised to a power, since a high power of mg/g would underflow. */
    SbmlUnit ofBase(Product.Factor factor) {
        SbmlUnit unit = of(factor.base());
        return Math.abs(factor.exponent()) > 1 && unit.dimension().equals(Dimension.NONE) ? SbmlUnit.NONE : unit;
    }

    /** That of a product without its number. */
    SbmlUnit ofFactors(Product product) {
        return product.factors.stream()
                .map(factor -> ofBase(factor).power(factor.exponent()))
                .reduce(SbmlUnit.NONE, SbmlUnit::times);
    }

    /** The unit for terms that are added or compared. A number can take any, so a term without one decides. */
    SbmlUnit common(List<Term> terms) {
        return of(Collections.min(
                terms,
                Comparator.comparingInt(term -> term instanceof Literal
                        ? 2
                        : term instanceof Product product && Math.abs(product.number.start()) != 1 ? 1 : 0)));
    }
}
