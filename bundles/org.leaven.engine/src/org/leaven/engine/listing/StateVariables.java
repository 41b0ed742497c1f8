package org.leaven.engine.listing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.StatedField;
import org.leaven.engine.listing.ListedVariable.Kind;
import org.leaven.engine.symbolic.Derivation;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.SpeciesSpec;

/** A variable for each state, and the compartments of those that are concentrations. */
final class StateVariables {
    private static final List<Dimension> SUBSTANCES = List.of(Dimension.MASS, Dimension.AMOUNT, Dimension.NONE);

    private final Translation translation;
    private final EquationBuilder builder;
    private final Terms terms;
    private final double[] start;
    private final Map<Integer, StatedField> fields = new TreeMap<>();
    private final Map<Integer, SpeciesSpec> species = new HashMap<>();
    private final Map<Integer, Entry> entries = new HashMap<>();

    /** By their size, the first field that is in some compartments. */
    private final Map<Expr, StatedField> sizes = new IdentityHashMap<>();

    /** For a size that is a number in a formula, which may stand for other things too. */
    private final Map<Term, ListedVariable> literalSizes = new HashMap<>();

    /** By key, the size that a setting is. */
    private final Map<String, Expr> volumes = new HashMap<>();

    /** The leaves that events change. */
    private final Set<Slot> jumping = new HashSet<>();

    /**
     * @param factor the state over the variable
     * @param reference what the state's rate is multiplied by to give that of the amount, or of a variable that is no species
     */
    record Entry(ListedVariable variable, Term factor, Term reference) {}

    StateVariables(Translation translation, double[] start) {
        this.translation = translation;
        this.start = start;
        builder = translation.builder;
        terms = translation.terms;
        builder.speciesScales
                .all()
                .forEach(scale -> scale.states().stream().forEach(state -> species.put(state, scale.species())));
        for (StatedField field : builder.fields.values()) {
            Arrays.stream(field.states()).forEach(state -> fields.put(state, field));
            if (holdsSpecies(field)) {
                sizes.putIfAbsent(field.size().expression(), field);
                field.sizeSetting()
                        .ifPresent(setting ->
                                volumes.putIfAbsent(setting.key(), field.size().expression()));
            }
        }
        // Units that share a volume have a compartment each, so that setting stays a number.
        volumes.keySet()
                .removeIf(key -> sizes.values().stream()
                                .filter(field -> field.sizeSetting()
                                        .filter(one -> one.key().equals(key))
                                        .isPresent())
                                .count()
                        > 1);
        builder.events.stream()
                .flatMap(event -> event.stages().stream())
                .flatMap(stage -> stage.changes().stream())
                .forEach(change -> jumping.add(
                        change.target().expression() instanceof Slot.State states
                                ? states.at(new int[1])
                                : (Slot) change.target().expression()));
    }

    private boolean holdsSpecies(StatedField field) {
        Dimension size = field.size().dimension();
        SpeciesSpec own = species.get(field.states()[0]);
        return (size.equals(Dimension.VOLUME) || own != null && own.compartment() != null)
                && SUBSTANCES.contains(field.dimension().times(size));
    }

    /** The size that is this setting; null if there is none. */
    @Nullable
    Expr volumeOf(Setting setting) {
        return volumes.get(setting.key());
    }

    /** The cells of an expression as compartments, if it is the size of a field of species. */
    List<Term> asCompartments(Expr expression, List<Term> cells) {
        StatedField field = sizes.get(expression);
        return field == null || expression instanceof Constant
                ? cells
                : Translation.cells(cells.size(), cell -> compartment(field, cells.get(cell), cell, cells.size()));
    }

    private ListedVariable compartment(StatedField field, Term size, int cell, int cells) {
        ListedVariable variable;
        if (size instanceof ListedVariable own && own.compartment == null && own.kind() != Kind.TIME) {
            variable = own;
        } else {
            String where = field.label().contains(" in ") ? field.label().replaceFirst(".* in (the )?", "") + " " : "";
            String name = Translation.inCell(field.prefix() + where + "volume", cell, cells);
            Dimension dimension = field.size().dimension();
            variable = size instanceof Literal
                    ? new ListedVariable(Kind.PARAMETER, name, name, dimension, size.start())
                    : ListedVariable.computed(name, name, dimension, size);
            field.sizeSetting().ifPresent(variable::like);
        }
        variable.isCompartment = true;
        variable.sign = variable.start() > 0 ? Sign.POSITIVE : Sign.ANY;
        return variable;
    }

    /** The states that have a variable: all but the time and the totals of the balances. */
    Set<Integer> listed() {
        return fields.keySet();
    }

