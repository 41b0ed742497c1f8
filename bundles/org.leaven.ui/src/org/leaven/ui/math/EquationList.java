package org.leaven.ui.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.engine.Outline;
import org.leaven.engine.ReactorExtension;
import org.leaven.formula.Call;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.Operator;
import org.leaven.model.check.Declaration;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.OrganismSpec;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.StatisticSpec;
import org.leaven.model.snapshot.UnitSpec;
import org.leaven.ui.Leaven;

/** The equations of a valid design, as formulas under headings. */
public final class EquationList {
    private static final Pattern FILLED = Pattern.compile("(?:(\\S+) ?(.*?) ?)?from the balances");

    private final List<Line> lines = new ArrayList<>();
    private final Snapshot design;

    /** One item of the list. */
    public sealed interface Line {}

    /** Starts a section. */
    public record Heading(String text) implements Line {}

    /** A sentence between equations. */
    public record Note(String text) implements Line {}

    /** Each side is a formula. */
    public record Equation(String left, String right) implements Line {}

    private EquationList(Snapshot design) {
        this.design = design;
    }

    /** @param outline empty unless its reactor accepts it */
    public static List<Line> of(Snapshot design, Optional<Outline> outline) {
        EquationList list = new EquationList(design);
        design.organisms().forEach(list::addOrganism);
        list.addProduction();
        outline.ifPresent(design.isPlant() ? list::addPlant : one -> list.addReactor(design, "", one.equations()));
        list.addOperation();
        return List.copyOf(list.lines);
    }

    private void section(String heading, Stream<? extends Line> content) {
        List<? extends Line> all = content.toList();
        if (!all.isEmpty()) {
            lines.add(new Heading(heading));
            lines.addAll(all);
        }
    }

    private String rate(ProcessSpec process) {
        return "rho_" + (design.organisms().size() > 1 ? process.organism() + "." : "") + process.name();
    }

    private void addOrganism(OrganismSpec organism) {
        section(
                "Definitions of " + organism.label(),
                organism.definitions().entrySet().stream()
                        .map(one -> new Equation(one.getKey(), one.getValue().text())));
        section(
                "Rates of " + organism.label(),
                organism.processes().stream()
                        .map(one -> new Equation(rate(one), one.rate().text())));
    }

    private void addProduction() {
        section("Net production", design.species().stream().flatMap(species -> {
            String sum = design.organisms().stream()
                    .flatMap(organism -> organism.processes().stream())
                    .flatMap(process -> Stream.ofNullable(process.coefficients().get(species.id()))
                            .map(coefficient -> term(coefficient.text(), rate(process))))
                    .collect(Collectors.joining(" "));
            return sum.isEmpty() ? Stream.empty() : Stream.of(new Equation("r_" + species.id(), sum));
        }));
        if (!lines.isEmpty() && !design.species().stream().allMatch(SpeciesSpec::isSigned)) {
            lines.add(new Note("A process also stops when a species that it consumes has run out."));
        }
    }

    /** A coefficient times a rate, with the coefficient's minus as the sign of the term where that means the same. */
    private static String term(String coefficient, String rate) {
        Matcher filled = FILLED.matcher(coefficient);
        String text = !filled.matches()
                ? coefficient.strip().replace('−', '-')
                : filled.group(1) == null
                        ? "nu_balance"
                        : filled.group(1) + (filled.group(2).isEmpty() ? "" : " [" + filled.group(2) + "]");
        boolean product = !(FormulaParser.parse(text) instanceof Call call)
                || call.operator().isFunction()
                || Set.of(Operator.NEGATE, Operator.MULTIPLY, Operator.DIVIDE, Operator.POWER)
                        .contains(call.operator());
        boolean negative = product && text.startsWith("-");
        String factor = negative ? text.substring(1).strip() : text;
        return (negative ? "- " : "+ ") + (factor.equals("1") ? "" : "(" + factor + ") * ") + rate;
    }

    private static Equation equation(String text) {
        String[] sides = text.split("=", 2);
        return new Equation(sides[0].strip(), sides[sides.length - 1].strip());
    }

