package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.model.io.UserFiles;
import org.leaven.tests.Outcome;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.text.parser.ParseException;

/** Writes a small model in Level 3 Version 2, with its formulas given as infix text. */
final class SmallModel {
    private static final List<String> LISTS = List.of(
            "FunctionDefinitions",
            "UnitDefinitions",
            "Compartments",
            "Species",
            "Parameters",
            "InitialAssignments",
            "Rules",
            "Constraints",
            "Reactions",
            "Events");

    private final Map<String, StringBuilder> lists = new HashMap<>();
    private final Path file;
    private final String attributes;

    SmallModel(Path folder, String attributes) {
        file = folder.resolve("model.xml");
        this.attributes = attributes;
    }

    static String math(String formula) {
        try {
            return formula.startsWith("<")
                    ? "<math xmlns='http://www.w3.org/1998/Math/MathML'>" + formula + "</math>"
                    : ASTNode.parseFormula(formula)
                            .toMathML()
                            .replaceFirst("<\\?xml.*?\\?>", "")
                            .replaceAll("\\s*\n\\s*", "");
        } catch (ParseException e) {
            throw new IllegalArgumentException(formula, e);
        }
    }

    SmallModel add(String list, String xml) {
        lists.computeIfAbsent(list, any -> new StringBuilder()).append(xml).append('\n');
        return this;
    }

    /** @param factors each as its kind, multiplier and exponent */
    SmallModel unit(String id, String... factors) {
        return add(
                "UnitDefinitions",
                "<unitDefinition id='" + id + "'><listOfUnits>"
                        + Arrays.stream(factors)
                                .map(factor -> "<unit kind='%s' multiplier='%s' exponent='%s' scale='0'/>"
                                        .formatted((Object[]) factor.split(" ")))
                                .collect(Collectors.joining())
                        + "</listOfUnits></unitDefinition>");
    }

    SmallModel compartment(String id, double size) {
        return add(
                "Compartments",
                "<compartment id='" + id + "' size='" + size + "' spatialDimensions='3' constant='false'/>");
    }

    /** A concentration in the compartment c, unless its attributes say otherwise. */
    SmallModel species(String id, String given) {
        return add(
                "Species",
                "<species id='" + id + "' " + given
                        + Stream.of(
                                        "compartment='c'",
                                        "hasOnlySubstanceUnits='false'",
                                        "boundaryCondition='false'",
                                        "constant='false'")
                                .filter(usual -> !given.contains(usual.split("=")[0]))
                                .map(usual -> " " + usual)
                                .collect(Collectors.joining())
                        + "/>");
    }

    SmallModel parameter(String id, double value) {
        return add("Parameters", "<parameter id='" + id + "' value='" + value + "' constant='false'/>");
    }

    SmallModel parameter(String id, double value, String unit) {
        return add(
                "Parameters",
                "<parameter id='" + id + "' value='" + value + "' units='" + unit + "' constant='false'/>");
    }

    /** A new parameter with an assignment rule. */
    SmallModel output(String id, String formula) {
        return parameter(id, 0).assign(id, formula);
    }

    SmallModel assign(String id, String formula) {
        return add("Rules", "<assignmentRule variable='" + id + "'>" + math(formula) + "</assignmentRule>");
    }

    SmallModel rate(String id, String formula) {
        return add("Rules", "<rateRule variable='" + id + "'>" + math(formula) + "</rateRule>");
    }

    SmallModel initially(String id, String formula) {
        return add(
                "InitialAssignments",
                "<initialAssignment symbol='" + id + "'>" + math(formula) + "</initialAssignment>");
    }

    /** @param equation such as {@code A + A -> B} */
    SmallModel reaction(String id, String equation, String law) {
        String[] sides = equation.split("->", -1);
        return add(
                "Reactions",
                "<reaction id='" + id + "' reversible='false'>" + side("Reactants", sides[0])
                        + side("Products", sides[1]) + "<kineticLaw>" + math(law) + "</kineticLaw></reaction>");
    }

    private static String side(String list, String sum) {
        return sum.isBlank()
                ? ""
                : Arrays.stream(sum.split("\\+"))
                        .map(id -> "<speciesReference species='" + id.strip() + "' stoichiometry='1' constant='true'/>")
                        .collect(Collectors.joining("", "<listOf" + list + ">", "</listOf" + list + ">"));
    }

    /** @param parts such as {@code x=x+1}; the names delay and priority are the event's own, and a flag alone turns it to false */
    SmallModel event(String trigger, String... parts) {
        List<String> all = List.of(parts);
        StringBuilder timing = new StringBuilder();
        StringBuilder changes = new StringBuilder();
        all.stream()
                .map(part -> part.split("=", 2))
                .filter(sides -> sides.length == 2)
                .forEach(sides -> {
                    if (sides[0].matches("delay|priority")) {
                        timing.append("<" + sides[0] + ">" + math(sides[1]) + "</" + sides[0] + ">");
                    } else {
                        changes.append("<eventAssignment variable='" + sides[0] + "'>" + math(sides[1])
                                + "</eventAssignment>");
                    }
                });
        return add(
                "Events",
                "<event useValuesFromTriggerTime='" + !all.contains("useValuesFromTriggerTime")
                        + "'><trigger initialValue='" + !all.contains("initialValue") + "' persistent='"
                        + !all.contains("persistent") + "'>" + math(trigger) + "</trigger>" + timing
                        + "<listOfEventAssignments>" + changes + "</listOfEventAssignments></event>");
    }

    Path file() {
        String content = LISTS.stream()
                .filter(lists::containsKey)
                .map(list -> "<listOf" + list + ">\n" + lists.get(list) + "</listOf" + list + ">\n")
                .collect(Collectors.joining());
        UserFiles.write(
                file,
                ("<sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2'><model id='m' "
                                + attributes + ">\n" + content + "</model></sbml>")
                        .getBytes(StandardCharsets.UTF_8));
        return file;
    }

    /** Runs it until the last of some times, which have a unit. */
    Outcome run(String times, String... more) {
        String last = times.substring(times.lastIndexOf(',') + 1).strip();
        return Outcome.leaven(Stream.concat(
                        Stream.<Object>of("run", file(), "--json", "--set", "duration=" + last, "--at", times),
                        Stream.of(more))
                .toArray());
    }

    static void assertSeries(Outcome outcome, String id, double... expected) {
        assertEquals(
                expected.length,
                outcome.at("series", id, "values").getAsJsonArray().size());
        for (int i = 0; i < expected.length; i++) {
            assertEquals(
                    expected[i],
                    outcome.number("series", id, "values", i),
                    1e-4 * Math.abs(expected[i]),
                    id + ", value " + i);
        }
    }
}
