package org.leaven.engine.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.StatedNames;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Derivation;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;

/** Turns the expressions of the equations into a term for each cell. What has a name becomes a variable. */
final class Translation {
    final Terms terms = new Terms();
    final ListedVariable time = new ListedVariable(ListedVariable.Kind.TIME, "time", "Time", Dimension.TIME, 0);
    final EquationBuilder builder;
    final StateVariables states;
    final RegisterVariables registers;
    final AcidityStates acidity = new AcidityStates(this);

    /** By the variable for its rate, the name and the label of a process in one cell. */
    final Map<Term, StatedNames.Process> processes = new HashMap<>();

    /** The users' formulas that switch on a state, as far as they have been translated. */
    final Set<String> switching = new LinkedHashSet<>();

    /** Whether a comparison of the time keeps its value at its very moment. If not, it has that of just after. */
    boolean isExactInTime;

    private final Map<Expr, StatedNames.Name> names = new IdentityHashMap<>();
    private final Map<Expr, List<Term>> done = new IdentityHashMap<>();
    private final Map<String, Term> settings = new HashMap<>();
    private final Map<List<Object>, ListedVariable> named = new HashMap<>();

    /** @param start the state at time 0 */
    Translation(EquationBuilder builder, double[] start) {
        this.builder = builder;
        time.unit = builder.design.settings().get("operation.duration").unit();
        time.sign = Sign.NOT_NEGATIVE;
        isExactInTime = builder.design.isNetwork();
        StatedNames.of(builder).forEach(name -> names.putIfAbsent(name.expression(), name));
        states = new StateVariables(this, start);
        registers = new RegisterVariables(this);
    }

    Term of(Value scalar) {
        return of(scalar.expression(), 0);
    }

    /** @throws NoFormulaException if it cannot be a term */
    Term of(Expr expression, int cell) {
        return pick(of(expression), cell);
    }

    private static Term pick(List<Term> cells, int cell) {
        return cells.get(cells.size() == 1 ? 0 : cell);
    }

    private List<Term> of(Expr expression) {
        List<Term> known = done.get(expression);
        if (known == null) {
            known = states.asCompartments(
                    expression,
                    withName(
                            expression,
                            switch (expression) {
                                case Constant constant ->
                                    List.of(new Literal(
                                            constant.value(),
                                            constant.dimension().untagged()));
                                case Call call -> apply(call.operator(), call.arguments());
                                case Symbol symbol -> leaf((Slot) symbol);
                            }));
            done.put(expression, known);
        }
        return known;
    }

    private List<Term> apply(Operator operator, List<Expr> arguments) {
        List<List<Term>> parts = new ArrayList<>();
        for (Expr argument : arguments) {
            parts.add(of(argument));
        }
        return cells(
                parts.stream().mapToInt(List::size).max().orElseThrow(),
                cell -> terms.apply(
                        operator, parts.stream().map(part -> pick(part, cell)).toList()));
    }

    static List<Term> cells(int count, IntFunction<Term> term) {
        return IntStream.range(0, count).mapToObj(term).toList();
    }

    /** A name or a label for one of some cells. */
    static String inCell(String words, int cell, int cells) {
        return cells == 1 ? words : words + " " + (cell + 1);
    }

    private List<Term> withName(Expr expression, List<Term> plain) {
        StatedNames.Name name = names.get(expression);
        if (name == null) {
            return plain;
        }
        int count = plain.size();
        return cells(count, cell -> {
            Term term = plain.get(cell);
            if (term instanceof Literal
                    || term instanceof ListedVariable && (name.process() == null || !(expression instanceof Call))) {
                return term;
            }
            ListedVariable variable = named.computeIfAbsent(
                    List.of(name.id(), cell, term),
                    key -> ListedVariable.computed(
                            inCell(name.id(), cell, count), inCell(name.label(), cell, count), name.dimension(), term));
            if (name.setting() instanceof Setting setting) {
                variable.unit = setting.unit();
                variable.origin = setting.origin();
            }
            if (name.process() instanceof StatedNames.Process process) {
                processes.put(
                        variable,
                        new StatedNames.Process(
                                inCell(process.id(), cell, count), inCell(process.label(), cell, count)));
            }
            return variable;
        });
    }

