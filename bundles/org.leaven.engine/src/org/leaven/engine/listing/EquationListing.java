package org.leaven.engine.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.engine.Engine;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.compile.EquationSystem;
import org.leaven.engine.compile.KernelCache;
import org.leaven.engine.equations.DeclaredOutputs;
import org.leaven.engine.equations.TextCache;
import org.leaven.engine.run.Run;
import org.leaven.engine.run.RunFactory;
import org.leaven.engine.steady.SteadyStart;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.formula.InputException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.StartSpec;

/** The equations of a design as scalar variables, reactions and events. It is made from what the reactor states, so it serves any. */
public final class EquationListing {
    /** The most states that are listed. */
    public static final int MOST_STATES = 2000;

    /** For making further terms. */
    public final Terms terms;

    /** Its unit is that of the design's duration. */
    public final ListedVariable time;

    /** In seconds. */
    public final double duration;

    public final double tolerance;

    /** All that the states, the series and the events need, but the time. Each is behind those that its value is computed from. */
    public final List<ListedVariable> variables;

    /** Those of the variables that are series, each with the id, the label and the unit of its series. */
    public final List<ListedVariable> series = new ArrayList<>();

    public final List<Reaction> reactions;
    public final List<ListedEvent> events;

    /** A sentence about each thing that is left out or approximated. */
    public final List<String> notes;

    private EquationListing(EquationSystem system, double[] start) {
        Translation translation = new Translation(system.builder, start);
        terms = translation.terms;
        time = translation.time;
        duration = system.duration;
        tolerance = system.tolerance;
        List<Term> roots = new ArrayList<>();
        translation
                .states
                .listed()
                .forEach(state -> roots.add(translation.states.entry(state).variable()));
        reactions = ReactionListing.of(translation, system.statedTerms);
        List<String> switching = List.copyOf(translation.switching);
        if (system.builder.design.operation().start() == null) {
            translation.states.addInitialFormulas();
        }
        List<String> withoutFormula = new ArrayList<>();
        for (DeclaredOutputs.Item item : system.series) {
            try {
                series.add(series(
                        item.output(),
                        translation.of(system.builder.declared.exact(
                                item.output().id(), system.builder.design.reactorPlace()))));
            } catch (NoFormulaException e) {
                withoutFormula.add(item.output().id());
            }
        }
        events = EventListing.of(translation);
        for (Reaction reaction : reactions) {
            roots.add(reaction.rate());
            roots.addAll(reaction.coefficients().values());
        }
        roots.addAll(series);
        for (ListedEvent event : events) {
            roots.addAll(event.changes().keySet());
            roots.addAll(event.terms());
        }
        variables = Terms.reach(roots, EquationListing::needs).stream()
                .filter(term -> term instanceof ListedVariable && term != time)
                .map(ListedVariable.class::cast)
                .toList();
        notes = Omissions.of(translation, withoutFormula, switching, events);
    }

    /**
     * @throws InputException if the design has too many states, or its series cannot be expressed
     * @throws RunException if it starts from a steady state, and there is none
     */
    public static EquationListing of(Engine engine, Snapshot design) {
        if (design.reactor().isEmpty()) {
            throw new InputException(
                    "This is an organism or a support, which has no equations without a reactor.",
                    "Put it in a design with 'leaven new', and export that.");
        }

        EquationSystem system = new EquationSystem(
                design.withAllSeries(),
                RunFactory.reactor(engine.catalog(), design),
                RunFactory.integrator(engine.catalog(), design),
                new TextCache(),
                new KernelCache(),
                ConstantDependencies.symbolic());
        int states = system.builder.fields.values().stream()
                .mapToInt(field -> field.states().length)
                .sum();
        if (states > MOST_STATES) {
            throw new InputException(
                    "The design has " + states + " states, but at most " + MOST_STATES + " are exported.",
                    "Use a coarser mesh, as with <solver refinement=\"0.5\"/>, or fewer stages, units or species.");
        }
        double[] start = system.builder.stateLayout.initial();
        if (design.operation().start() instanceof StartSpec steady) {
            RunFactory factory = new RunFactory();
            Run run = factory.prepare(engine.catalog(), design);
            SteadyStart.apply(
                    run, factory.prepare(engine.catalog(), steady.before(design)), steady.place(), Progress.NONE);
            // The totals behind the fields may differ, since a term that is zero is booked on none.
            if (!Arrays.equals(run.stateLayout().fields(), system.builder.stateLayout.fields())) {
                throw new InputException(
                        "A parameter that is 0 or chooses a branch leaves states out of the steady start, which the export would need.",
                        "Remove the term that it switches off, or the steady start.");
            }
            start = run.initial();
        }
        try {
            return new EquationListing(system, start);
        } catch (NoFormulaException e) {
            throw new InputException(
                    "A rate or an event reads a value that the reactor works out by code of its own, such as the thickness of a layer. No formula can express that.",
                    "Let it read a concentration or a mean instead, or ask the reactor's authors for a formula.");
        }
    }

    /** The concentrations and amounts that the value of a term is worked out from. */
    public static List<ListedVariable> speciesIn(Term term) {
        return Terms.reach(List.of(term), Terms::inputs).stream()
                .filter(one -> one instanceof ListedVariable variable && variable.compartment != null)
                .map(ListedVariable.class::cast)
                .toList();
    }

    private static ListedVariable series(Output output, Term value) {
        ListedVariable variable =
                value instanceof ListedVariable own && own.name().equals(output.id())
                        ? own
                        : ListedVariable.computed(
                                output.id(), output.label(), output.unit().dimension(), value);
        variable.label = output.label();
        variable.unit = output.unit();
        return variable;
    }

    private static List<Term> needs(Term term) {
        return term instanceof ListedVariable variable
                ? Stream.of(variable.compartment(), variable.initialFormula(), variable.formula())
                        .<Term>flatMap(Optional::stream)
                        .toList()
                : term.parts();
    }
}
