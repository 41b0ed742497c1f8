package org.leaven.formula.temperature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Name;
import org.leaven.formula.Symbol;
import org.leaven.formula.temperature.Evidence.Rank;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;

/**
 * Finds which typed temperatures are differences, over formulas that share names. Make a {@link Term} of each name,
 * {@link #read} each formula, say how each is used, and {@link #solve}.
 *
 * @param <P> what tells one formula from another
 */
public final class TemperatureAnalysis<P> {
    /** In K. No level in a bioreactor is colder, and no difference is as large. */
    public static final double COLDEST = 150;

    /** Per mole, per molecule, and per mass of air and of water vapour. */
    private static final List<Quantity> GAS_CONSTANTS = Stream.of(
                    "8.314 J/mol/K", "1.381e-23 J/K", "287 J/kg/K", "461.5 J/kg/K")
            .map(Quantity::parse)
            .toList();

    private final Evidence evidence = new Evidence();
    private final Operations operations = new Operations(evidence);
    private final Random random = new Random(0);
    private final List<Unknown> unknowns = new ArrayList<>();
    private final Map<String, Term> parameters = new HashMap<>();
    private final List<Source<P>> formulas = new ArrayList<>();

    /** @param numbers the terms of its numbers, from left to right */
    private record Source<P>(P place, String text, List<Term> numbers) {}

    /**
     * What the analysis found.
     *
     * @param formulas those that hold a difference in degC, with their right numbers
     * @param differences the keys of the parameters that are differences
     * @param interchangeable the keys of parameters that are known only as parts of a sum, such as T0 + dT; the warmer
     *     is taken for the level, which leaves the sum right as long as both are in degC
     */
    public record Solution<P>(
            Map<P, Expr> formulas,
            Set<String> differences,
            Set<String> interchangeable,
            Map<P, InputException> refusals) {}

    /**
     * Parses one formula of whose names only {@code temperature} is known. A number in degC becomes a difference where
     * the formula alone shows that it is one, and otherwise stays a level. Nothing more is refused than by the parser.
     */
    public static Expr parseAlone(String text) {
        if (!mentionsCelsius(text)) {
            return FormulaParser.parse(text);
        }
        TemperatureAnalysis<String> analysis = new TemperatureAnalysis<>();
        analysis.use(analysis.read(
                text, text, name -> name.equals("temperature") ? analysis.level(name) : analysis.untyped(name)));
        Verdict verdict = new Verdict(analysis.evidence.claims, analysis.unknowns);
        verdict.differences.removeAll(verdict.open);
        return verdict.refusals.isEmpty()
                ? corrected(analysis.formulas.getFirst(), verdict).orElseGet(() -> FormulaParser.parse(text))
                : FormulaParser.parse(text);
    }

    /** Whether a text may hold a unit with degrees Celsius in it, or Fahrenheit, which are treated alike. */
    private static boolean mentionsCelsius(String text) {
        return Stream.of("degC", "degF", "°", "º", "℃", "℉").anyMatch(text::contains);
    }

    /** A name for a temperature. */
    public Term level(String name) {
        return temperature(name, Weight.LEVEL, Samples.around(300, random));
    }

    /** A name whose meaning is declared. A temperature is a difference if its unit is degC without the offset. */
    public Term declared(String name, Unit unit, double si) {
        Samples values = Double.isNaN(si) ? Samples.anywhere(random) : Samples.around(si, random);
        if (!unit.dimension().equals(Dimension.TEMPERATURE)) {
            return coefficient(name, new Quantity(si, unit), values);
        }
        return temperature(name, unit.isTemperatureDifference() ? Weight.DIFFERENCE : Weight.LEVEL, values);
    }

    /** A parameter, whose use says what it is. */
    public Term parameter(String key, String name, Quantity value) {
        return parameters.computeIfAbsent(
                key, any -> typed(name, value, Unknown.Kind.CELSIUS_PARAMETER, Samples.around(value.si(), random)));
    }

    /** A series of unknown dimension. It is a level if it is named as one, or is joined with a temperature. */
    public Term series(String name) {
        Samples values = Samples.anywhere(random);
        return name.endsWith("Temperature")
                ? level(name)
                : new Term(List.of(Product.of(List.of(), values)), values, new Name(name), Weight.LEVEL);
    }

    private Term untyped(String name) {
        Samples values = Samples.anywhere(random);
        Name written = new Name(name);
        Product product = Product.of(List.of(Factor.coefficient(Factor.Kind.UNTYPED, 0, written)), values);
        return new Term(List.of(product), values, written, Weight.of(new Unknown(name, Unknown.Kind.KELVIN, 0)));
    }

    private static Term temperature(String name, Weight weight, Samples values) {
        Name written = new Name(name);
        return new Term(Product.of(weight, written), values, written);
    }

