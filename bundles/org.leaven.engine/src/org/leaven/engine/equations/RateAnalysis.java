package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Name;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Reference;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** What the formulas of a design do with each species when there is little of it. */
public final class RateAnalysis {
    /** A constant below this share of a species' magnitude only guards against a division by zero. */
    private static final double SMALLEST_CONSTANT = 1e-20;

    final SignAnalysis signs;

    private final EquationBuilder builder;
    private final Snapshot design;
    private final Map<Expr, Map<Symbol, Optional<Expr>>> numbers = new IdentityHashMap<>();
    private final Map<Expr, Map<String, Behaviour>> behaviours = new IdentityHashMap<>();
    private final List<ProcessSpec> processes = new ArrayList<>();
    private final Lazy<Map<String, List<Expr>>> readers = new Lazy<>(this::findReaders);
    private final Lazy<Set<String>> multiplying = new Lazy<>(this::findMultiplying);

    /**
     * @param order 1 if the formula vanishes with the species at least in proportion, 0.5 if more slowly, and else 0
     * @param constant the smallest concentration that it compares the species with, rounded up to a power of ten
     * @param sign of the formula; NaN if it is not known
     */
    private record Behaviour(double order, double constant, double sign) {}

    RateAnalysis(EquationBuilder builder) {
        this.builder = builder;
        design = builder.design;
        signs = new SignAnalysis(builder);
        design.organisms().forEach(organism -> processes.addAll(organism.processes()));
    }

    /** Whether a process slows by itself, at least in proportion, as a species runs low. */
    boolean slowsWith(ProcessSpec process, SpeciesSpec species) {
        return behaviour(process.rate().expression(), species.id()).order == 1;
    }

    /** Whether some process uses the species up in a finite time. */
    boolean canRunOut(SpeciesSpec species) {
        return !species.isSigned()
                && processes.stream()
                        .anyMatch(process -> !(sign(process, species.id()) >= 0) && !slowsWith(process, species));
    }

