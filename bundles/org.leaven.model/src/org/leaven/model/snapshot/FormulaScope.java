package org.leaven.model.snapshot;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Algebra;
import org.leaven.formula.DimensionCheck;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Dimension;

/** The names that one organism's formulas can use. It resolves them, checks dimensions and writes definitions out. */
final class FormulaScope {
    /** The deepest formula, with its definitions written out. */
    private static final int DEEPEST = 300;

    private final Reading reading;
    private final Map<String, Optional<Reading.Term>> terms = new LinkedHashMap<>();
    private final Set<String> own = new HashSet<>();
    private final Map<String, Formula> pending = new LinkedHashMap<>();
    private final Deque<String> resolving = new ArrayDeque<>();

    /** @param shared the operation's parameters, which the organism's own names hide */
    FormulaScope(Reading reading, Map<String, Optional<Reading.Term>> shared) {
        this.reading = reading;
        terms.put("pH", Optional.of(new Reading.Term(Reference.PH, Dimension.NONE)));
        terms.put("volume", Optional.of(new Reading.Term(Reference.VOLUME, Dimension.VOLUME)));
        terms.putAll(shared);
        terms.put("time", Optional.of(new Reading.Term(Reference.TIME, Dimension.TIME)));
        terms.put("temperature", Optional.of(new Reading.Term(Reference.TEMPERATURE, Dimension.TEMPERATURE)));
        own.addAll(List.of("time", "temperature"));
    }

    /** Claims the name of a species, parameter or definition; empty if it is faulty or taken. */
    Optional<String> claim(EObject object) {
        return reading.text(object, "name").filter(name -> {
            if (!own.add(name)) {
                reading.report(
                        reading.file.place(object, "name"), "The name '" + name + "' is taken.", "Choose another.");
                return false;
            }
            terms.put(name, Optional.empty());
            return true;
        });
    }

    void bind(String name, Reading.Term term) {
        terms.put(name, Optional.of(term));
    }

    /** Binds a species, with the forms of an acid and the air saturation of oxygen. */
    void bind(String name, SpeciesSpec species) {
        Reference total = new Reference(Reference.Kind.SPECIES, species.id());
        Dimension dimension = species.unit().dimension();
        bind(name, new Reading.Term(total, dimension));
        forms(species).forEach((form, expression) -> bind(name + "." + form, new Reading.Term(expression, dimension)));
        if (species.chemistry().isOxygen()) {
            terms.putIfAbsent(
                    "airSaturation",
                    Optional.of(new Reading.Term(Algebra.divide(total, Reference.OXYGEN_UNDER_AIR), Dimension.NONE)));
        }
    }

    /** The concentrations of an acid's forms: free is the uncharged one, and form2 has lost two protons. */
    static Map<String, Expr> forms(SpeciesSpec species) {
        Map<String, Expr> forms = new LinkedHashMap<>();
        int count = species.chemistry().dissociations().size();
        IntFunction<Expr> form = lost -> Algebra.multiply(
                new Reference(Reference.Kind.SPECIES, species.id()), Reference.shareOfForm(species.id(), lost));
        if (count > 0) {
            species.chemistry().freeForm().ifPresent(lost -> forms.put("free", form.apply(lost)));
            IntStream.rangeClosed(0, count).forEach(lost -> forms.put("form" + lost, form.apply(lost)));
        }
        return forms;
    }

    /** Definitions may stand in any order, so each is resolved when it is first needed. */
    void define(String name, Formula formula) {
        pending.put(name, formula);
    }

    /** What a name stands for; empty if its own fault has been reported. */
    Optional<Reading.Term> lookUp(String name) {
        if (resolving.contains(name)) {
            throw new InputException("'" + name + "' is defined in terms of itself.", "Break the circle.");
        } else if (resolving.size() > FormulaParser.DEEPEST) {
            throw tooDeep();
        }
        Formula definition = pending.remove(name);
        if (definition != null) {
            resolving.push(name);
            terms.put(name, resolve(definition, name));
            resolving.pop();
        }
        Optional<Reading.Term> term = terms.get(name);
        if (term == null) {
            throw new InputException(
                    "The organism has no species, parameter or definition " + Spelling.quote(name) + ".",
                    Spelling.remedy(name, terms.keySet()));
        }
        return term;
    }

    /** Empty if the formula, or anything that it uses, is faulty. */
    Optional<Reading.Term> resolve(Formula formula, String subject) {
        return reading.attempt(formula.place(), subject, () -> resolve(formula.expression()))
                .flatMap(term -> term);
    }

    private Optional<Reading.Term> resolve(Expr expression) {
        List<Optional<Reading.Term>> used = expression.symbols().stream()
                .map(symbol -> lookUp(symbol.name()))
                .toList();
        if (used.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        Dimension dimension = DimensionCheck.of(
                expression, symbol -> lookUp(symbol.name()).orElseThrow().dimension());
        Expr written = expression.substitute(
                symbol -> lookUp(symbol.name()).orElseThrow().expression());
        if (written.depth() > DEEPEST) {
            throw tooDeep();
        }
        return Optional.of(new Reading.Term(written, dimension));
    }

    private static InputException tooDeep() {
        return new InputException(
                "With its definitions written out, the formula is nested too deeply.",
                "Keep it within " + DEEPEST + " levels, through at most " + FormulaParser.DEEPEST + " definitions.");
    }
}