    private Term typed(String name, Quantity value, Unknown.Kind ifCelsius, Samples values) {
        double si = value.si();
        boolean celsius = value.unit().offset().signum() != 0;
        if (!value.dimension().equals(Dimension.TEMPERATURE) || !celsius && si != 0 && si < COLDEST) {
            return coefficient(name, value, values);
        } else if (!celsius && si != 0 && si <= ProductRules.HOTTEST) {
            return temperature(name, new Weight(1, Map.of(), Set.of(si)), values);
        }
        Unknown unknown = new Unknown(name, celsius ? ifCelsius : Unknown.Kind.KELVIN, si);
        unknowns.add(unknown);
        if (!celsius) {
            evidence.prefer(Rank.USUAL, Weight.of(unknown), si == 0 ? 0 : 1, new Name(name));
        }
        return temperature(name, Weight.of(unknown), values);
    }

    private static Term coefficient(String name, Quantity value, Samples values) {
        Factor.Kind kind = Factor.Kind.COEFFICIENT;
        if (GAS_CONSTANTS.stream()
                .anyMatch(gas ->
                        gas.dimension().equals(value.dimension()) && Math.abs(value.si() / gas.si() - 1) < 0.01)) {
            kind = Factor.Kind.GAS_CONSTANT;
        } else if (value.dimension().equals(Dimension.TEMPERATURE)) {
            kind = value.si() == 1 ? Factor.Kind.ONE_KELVIN : Factor.Kind.KELVIN_DIFFERENCE;
        } else if (mentionsCelsius(value.unit().symbol())) {
            kind = Factor.Kind.CELSIUS_COEFFICIENT;
        }
        double degree = value.dimension().temperatureExponent();
        Name written = new Name(name);
        List<Factor> factors = degree == 0 ? List.of() : List.of(Factor.coefficient(kind, degree, written));
        return new Term(Product.of(factors, values), values, written);
    }

    /**
     * Reads a formula. Its term can stand for a name in others; or else pass it to {@link #use} or {@link #assign}.
     *
     * @throws InputException if the text is no formula
     */
    public Term read(P place, String text, Function<String, Term> names) {
        List<Term> numbers = new ArrayList<>();
        IdentityHashMap<Expr, Term> done = new IdentityHashMap<>();
        Expr expression = FormulaParser.parse(text, quantity -> {
            numbers.add(number(quantity));
            done.put(numbers.getLast().written, numbers.getLast());
            return numbers.getLast().written;
        });
        // Names come first, because reading a definition changes the current formula.
        Map<String, Term> named = new HashMap<>();
        for (Symbol symbol : expression.symbols()) {
            if (!done.containsKey(symbol)) {
                named.put(symbol.name(), names.apply(symbol.name()));
            }
        }
        evidence.formula = formulas.size();
        formulas.add(new Source<>(place, text, numbers));
        return expression.fold(
                (node, arguments) -> switch (node) {
                    case Constant pi -> new Term(Product.number(pi.value()), Samples.of(pi.value()), pi);
                    case Symbol symbol -> named.get(symbol.name());
                    case Call call -> operations.apply(call, arguments);
                },
                done);
    }

    /** A number is written as a name that spells it, so that messages quote it as it was typed. */
    private Term number(Quantity quantity) {
        String name = Numbers.format(quantity.value(), 10)
                + (quantity.unit().symbol().isEmpty() ? "" : " [" + quantity.unit() + "]");
        Samples values = Samples.of(quantity.si());
        return quantity.dimension().equals(Dimension.NONE)
                ? new Term(Product.number(quantity.si()), values, new Name(name))
                : typed(name, quantity, Unknown.Kind.CELSIUS_NUMBER, values);
    }

    /** Says that the value of the formula that was read last is used as it is. */
    public void use(Term formula) {
        operations.finish(formula);
    }

    /** Says that the formula that was read last gives a target its value. */
    public void assign(Term target, Term formula) {
        operations.assign(target, formula);
    }

    public Solution<P> solve() {
        Verdict verdict = new Verdict(evidence.claims, unknowns);
        Solution<P> solution = new Solution<>(new HashMap<>(), new HashSet<>(), new HashSet<>(), new LinkedHashMap<>());
        for (Source<P> formula : formulas) {
            corrected(formula, verdict).ifPresent(expression -> solution.formulas.put(formula.place, expression));
        }
        parameters.forEach((key, term) -> {
            Product product = term.products.getFirst();
            if (isAmong(term, verdict.differences)
                    || product.has(Factor.Kind.KELVIN_DIFFERENCE)
                    || product.has(Factor.Kind.ONE_KELVIN)) {
                solution.differences.add(key);
            }
            if (isAmong(term, verdict.interchangeable)) {
                solution.interchangeable.add(key);
            }
        });
        verdict.refusals.forEach((formula, refusal) -> solution.refusals.put(formulas.get(formula).place, refusal));
        return solution;
    }

    private static boolean isAmong(Term typed, Set<Unknown> chosen) {
        Product product = typed.products.getFirst();
        return product.isLinear()
                && product.weight().alone().filter(chosen::contains).isPresent();
    }

    private static Optional<Expr> corrected(Source<?> formula, Verdict verdict) {
        if (formula.numbers.stream().noneMatch(number -> isAmong(number, verdict.differences))) {
            return Optional.empty();
        }
        Iterator<Term> numbers = formula.numbers.iterator();
        return Optional.of(FormulaParser.parse(formula.text, quantity -> {
            Quantity meant = isAmong(numbers.next(), verdict.differences) ? quantity.asDifference() : quantity;
            return new Constant(meant.si(), meant.dimension());
        }));
    }
}