    /** Units with the same equations share a section. */
    private void addPlant(Outline outline) {
        Function<UnitSpec, List<String>> own = unit -> outline.equations().stream()
                .filter(text -> text.startsWith(unit.name() + "."))
                // A reactor whose own feed is nothing still has what its streams bring.
                .filter(text -> !text.matches("[^=]*= 0 \\[m3/s]"))
                .map(text -> text.substring(unit.name().length() + 1))
                .toList();
        design.plant().units().stream()
                .collect(Collectors.groupingBy(
                        unit -> List.of(unit.asRead().reactor(), own.apply(unit)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> addReactor(
                        alike.getFirst().asRead(),
                        alike.stream().map(UnitSpec::name).collect(Collectors.joining(", ", ": ", "")),
                        own.apply(alike.getFirst())));
        StreamBalances streams = new StreamBalances(design);
        if (design.plant().streams().isEmpty()) {
            return;
        }
        section(
                "Flows of the streams",
                Stream.concat(
                        Stream.of(
                                new Note(
                                        "These flows Q enter and leave the units, beside any feed that a reactor has of its own.")),
                        streams.flows()));
        section("Concentrations in the streams", streams.concentrations());
    }

    /** @param vessel the design, or that of a unit */
    private void addReactor(Snapshot vessel, String suffix, List<String> equations) {
        ReactorExtension reactor = Leaven.ENGINE.catalog().reactor(vessel.reactor(), vessel.reactorPlace());
        section(
                reactor.label() + suffix,
                Stream.of(
                                Arrays.stream(Declaration.detail(reactor.type(), "balances")
                                                .split(";"))
                                        .filter(text -> !text.isBlank())
                                        .map(EquationList::equation),
                                Stream.of(Declaration.detail(reactor.type(), "symbols"))
                                        .filter(text -> !text.isEmpty())
                                        .map(Note::new),
                                equations.stream().map(EquationList::equation))
                        .<Line>flatMap(Function.identity()));
    }

    private void addOperation() {
        section(
                "Schedules",
                design.drives().stream()
                        .flatMap(drive -> drive instanceof Drive.Rule rule
                                ? Stream.of(
                                        new Equation(id(rule), rule.formula().text()))
                                : Stream.empty()));
        section(
                "Controllers",
                design.operation().controllers().stream()
                        .map(controller -> controller.stages().getFirst())
                        .flatMap(control -> law(control).stream()));
        section(
                "Outputs",
                design.series().outputs().stream()
                        .map(output -> new Equation(
                                output.isIntegral() ? "d(" + output.name() + ") / dt" : output.name(),
                                output.formula().text())));
        section("Statistics", design.operation().statistics().stream().flatMap(EquationList::statistic));
    }

    private static Stream<Line> statistic(StatisticSpec statistic) {
        String kind = switch (statistic.kind()) {
            case MEAN -> "the mean of x";
            case PERCENTILE -> "a percentile of x";
            case LOWEST -> "the lowest x";
            case HIGHEST -> "the highest x";
            case TIME_ABOVE -> "the time for which x is above the limit";
            case TIME_BELOW -> "the time for which x is below the limit";
            case EXCURSIONS -> "the number of spells that x has above the limit";
        };
        return Stream.concat(
                Stream.of(
                        new Note(statistic.name() + " is " + kind + " in its window"
                                + (statistic.weight() == null ? "." : ", weighted by w.")),
                        new Equation("x", statistic.formula().text())),
                statistic.weight() instanceof Formula weight
                        ? Stream.of(new Equation("w", weight.text()))
                        : Stream.empty());
    }

    private boolean has(Drive.Control control, String id) {
        return design.settings()
                .withKey(control.name() + "." + id)
                .filter(Setting::isSet)
                .isPresent();
    }

    private List<Line> law(Drive.Control control) {
        boolean integral = has(control, "integralTime");
        boolean tracks = integral && has(control, "trackingTime");
        String target = id(control);
        String output = has(control, "actuatorLag") ? "u" : target;
        String proportional = "gain * (setPoint - " + control.measured() + "_sensor)";
        String free = target + "_0 + " + proportional + (integral ? " + I" : "");
        List<Line> law = new ArrayList<>();
        if (tracks) {
            law.add(new Equation("u_free", free));
            law.add(new Equation(output, "min(max(u_free, lowest), highest)"));
            law.add(new Equation(
                    "dI / dt", proportional + " / integralTime + (" + output + " - u_free) / trackingTime"));
        } else {
            law.add(new Equation(output, free));
        }
        if (integral && !tracks) {
            law.add(new Equation("dI / dt", "(" + output + " - " + target + "_0 - I) / integralTime"));
        }
        if (!output.equals(target)) {
            law.add(new Equation("d(" + target + ") / dt", "(u - " + target + ") / actuatorLag"));
        }
        law.add(new Note("The output of " + control.name()
                + " stays within its limits, and any dead band or further output applies too."));
        return law;
    }

    private String id(Drive drive) {
        return design.settings().shortestId(design.settings().get(drive.target()));
    }
}