    private List<Term> leaf(Slot slot) {
        return switch (slot) {
            case Slot.State state -> cells(state.cells(), cell -> states.term(state.index()[cell]));
            case Slot.Register register -> List.of(registers.term(register));
            case Slot.Driven driven -> of(driven.definition);
            case Slot.Comparison comparison -> List.of(comparison(comparison));
            case Slot.Reduction reduction -> List.of(reduction(reduction));
            case Slot.Solved solved ->
                cells(solved.cells(), cell -> acidity.term(solved.solution(), solved.number(), solved.chosen()[cell]));
            case Slot.Data data -> data(data);
        };
    }

    private Term comparison(Slot.Comparison comparison) {
        Term plain = of(comparison.call(), 0);
        if (!(plain instanceof Operation test) || test.isConstant()) {
            return plain;
        }
        Term small = test.parts().getFirst();
        Term large = test.parts().getLast();
        if (large == time && small.isConstant() && !builder.design.isNetwork()) {
            return terms.apply(Operator.AT_MOST, small, large);
        } else if (small == time && large.isConstant() && !isExactInTime) {
            return terms.apply(Operator.LESS, small, large);
        } else if (Terms.reach(List.of(test), Terms::inputs).stream().anyMatch(states::isContinuous)) {
            switching.add(comparison.formula());
        }
        return plain;
    }

    private Term reduction(Slot.Reduction reduction) {
        if (reduction.function() != Slot.Reduction.SUM && reduction.function() != Slot.Reduction.MAX) {
            throw new NoFormulaException();
        }
        List<Term> all = new ArrayList<>();
        reduction.parts().forEach(part -> all.addAll(cells(part.cells(), cell -> of(part.expression(), cell))));
        return terms.apply(reduction.function() == Slot.Reduction.SUM ? Operator.ADD : Operator.MAX, all);
    }

    private List<Term> data(Slot.Data data) {
        return switch (data.derivation()) {
            case Derivation.Given given -> numbers(data, given.dimension());
            case Derivation.Read read -> List.of(setting(read.setting()));
            case Derivation.Applied applied -> apply(applied.operator(), applied.arguments());
            case Derivation.Selected selected ->
                cells(selected.cells().length, cell -> of(selected.source(), selected.cells()[cell]));
            case Derivation.StartOf start ->
                of(start.source()).stream().allMatch(Term::isConstant)
                        ? of(start.source())
                        : numbers(data, start.dimension());
        };
    }

    private static List<Term> numbers(Slot.Data data, Dimension dimension) {
        return cells(data.cells(), cell -> new Literal(data.values[cell], dimension.untagged()));
    }

    /** A setting of which the reactor has taken the number cannot act through a parameter, so it is a number everywhere. */
    private Term setting(Setting setting) {
        if (states.volumeOf(setting) instanceof Expr size) {
            return of(size, 0);
        }
        boolean ofEvent =
                builder.design.events().stream().anyMatch(event -> event.name().equals(setting.owner()));
        return builder.settings.fixed.contains(setting.key()) && !ofEvent
                ? new Literal(setting.si(), setting.unit().dimension().untagged())
                : parameter(setting);
    }

    Term parameter(Setting setting) {
        boolean varies = builder.settings.varies(setting);
        return settings.computeIfAbsent(
                setting.key(),
                key -> new ListedVariable(
                                ListedVariable.Kind.PARAMETER,
                                id(setting) + (varies ? " start" : ""),
                                setting.declaration().label() + (varies ? ", at the start" : ""),
                                setting.unit().dimension(),
                                setting.si())
                        .like(setting));
    }

    /** A bare "gain" or "at" would not say whose it is. */
    private String id(Setting setting) {
        boolean plain = setting.id().contains(setting.owner())
                || List.of("reactor", "operation", "support", PlantSpec.OWNER).contains(setting.owner())
                || builder.design.organisms().stream()
                        .anyMatch(organism -> organism.name().equals(setting.owner()));
        return plain ? builder.design.settings().shortestId(setting) : setting.key();
    }

    /** Whether a setting can be changed in the listing. */
    boolean isListed(Setting setting) {
        return settings.containsKey(setting.key()) || states.volumeOf(setting) != null;
    }
}
