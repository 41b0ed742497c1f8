package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.tests.Designs;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Reaction;

/** What an exported file holds, and what the export says of the rest. */
class ExportTest {
    @TempDir
    Path folder = Path.of("");

    private ExportedDesign example(String name, String... oldAndNew) {
        return ExportedDesign.of(folder, Designs.edited(name, oldAndNew));
    }

    private static String notes(ExportedDesign exported) {
        return String.join("\n", exported.notes());
    }

    @Test
    void aChemostatReadsLikeItsDesign() throws IOException {
        Model model = ExportedDesign.of(folder, """
                <design format='1' name='Chemostat'>
                  <reactor type='stirred-tank' mode='continuous' volume='2 L' dilutionRate='0.25 1/h'/>
                  <organism name='microbe' source='Monod &lt;b>1942&lt;/b> &amp; others'>
                    <species name='biomass' unit='g/L' role='biomass'/>
                    <species name='glucose' unit='g/L' label='D-glucose'/>
                    <parameter name='muMax' value='0.5 1/h' label='Highest rate' origin='fitted' note='&lt;script/>'/>
                    <parameter name='Ks' value='0.2 g/L'/>
                    <parameter name='Y' value='0.4'/>
                    <definition name='mu' formula='muMax * glucose / (Ks + glucose)'/>
                    <process name='growth' rate='mu * biomass'>
                      <coefficient species='biomass' value='1'/>
                      <coefficient species='glucose' value='-1 / Y'/>
                    </process>
                  </organism>
                  <operation duration='100 h'>
                    <concentration species='biomass' initial='0.1 g/L'/>
                    <concentration species='glucose' initial='10 g/L' feed='10 g/L'/>
                  </operation>
                </design>""").model();
        assertEquals(
                List.of(3, 2, "h", "g"),
                List.of(model.getLevel(), model.getVersion(), model.getTimeUnits(), model.getExtentUnits()));
        assertEquals(2, model.getCompartment("volume").getSize());
        assertEquals(10, model.getSpecies("glucose").getInitialConcentration());
        assertEquals("D-glucose", model.getSpecies("glucose").getName());
        assertEquals(
                List.of(0.5, "per_h", "Highest rate"),
                List.of(
                        model.getParameter("muMax").getValue(),
                        model.getParameter("muMax").getUnits(),
                        model.getParameter("muMax").getName()));
        assertEquals(
                "muMax*glucose/(Ks+glucose)",
                model.getAssignmentRuleByVariable("mu").getMath().toFormula());
        assertEquals(
                List.of("growth", "glucose_in", "biomass_out", "glucose_out"),
                model.getListOfReactions().stream().map(Reaction::getId).toList());
        Reaction growth = model.getReaction("growth");
        assertEquals("rate_growth*volume", growth.getKineticLaw().getMath().toFormula());
        assertEquals(2.5, growth.getReactantForSpecies("glucose").getStoichiometry());
        assertEquals(1, growth.getProductForSpecies("biomass").getStoichiometry());
        String text = Files.readString(folder.resolve("exported.xml"));
        assertContains(
                text, "Origin: fitted: &lt;script/", "Source: Monod &lt;b", "&amp; others", "duration=\"100 h\"");
        assertFalse(text.contains("<script") || text.contains("<b>"));
        assertFalse(Pattern.compile("<cn(?![^>]*sbml:units)").matcher(text).find());
    }

    @Test
    void aQuotientThatCanBeZeroOverZeroIsGuarded() throws IOException {
        Model model = example("monod-chemostat", "(Ks + glucose)", "(0.1 * biomass + glucose)")
                .model();
        assertTrue(model.getListOfRules().stream()
                .anyMatch(rule -> rule.getMath().toFormula().matches("piecewise\\(0, .*glucose == 0.*")));
    }

    @Test
    void whatIsLeftOutIsNamed() {
        assertContains(
                notes(example("seed-train")), "The event 'harvest' stops the run", "time.toSeed", "left out: panel");
        assertContains(notes(example("whey-batch")), "The measurements of these series are left out");
        assertContains(notes(example("ishigami")), "of these kinds are left out: sensitivity");
        assertContains(notes(example("monod-fed-batch")), "numbers and no parameters", "fullVolume");
        assertContains(
                String.join(
                        "\n",
                        export(
                                Designs.edited(
                                        "swelling-cell",
                                        "<parameter name=\"k\"",
                                        "<parameter name='spare' value='1'/><parameter name='k'"),
                                folder.resolve("spare.xml"))),
                "no formula reads them: spare.");
    }

    @Test
    void aSeriesWithoutAFormulaIsNamedAndAnEventOnItIsRefused() {
        String coarse = Designs.text("haldane-beads").replace("</design>", "<solver refinement='0.3'/></design>");
        Path file = folder.resolve("beads.xml");
        assertContains(
                String.join("\n", export(coarse, file)),
                "no formula can express: layerThickness, sludgeProduction.",
                "The mesh is that of");
        String watching = coarse.replace(
                "</operation>", "<event name='thin' when='1 [um] > layerThickness' stop='true'/></operation>");
        assertContains(
                assertThrows(ProblemException.class, () -> export(watching, file))
                        .getMessage(),
                "No formula can express that");
    }

    @Test
    void aMeshThatIsTooFineIsRefusedWithTheRemedy() {
        String fine = Designs.text("zymotis").replace("</design>", "<solver refinement='4'/></design>");
        Path file = folder.resolve("fine.xml");
        assertContains(
                assertThrows(ProblemException.class, () -> export(fine, file)).getMessage(),
                "at most 2000",
                "refinement");
        assertFalse(Files.exists(file));
    }

    @Test
    void anOrganismByItselfIsRefused() {
        String organism = "<organism format='1' name='alone'><species name='x' unit='g/L'/></organism>";
        assertContains(
                assertThrows(ProblemException.class, () -> export(organism, folder.resolve("alone.xml")))
                        .getMessage(),
                "leaven new");
    }

    private static List<String> export(String xml, Path file) {
        return ModelExchange.write(
                Designs.ENGINE, ModelFile.parse("test.leaven", xml, Designs.ENGINE.catalog()), file, "sbml");
    }
}