    boolean isContinuous(Term term) {
        return term instanceof ListedVariable variable
                && (variable.kind() == Kind.STATE || variable.compartment != null);
    }

    /** The value of a state. */
    Term term(int state) {
        if (state == 0) {
            return translation.time;
        }
        Entry entry = entry(state);
        return terms.times(entry.variable, entry.factor);
    }

    Entry entry(int state) {
        Entry known = entries.get(state);
        if (known == null) {
            if (!(fields.get(state) instanceof StatedField field)) {
                throw new NoFormulaException();
            }
            known = make(field, state);
            known.variable.sign = builder.stateLayout.volumes.get(state)
                    ? Sign.POSITIVE
                    : builder.concentrations.get(state)
                                    && !(species.get(state) instanceof SpeciesSpec own && own.isSigned())
                            ? Sign.NOT_NEGATIVE
                            : Sign.ANY;
            entries.put(state, known);
        }
        return known;
    }

    private Entry make(StatedField field, int state) {
        int cell = state - field.states()[0];
        int cells = field.states().length;
        SpeciesSpec own = species.get(state);
        String name = field.prefix() + field.label();
        String label = (own != null && field.label().startsWith(own.id())
                        ? own.label() + field.label().substring(own.id().length())
                        : field.label())
                + (field.prefix().isEmpty() ? "" : " (" + field.prefix().replace(".", "") + ")");
        name = Translation.inCell(name, cell, cells);
        label = Translation.inCell(label, cell, cells);
        if (!holdsSpecies(field)) {
            ListedVariable variable = new ListedVariable(Kind.STATE, name, label, field.dimension(), start[state]);
            variable.unit = own == null ? null : own.unit();
            return new Entry(variable, Literal.ONE, Literal.ONE);
        }
        Term given = translation.of(field.size().expression(), cell);
        ListedVariable size = given instanceof ListedVariable named
                ? named
                : literalSizes.computeIfAbsent(given, number -> compartment(field, number, 0, 1));
        Term reference = field.size().isConstant()
                ? size
                : translation.of(field.reference().expression(), cell);
        boolean asAmount = !size.isConstant()
                && (jumps(field.size().expression(), new HashSet<>())
                        || own != null
                                && builder.design.events().stream()
                                        .anyMatch(event -> event.changes().keySet().stream()
                                                .anyMatch(own::isAmount)));
        Term factor = terms.over(asAmount ? Literal.ONE : size, reference);
        ListedVariable variable = asAmount
                ? new ListedVariable(
                        Kind.AMOUNT,
                        name + ".amount",
                        label + ", amount",
                        field.dimension().times(size.dimension()),
                        start[state] / factor.start())
                : new ListedVariable(Kind.CONCENTRATION, name, label, field.dimension(), start[state] / factor.start());
        variable.unit = own == null ? null : own.unit();
        variable.compartment = size;
        return new Entry(variable, factor, reference);
    }

    /** Simulators differ in what an event means that sets both a concentration and its compartment, but agree on amounts. */
    private boolean jumps(Expr size, Set<Symbol> seen) {
        return size.symbols().stream()
                .filter(seen::add)
                .map(Slot.class::cast)
                .anyMatch(slot -> jumping.contains(slot.at(new int[1]))
                        || slot.inner().stream().anyMatch(inner -> jumps(inner, seen)));
    }

    /** Lets each start follow what it was worked out from, such as the saturation with oxygen. */
    void addInitialFormulas() {
        fields.forEach((state, field) -> {
            ListedVariable variable = entry(state).variable;
            Term formula = translation.of(source(field.initial().expression()), state - field.states()[0]);
            if (variable.kind() == Kind.AMOUNT) {
                formula = terms.times(formula, Objects.requireNonNull(variable.compartment));
            }
            if (!(formula instanceof Literal)
                    && Math.abs(formula.start() - variable.start()) <= 1e-12 * Math.abs(variable.start())
                    && !Terms.reach(List.of(formula), StateVariables::inputsAtStart)
                            .contains(variable)) {
                variable.initialFormula = formula;
            }
        });
    }

    /** An initial formula is read at the start anyway, so it can read what varies later. */
    private static Expr source(Expr start) {
        return start instanceof Slot.Data data
                        && data.derivation() instanceof Derivation.StartOf of
                        && !(of.source() instanceof Slot.Reduction)
                ? source(of.source())
                : start;
    }

    private static List<Term> inputsAtStart(Term term) {
        return term instanceof ListedVariable variable && variable.initialFormula instanceof Term formula
                ? List.of(formula)
                : Terms.inputs(term);
    }
}