    /** The smallest concentration that a rate, schedule or condition compares the species with; infinite if none does. */
    double smallestConstant(SpeciesSpec species) {
        return readers.get().getOrDefault(species.id(), List.of()).stream()
                .mapToDouble(formula -> behaviour(formula, species.id()).constant)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** For each name, the rates, coefficients, schedules and conditions that read it. */
    private Map<String, List<Expr>> findReaders() {
        List<Expr> formulas = new ArrayList<>();
        for (ProcessSpec process : processes) {
            formulas.add(process.rate().expression());
            process.coefficients().values().forEach(coefficient -> formulas.add(coefficient.expression()));
        }
        formulas.addAll(findOperated());
        Map<String, List<Expr>> byName = new HashMap<>();
        for (Expr formula : formulas) {
            numbers(formula)
                    .keySet()
                    .forEach(symbol -> byName.computeIfAbsent(symbol.name(), any -> new ArrayList<>())
                            .add(formula));
        }
        return byName;
    }

    /** The formulas of schedules and the conditions of events. In a plant a species counts as such, whichever part it is read in. */
    private List<Expr> findOperated() {
        Snapshot whole = builder.root.design;
        return Stream.concat(
                        whole.drives().stream()
                                .filter(Drive.Rule.class::isInstance)
                                .map(drive -> ((Drive.Rule) drive).formula()),
                        whole.events().stream().flatMap(event -> Stream.ofNullable(event.when())))
                .map(formula -> !whole.isPlant()
                        ? formula.expression()
                        : formula.expression()
                                .substitute(symbol -> whole.speciesOf(symbol.name())
                                        .<Expr>map(species -> new Name(species.id()))
                                        .orElse(symbol)))
                .toList();
    }

    /** Whether the least trace of the species can become much: a biomass, a prey, a phage, or a spore of one of those. */
    public boolean canMultiply(SpeciesSpec species) {
        return multiplying.get().contains(species.id());
    }

    /**
     * A species seeds another if it is needed to make it, and the other is not. It multiplies if it is needed to make
     * itself, or if a chain of seeding leads from it to one that multiplies or back to itself.
     */
    private Set<String> findMultiplying() {
        Map<String, Set<String>> seeds = new HashMap<>();
        design.species().forEach(species -> seeds.put(species.id(), new HashSet<>()));
        design.species().stream()
                .filter(SpeciesSpec::isBiomass)
                .forEach(one -> seeds.get(one.id()).add(one.id()));
        for (ProcessSpec process : processes) {
            Expr rate = process.rate().expression();
            boolean net = process.coefficients().size() == 1 && isDifference(rate);
            for (String made : process.coefficients().keySet()) {
                if (net || !(sign(process, made) <= 0)) {
                    summands(rate).forEach(term -> addSeeds(term, made, seeds));
                }
            }
        }
        // What is left after taking away, over and over, those that seed nothing, leads into a cycle.
        boolean shrinks = true;
        while (shrinks) {
            shrinks = seeds.values().removeIf(Set::isEmpty);
            seeds.values().forEach(seeded -> seeded.retainAll(seeds.keySet()));
        }
        design.species().stream().filter(signs::canBeNegative).forEach(one -> seeds.remove(one.id()));
        return seeds.keySet();
    }

    private void addSeeds(Expr term, String made, Map<String, Set<String>> seeds) {
        boolean needsItself = behaviour(term, made).order > 0;
        for (Symbol symbol : numbers(term).keySet()) {
            String id = symbol.name();
            if (isSpecies(symbol) && (id.equals(made) || !needsItself) && behaviour(term, id).order > 0) {
                seeds.get(id).add(made);
            }
        }
    }

    private static Stream<Expr> summands(Expr sum) {
        return sum instanceof Call call && (call.operator() == Operator.ADD || call.operator() == Operator.SUBTRACT)
                ? Stream.concat(
                        summands(call.argument(0)),
                        call.operator() == Operator.ADD ? summands(call.argument(1)) : Stream.empty())
                : Stream.of(sum);
    }

    private static boolean isDifference(Expr rate) {
        return rate.<Boolean>fold((node, parts) ->
                node instanceof Call call && (call.operator() == Operator.SUBTRACT || parts.contains(true)));
    }

    /** The sign of a coefficient; NaN if it varies. */
    private double sign(ProcessSpec process, String species) {
        Formula coefficient = process.coefficients().get(species);
        if (coefficient == null) {
            return 0;
        }
        Expr formula = coefficient.expression();
        boolean fixed = numbers(formula).keySet().stream().allMatch(this::isFixed);
        return fixed ? analysed(formula, "").sign : Double.NaN;
    }

    private boolean isFixed(Symbol symbol) {
        return symbol instanceof Reference(Reference.Kind kind, String key)
                && kind == Reference.Kind.SETTING
                && builder.inputs.value(key).isConstant();
    }

    private boolean isSpecies(Symbol symbol) {
        return symbol instanceof Reference reference
                ? reference.kind() == Reference.Kind.SPECIES
                : design.findSpecies(symbol.name()).isPresent();
    }

    private Behaviour behaviour(Expr formula, String species) {
        boolean reads = numbers(formula).keySet().stream()
                .anyMatch(symbol -> symbol.name().equals(species) && isSpecies(symbol));
        return reads ? analysed(formula, species) : new Behaviour(0, Double.POSITIVE_INFINITY, Double.NaN);
    }

    private Behaviour analysed(Expr formula, String species) {
        Map<String, Behaviour> known = behaviours.computeIfAbsent(formula, key -> new HashMap<>());
        if (!known.containsKey(species)) {
            known.put(species, analyse(formula, species));
        }
        return Objects.requireNonNull(known.get(species));
    }

    private Behaviour analyse(Expr formula, String species) {
        List<Expr> arguments = new ArrayList<>();
        Map<Symbol, Function<double[][], LeadingTerm>> terms = new HashMap<>();
        numbers(formula).forEach((symbol, number) -> {
            int position = arguments.size();
            number.ifPresent(arguments::add);
            boolean own = symbol.name().equals(species) && isSpecies(symbol);
            terms.put(
                    symbol,
                    all -> own
                            ? LeadingTerm.CONCENTRATION
                            : number.isPresent() ? LeadingTerm.of(all[position][0]) : LeadingTerm.UNKNOWN);
        });
        double floor = SMALLEST_CONSTANT
                * design.findSpecies(species).map(builder.kinetics::typical).orElse(0.0);
        double[] outcome = ConstantDependencies.decide(arguments, all -> {
            DoubleSummaryStatistics usable = new DoubleSummaryStatistics();
            DoubleSummaryStatistics tooSmall = new DoubleSummaryStatistics();
            LeadingTerm term = LeadingTerm.of(
                    formula,
                    symbol -> terms.get(symbol).apply(all),
                    level -> (level < floor ? tooSmall : usable).accept(level));
            return new double[] {
                term.power() > 1 - 1e-9 && tooSmall.getCount() == 0 ? 1 : term.power() > 0 ? 0.5 : 0,
                Math.ceil(Math.log10(usable.getMin())),
                Math.signum(term.coefficient())
            };
        });
        return new Behaviour(outcome[0], Math.pow(10, outcome[1]), outcome[2]);
    }

    /** The symbols of a formula, each with a constant that stands for it if one is known. */
    private Map<Symbol, Optional<Expr>> numbers(Expr formula) {
        Map<Symbol, Optional<Expr>> known = numbers.get(formula);
        if (known == null) {
            known = new LinkedHashMap<>();
            for (Symbol symbol : formula.symbols()) {
                known.put(symbol, number(symbol));
            }
            numbers.put(formula, known);
        }
        return known;
    }

    private Optional<Expr> number(Symbol symbol) {
        if (isSpecies(symbol)) {
            return design.findSpecies(symbol.name()).map(species -> Constant.of(builder.kinetics.typical(species)));
        } else if (symbol instanceof Reference reference && reference.kind() == Reference.Kind.LIQUID) {
            return reference.equals(Reference.OXYGEN_UNDER_AIR) && builder.inputs.has("reactor.pressure")
                    ? Optional.of(builder.stateLayout.atStart(builder.kinetics.underAir()))
                    : Optional.empty();
        } else if (symbol.name().equals("time")) {
            return Optional.of(Constant.of(builder.duration()));
        }
        Optional<String> id =
                symbol instanceof Reference ? Optional.of(symbol.name()) : builder.names.parameterKey(symbol.name());
        return id.map(builder.inputs::value).flatMap(value -> {
            Expr start = builder.stateLayout.atStart(value);
            return value.isConstant() || ConstantDependencies.sign(start, 0) != 0
                    ? Optional.of(start)
                    : Optional.empty();
        });
    }
}
