package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.engine.Catalog;
import org.leaven.engine.ReactorExtension;
import org.leaven.model.Design;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Reactor;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class ModelFileTest {
    private static final Catalog CATALOG = Designs.ENGINE.catalog();

    private static ModelFile parse(String text) {
        return ModelFile.parse("test.leaven", text, CATALOG);
    }

    static Stream<Named<byte[]>> waysOfSaving() {
        String text = Designs.edited("whey-batch", "30 degC", "30 °C");
        return Stream.of(
                Named.of("byte-order mark", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8)),
                Named.of("CRLF", text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8)),
                Named.of("CR", text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8)),
                Named.of("UTF-16 with a mark", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE)),
                Named.of("UTF-16 without one", text.getBytes(StandardCharsets.UTF_16BE)),
                Named.of(
                        "a declared code page",
                        text.replace("UTF-8", "windows-1252").getBytes(Charset.forName("windows-1252"))),
                Named.of("a blank first line", ("\n" + text).getBytes(StandardCharsets.UTF_8)),
                Named.of(
                        "single quotes and tabs",
                        text.replace('"', '\'').replace("  ", "\t").getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("waysOfSaving")
    void anyWayOfSavingGivesTheSameResultAndKeepsItsBytes(byte[] bytes) {
        ModelFile file = ModelFile.read("test.leaven", bytes, CATALOG);
        assertEquals(
                Designs.run("whey-batch").metric("final.biomass"),
                Designs.ENGINE.run(Snapshot.of(file)).metric("final.biomass"));
        assertArrayEquals(bytes, file.bytes());
    }

    @Test
    void anUndeclaredCodePageIsNotGuessed() {
        byte[] bytes = Designs.edited("whey-batch", "30 degC", "30 °C").getBytes(StandardCharsets.ISO_8859_1);
        Designs.assertContains(
                assertThrows(ProblemException.class, () -> ModelFile.read("x", bytes, CATALOG))
                        .getMessage(),
                "not valid UTF-8",
                "windows-1252");
    }

    @Test
    void changingOneValueChangesOneLineAndKeepsComments() {
        String text = Designs.edited(
                "whey-airlift",
                "  <organism",
                "  <!-- from the lab -->\n  <organism",
                "</design>",
                "  <!-- last -->\n</design>\n<!-- after -->");
        ModelFile file = parse(text);
        ((Design) file.root()).getOperation().setDuration("12 h");
        assertEquals(text.replace("24 h", "12 h"), file.text());
    }

    @Test
    void aReactorThatIsNotInstalledSurvivesAnEdit() {
        String reactor =
                "<reactor type=\"acme\" bundle=\"com.acme.film\" thickness=\"5 um\">\n    <layer a='1'>text &amp; <b/></layer>\n  </reactor>";
        ModelFile file = parse("<design format='1' name='A'>" + reactor + "<operation duration='1 h'/></design>");
        Designs.assertContains(
                assertThrows(ProblemException.class, () -> Snapshot.of(file)).getMessage(), "com.acme.film");
        assertEquals(1, file.problems().size());
        ((Design) file.root()).setName("B");
        Designs.assertContains(file.text(), reactor, "name=\"B\"");
    }

    @Test
    void randomModelsSurviveSavingAndLoading(@TempDir Path folder) {
        Random random = new Random(7);
        for (int trial = 0; trial < 60; trial++) {
            Design design = LeavenFactory.eINSTANCE.createDesign();
            fill(design, random);
            Path path = folder.resolve("random.leaven");
            UserFiles.write(path, ModelFile.textOf(design));
            ModelFile loaded = ModelFile.read(path, CATALOG);
            assertTrue(EcoreUtil.equals(design, loaded.root()), loaded::text);
            assertEquals(loaded.text(), ModelFile.textOf(loaded.root()));
        }
    }

    @SuppressWarnings("unchecked")
    private static void fill(EObject object, Random random) {
        String[] pieces = {"a", "0.5 1/h", " ", "<", ">", "&", "\"", "'", "\n", "\t", "µ", "😀", "]]>", "<!--", "/>"};
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (random.nextBoolean() && !attribute.getName().equals("type")) {
                object.eSet(
                        attribute,
                        random.ints(random.nextInt(6), 0, pieces.length)
                                .mapToObj(i -> pieces[i])
                                .collect(Collectors.joining()));
            }
        }
        for (EReference containment : object.eClass().getEAllContainments()) {
            for (int i = random.nextInt(3); i > 0; i--) {
                List<EClass> classes = Elements.classes(containment);
                EObject child = EcoreUtil.create(classes.get(random.nextInt(classes.size())));
                if (child instanceof Reactor) {
                    ReactorExtension reactor = CATALOG.reactors()
                            .get(random.nextInt(CATALOG.reactors().size()));
                    child = EcoreUtil.create(reactor.type());
                    ((Reactor) child).setType(reactor.id());
                }
                fill(child, random);
                if (containment.isMany()) {
                    ((List<EObject>) object.eGet(containment)).add(child);
                } else {
                    object.eSet(containment, child);
                }
            }
        }
    }

    @Test
    void savingThroughALinkReplacesItsTargetAndLeavesNoDraft(@TempDir Path folder) throws IOException {
        Path real = Files.writeString(folder.resolve("real.leaven"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.leaven"), real);
        parse(Designs.text("whey-batch")).save(link);
        assertEquals(Designs.text("whey-batch"), Files.readString(real));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(2, folder.toFile().list().length);
    }
}
