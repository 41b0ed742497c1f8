package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.sbml.read.SbmlFile;
import org.leaven.sbml.read.SbmlLimits;
import org.leaven.tests.Outcome;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.SBMLDocument;

/** What is refused before JSBML reads a file, and what JSBML is given in its place. */
class SbmlFileTest {
    private static final String CORE = "http://www.sbml.org/sbml/level3/version2/core";
    private static final String LAW = "<apply><times/><ci>k</ci><ci>A</ci></apply>";
    private static final String DECAY = """
            <?xml version="1.0" encoding="UTF-8"?>
            <sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
            <model id="decay" name="Décroissance">
            <listOfCompartments><compartment id="c" size="1" constant="true" sboTerm="SBO:0000290"/></listOfCompartments>
            <listOfSpecies>
            <species id="A" compartment="c" initialAmount="2" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
            </listOfSpecies>
            <listOfParameters><parameter id="k" value="1.5" constant="true"/></listOfParameters>
            <listOfReactions><reaction id="r" reversible="false">
            <listOfReactants><speciesReference species="A" stoichiometry="1" constant="true"/></listOfReactants>
            <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>k</ci><ci>A</ci></apply>
            </math></kineticLaw></reaction></listOfReactions>
            </model>
            </sbml>
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("model.xml"), text);
    }

    private static String edited(String old, String fresh) {
        assertTrue(DECAY.contains(old), old);
        return DECAY.replace(old, fresh);
    }

    private static String withPackage(String name, String content) {
        return edited(
                        " level=",
                        " xmlns:p='http://www.sbml.org/sbml/level3/version1/" + name
                                + "/version1' p:required='true' level=")
                .replace("</model>", content + "</model>");
    }

    private static String prefixForm(ASTNode node) {
        String head = node.isNumber()
                ? String.valueOf(node.getReal())
                : node.getType() == ASTNode.Type.NAME
                        ? node.getName()
                        : node.getType().name();
        return head
                + node.getChildren().stream()
                        .map(child -> "(" + prefixForm(child) + ")")
                        .collect(Collectors.joining());
    }

    private static String law(SBMLDocument document) {
        return prefixForm(document.getModel().getReaction(0).getKineticLaw().getMath());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            </listOfSpecies>   | </listOfSpecie>                          | 7  | not valid XML
            <sbml              | <!DOCTYPE sbml SYSTEM "sbml.dtd"><sbml   | 2  | DOCTYPE
            level="3"          | level="1"                                | 2  | Level 1 Version 2 is not supported
            level="3"          | level="4"                                | 2  | Level 4 Version 2 is not supported
            level="3"          | level="2"                                | 2  | is not that of SBML Level 2 Version 2
            value="1.5"        | value="1,5"                              | 8  | '1,5', which is no number
            value="1.5"        | value="1.5d"                             | 8  | is no number
            value="1.5"        | value="1e999"                            | 8  | too large
            initialAmount      | initalAmount                             | 6  | Did you mean 'initialAmount'?
            initialAmount      | initialConcentration="1" initialAmount   | 6  | has both
            Condition="false"  | Condition="yes"                          | 6  | neither true nor false
            compartment="c"    | ``                                       | 6  | has no 'compartment'
            id="k"             | id="A"                                   | 8  | belongs to the <species> in line 6
            id="k"             | id="k-1"                                 | 8  | is no id
            listOfReactants    | listOfReactant                           | 10 | Did you mean 'listOfReactants'?
            </model>           | <listOfSpecies/></model>                 | 14 | a second <listOfSpecies>
            reversible="false" | fast="true"                              | 9  | fast="true" on <reaction> is not supported
            <kineticLaw>       | <kineticLaw>k * A                        | 11 | holds the text 'k * A'
            <times/>           | <tims/>                                  | 12 | Did you mean <times>?
            <times/>           | <diff/>                                  | 12 | <diff> is not in the MathML of core SBML
            <times/>           | <selector/>                              | 12 | package 'arrays'
            <times/>           | <sin/>                                   | 12 | takes 1 argument, and has 2
            <times/>           | <root/>                                  | 12 | takes 1 argument, and has 2
            <times/>           | <times/><plus/>                          | 12 | <plus> cannot stand here
            </apply>           | </apply><cn>2</cn>                       | 11 | <math> takes 1 argument, and has 2
            <ci>k</ci>         | <cn>1,5</cn>                             | 12 | is no number
            <ci>k</ci>         | <cn>1<sep/>5</cn>                        | 12 | no number of SBML
            <ci>k</ci>         | <cn base="2">10</cn>                     | 12 | another base
            <ci>k</ci>         | <cn units="second">1</cn>                | 12 | sbml:units
            <ci>k</ci>         | <csymbol definitionURL="urn:x">t</csymbol> | 12 | 'urn:x' is not known
            <times/> | <csymbol definitionURL="http://www.sbml.org/sbml/symbols/distrib/normal"/> | 12 | package 'distrib'
            """)
    void aFaultIsRefusedWithItsLine(String old, String fresh, int line, String cause) throws IOException {
        leaven("run", file(edited(old, fresh))).assertRefused("model.xml:" + line + ":", cause);
    }

    @Test
    void aFileThatIsCutAnywhereIsSaidToBe() throws IOException {
        for (int end = DECAY.indexOf("<sbml") + 5; end < DECAY.lastIndexOf('>'); end += 37) {
            leaven("run", file(DECAY.substring(0, end))).assertRefused("SBML", "cut short");
        }
    }

    @Test
    void nestingAndSizeHaveLimits() throws IOException {
        // Six elements stand around the formula.
        int most = SbmlLimits.DEEPEST - 7;
        IntFunction<String> nested =
                depth -> edited(LAW, "<apply><minus/>".repeat(depth) + "<ci>k</ci>" + "</apply>".repeat(depth));
        assertEquals(1, SbmlFile.read(file(nested.apply(most))).getModel().getReactionCount());
        leaven("run", file(nested.apply(most + 1))).assertRefused("model.xml:12:", "nested more than 500 deep");
        leaven("run", file(edited(LAW, "<pi/>".repeat(SbmlLimits.MOST_ELEMENTS))))
                .assertRefused("1000000 elements");
        try (RandomAccessFile large = new RandomAccessFile(file(DECAY).toFile(), "rw")) {
            large.setLength(SbmlLimits.LARGEST + 1);
        }
        leaven("run", folder.resolve("model.xml")).assertRefused("limit of 64 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"comp", "fbc", "qual", "multi", "distrib", "arrays", "spatial", "unheard"})
    void aPackageIsRefusedByNameIfItIsUsed(String name) throws IOException {
        leaven("run", file(withPackage(name, "<p:listOfThings/>"))).assertRefused(":14:", "package '" + name + "'");
        leaven("run", file(withPackage(name, "").replace("<species ", "<species p:charge='1' ")))
                .assertRefused(":6:", "package '" + name + "'");
        assertEquals(List.of(), SbmlFile.notes(SbmlFile.read(file(withPackage(name, "")))));
    }

    @Test
    void whatIsLeftOutOrAssumedIsNoted() throws IOException {
        String text = withPackage("layout", "<p:listOfLayouts><p:layout p:id='A'/></p:listOfLayouts>")
                .replace("boundaryCondition=\"false\"", "")
                .replace(
                        "<kineticLaw>",
                        "<kineticLaw><annotation><distribution definition='Normal'"
                                + " xmlns='http://sbml.org/annotations/distribution'/></annotation>");
        List<String> notes = SbmlFile.notes(SbmlFile.read(file(text)));
        assertEquals(3, notes.size());
        assertContains(notes.toString(), "'layout' is left out", "lacks 'boundaryCondition'", "meaning of Normal");
    }

    @Test
    void theWayAFileIsSavedChangesNothing() throws IOException {
        String prefixed = DECAY.replaceAll("<(/?)(?=math|apply|times|ci)", "<$1m:")
                .replaceAll("<(/?)(?=[a-z]\\w\\w)", "<$1s:")
                .replace("math xmlns", "math xmlns:m")
                .replace("sbml xmlns", "sbml xmlns:s");
        List<Map.Entry<String, String>> ways = List.of(
                Map.entry("UTF-8", "\uFEFF" + DECAY),
                Map.entry("UTF-16", DECAY),
                Map.entry("UTF-16LE", edited("UTF-8", "UTF-16")),
                Map.entry("windows-1252", edited("UTF-8", "windows-1252")),
                Map.entry("UTF-8", "  " + DECAY.replace("\n", "\r\n")),
                Map.entry("UTF-8", prefixed),
                Map.entry("UTF-8", edited("<sbml", "<!-- <design> --><sbml")),
                Map.entry("UTF-8", edited("<ci>k</ci>", "<ci> <![CDATA[k]]><!-- rate --> </ci>")));
        for (Map.Entry<String, String> way : ways) {
            byte[] bytes = way.getValue().getBytes(Charset.forName(way.getKey()));
            assertTrue(new org.leaven.sbml.SbmlImporter().recognises(bytes));
            SBMLDocument document = SbmlFile.read(Files.write(folder.resolve("saved.xml"), bytes));
            Model model = document.getModel();
            assertEquals("Décroissance", model.getName());
            assertEquals(1.5, model.getParameter("k").getValue());
            assertEquals("TIMES(k)(A)", law(document));
            assertEquals(6, SbmlFile.line(model.getSpecies("A")));
            assertEquals(11, SbmlFile.line(model.getReaction(0).getKineticLaw()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <cn type='integer'>12345678901</cn>                          | 1.2345678901E10
            <cn type='e-notation'>0.0001<sep/>+03</cn>                   | 0.1
            <cn type='e-notation'>2e2<sep/>-3</cn>                       | 0.2
            <cn type='rational'>-1<sep/>4</cn>                           | -0.25
            <cn type='rational'>1<sep/>10000000000</cn>                  | 1.0E-10
            <cn>1<!-- -->2</cn>                                          | 12.0
            <cn>-INF</cn>                                                | -Infinity
            <ci>time</ci>                                                | time
            <apply><plus/><apply><times/></apply><pi/><true/></apply>    | PLUS(TIMES)(CONSTANT_PI)(CONSTANT_TRUE)
            <apply><root/><ci>A</ci><degree><cn>3</cn></degree></apply>  | FUNCTION_ROOT(3.0)(A)
            <apply><log/><logbase><ci>k</ci></logbase><ci>A</ci></apply> | FUNCTION_LOG(k)(A)
            <apply><minus/><semantics><ci>k</ci><annotation>1</annotation></semantics><ci>A</ci></apply> | MINUS(k)(A)
            <piecewise><otherwise><ci>k</ci></otherwise><piece><ci>A</ci><true/></piece></piecewise> | FUNCTION_PIECEWISE(A)(CONSTANT_TRUE)(k)
            <apply><csymbol definitionURL='http://www.sbml.org/sbml/symbols/rateOf'/><ci>A</ci></apply> | FUNCTION_RATE_OF(A)
            """)
    void aFormulaKeepsItsMeaning(String mathMl, String tree) throws IOException {
        assertEquals(tree, law(SbmlFile.read(file(edited(LAW, mathMl)))));
    }

    @Test
    void unitsOfNumbersNotesAndLeavensAnnotationsAreKept() throws IOException {
        String text =
                edited(LAW, "<cn xmlns:u='" + CORE + "' u:units='mole'>1</cn>").replace("<listOfCompartments>", """
                        <notes><p xmlns='http://www.w3.org/1999/xhtml'>a &lt; <sbml>b</sbml></p></notes>
                        <annotation><other xmlns='urn:other'><sbml/></other><run xmlns='urn:leaven:sbml' duration='2 h'/></annotation>
                        <listOfCompartments>""");
        Model model = SbmlFile.read(file(text)).getModel();
        assertEquals("mole", model.getReaction(0).getKineticLaw().getMath().getUnits());
        assertEquals("a < ", model.getNotes().getChild(0).getChild(0).getCharacters());
        assertEquals(
                "2 h",
                model.getAnnotation()
                        .getNonRDFannotation()
                        .getChildElement("run", "urn:leaven:sbml")
                        .getAttrValue("duration"));
    }

    @Test
    void aModelMayShareItsIdAndNestALongSum() throws IOException {
        String sum = "<apply><plus/>".repeat(399) + "<ci>A</ci>" + "<ci>A</ci></apply>".repeat(399);
        Path model = file(edited(LAW, sum).replace("id=\"decay\" name=\"Décroissance\"", "id='A'"));
        Outcome run = leaven("run", model, "--set", "duration=0.0025 s", "--json");
        assertEquals("A", run.at("design").getAsString());
        assertEquals(2 / Math.E, run.number("metrics", "final.A"), 1e-5);
    }

    @Test
    void commandsTakeTheFileAsIfImported() throws IOException {
        Path model = file(withPackage("groups", "<p:listOfGroups/>"));
        Outcome run = leaven("run", model, "--set", "duration=1 s", "--json");
        assertEquals(2 * Math.exp(-1.5), run.number("metrics", "final.A"), 1e-5);
        assertContains(run.at("warnings").toString(), "'groups' is left out");
        assertContains(leaven("check", model).out(), "model.xml: valid", "'groups' is left out");
        assertContains(leaven("describe", model).out(), "Décroissance", "1.5");
        Outcome sweep = leaven("sweep", model, "--set", "duration=1 s", "--vary", "k=1,2", "--json");
        assertArrayEquals(new double[] {2 * Math.exp(-1), 2 * Math.exp(-2)}, sweep.swept("final.A"), 1e-5);
        assertContains(sweep.err(), "'groups' is left out");
    }

    @Test
    void noCommandWritesIntoTheFile() throws IOException {
        Path model = file(DECAY);
        Path data = Files.writeString(folder.resolve("data.csv"), "time (s),A\n0,2\n1,0.4\n");
        for (Outcome outcome : List.of(
                leaven("sweep", model, "--vary", "k=1,2", "--save", "mine"),
                leaven("fit", model, data, "--free", "k", "--apply"),
                leaven("optimize", model, "--steps", "k=1..2:2", "--minimize", "final.A", "--apply"),
                leaven("data", data, "--into", model),
                leaven("data", data, "--into", model, "--experiment", "first"))) {
            outcome.assertRefused("nothing can be saved in it", "leaven import");
        }
        assertEquals(DECAY, Files.readString(model));
    }
}
