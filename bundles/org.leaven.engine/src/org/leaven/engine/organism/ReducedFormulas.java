package org.leaven.engine.organism;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Name;
import org.leaven.formula.Symbol;
import org.leaven.model.Definition;
import org.leaven.model.snapshot.CompartmentSpec;

/** The formulas of a network with some names set to zero, and with amounts written as concentration times size. */
final class ReducedFormulas {
    private final Network network;
    private final String compartment;
    private final Collection<String> zero;
    private final Map<String, Expr> reduced = new HashMap<>();
    private final Map<String, Set<String>> read = new HashMap<>();

    /** @param compartment whose size counts as a constant */
    ReducedFormulas(Network network, String compartment, Collection<String> zero) {
        this.network = network;
        this.compartment = compartment;
        this.zero = zero;
    }

    Expr of(String formula) {
        Expr known = reduced.get(formula);
        if (known == null) {
            known = WrittenFormulas.substitute(WrittenFormulas.parse(formula), this::replacement);
            reduced.put(formula, known);
        }
        return known;
    }

    boolean isZero(String formula) {
        return of(formula).equals(Constant.ZERO);
    }

    private Expr replacement(String name) {
        if (name.endsWith(CompartmentSpec.AMOUNT)) {
            String species = name.substring(0, name.length() - CompartmentSpec.AMOUNT.length());
            return of(species + " * " + network.compartmentOf(species));
        }
        return zero.contains(name) || formulaOf(name).filter(this::isZero).isPresent() ? Constant.ZERO : new Name(name);
    }

    private Optional<String> formulaOf(String name) {
        return Optional.ofNullable(network.definitions.get(name))
                .filter(any -> !name.equals(compartment))
                .map(Definition::getFormula);
    }

    /** The names in a formula, and in the definitions that it reads. */
    Set<String> namesIn(String formula) {
        Set<String> names = read.get(formula);
        if (names == null) {
            names = new LinkedHashSet<>();
            for (Symbol symbol : of(formula).symbols()) {
                if (!WrittenFormulas.isNumber(symbol)) {
                    names.add(symbol.name());
                    names.addAll(formulaOf(symbol.name()).map(this::namesIn).orElse(Set.of()));
                }
            }
            read.put(formula, names);
        }
        return names;
    }

    /** Those of its names that processes change. */
    List<String> variablesIn(String formula) {
        return namesIn(formula).stream()
                .filter(name -> network.isVariable(name) && !name.equals(compartment))
                .toList();
    }
}
