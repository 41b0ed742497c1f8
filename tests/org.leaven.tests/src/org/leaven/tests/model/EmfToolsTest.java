package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Outcome.leaven;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.model.Design;
import org.leaven.model.io.ModelFile;
import org.leaven.tests.Designs;
import org.xml.sax.SAXException;

/** Designs in the hands of tools that know EMF or XML, but not Leaven. */
class EmfToolsTest {
    @TempDir
    Path folder;

    private static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Designs.PROJECT.resolve("examples"))) {
            List<Path> all = files.filter(file -> file.toString().matches(".*\\.(leaven|comparison)"))
                    .sorted()
                    .toList();
            assertTrue(all.size() > 30);
            return all;
        }
    }

    private static Resource load(Path file) {
        return new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
    }

    @Test
    void aPlainResourceSetSavesEachExampleAsItWas() throws IOException {
        for (Path example : examples()) {
            Path copy = Files.copy(example, folder.resolve(example.getFileName()));
            Resource resource = load(copy);
            assertEquals(List.of(), resource.getErrors());
            Files.delete(copy);
            resource.save(null);
            assertArrayEquals(Files.readAllBytes(example), Files.readAllBytes(copy), example.toString());
        }
    }

    @Test
    void anEditThroughEmfKeepsCommentsAndUnknownContent() throws IOException {
        Path file = Files.writeString(
                folder.resolve("d.leaven"),
                Designs.edited("monod-chemostat", "<operation", "<!-- mine --><later/><operation"));
        Resource resource = load(file);
        assertContains(resource.getErrors().getFirst().getMessage(), "later");
        EObject reactor = ((Design) resource.getContents().getFirst()).getReactor();
        reactor.eSet(reactor.eClass().getEStructuralFeature("volume"), "7 L");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        resource.save(out, null);
        assertContains(out.toString(StandardCharsets.UTF_8), "volume=\"7 L\"", "<!-- mine -->", "<later/>");
    }

    @Test
    void aSaveThatCannotBeDoneLeavesTheFile() throws IOException {
        Path file = Files.copy(Designs.path("monod-chemostat"), folder.resolve("d.leaven"));
        Resource resource = load(file);
        resource.getContents().clear();
        assertThrows(IOException.class, () -> resource.save(null));
        assertEquals(Designs.text("monod-chemostat"), Files.readString(file));
    }

    @Test
    void everyObjectHasALabelAnIconAndProperties() throws IOException {
        AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(
                new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE));
        Design design =
                (Design) load(Designs.path("monod-chemostat")).getContents().getFirst();
        assertEquals(
                "Parameter Ks = 0.2 g/L",
                items.getText(design.getOrganisms().getFirst().getParameters().get(1)));
        assertEquals("Stirred tank", items.getText(design.getReactor()));
        assertContains(items.getImage(design.getReactor()).toString(), "Reactor.svg");
        IItemPropertyDescriptor mode = items.getPropertyDescriptor(
                design.getReactor(), design.getReactor().eClass().getEStructuralFeature("mode"));
        assertTrue(mode.getChoiceOfValues(design.getReactor()).contains("fed-batch"));
        for (Path example : examples()) {
            load(example).getAllContents().forEachRemaining(object -> {
                assertFalse(items.getText(object).matches("|.*@\\p{XDigit}{4}.*"), object::toString);
                assertTrue(items.getImage(object) instanceof URL);
            });
        }
    }

    @Test
    void theSchemaAcceptsEachExampleAndFindsSlips() throws IOException, SAXException {
        Path file = folder.resolve("leaven.xsd");
        leaven("schema", file, "--json").json();
        Schema schema =
                SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI).newSchema(file.toFile());
        for (Path example : examples()) {
            schema.newValidator().validate(new StreamSource(example.toFile()));
        }
        for (String slip : List.of(
                "dilutionRate>dilutionrate", "continuous>chemostat", "coefficient>coeff", "stirred-tank>tank")) {
            String text = Designs.edited("monod-chemostat", slip.split(">"));
            assertThrows(
                    SAXException.class,
                    () -> schema.newValidator().validate(new StreamSource(new StringReader(text))),
                    slip);
        }
    }

    @Test
    void aFileMayNameItsSchema() {
        String text = Designs.edited(
                "monod-chemostat",
                "<design ",
                "<design xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='leaven.xsd' ");
        ModelFile file = ModelFile.parse("d.leaven", text, Designs.ENGINE.catalog());
        assertEquals(List.of(), file.problems());
        ((Design) file.root()).setName("Other");
        assertContains(file.text(), "xsi:noNamespaceSchemaLocation=\"leaven.xsd\"", "xmlns:xsi=");
    }

    @Test
    void eachExampleComesBackFromXmi() throws IOException {
        Path xmi = folder.resolve("d.xmi");
        Path back = folder.resolve("d.leaven");
        for (Path example : examples().stream()
                .filter(file -> file.toString().endsWith(".leaven"))
                .toList()) {
            leaven("export", example, xmi, "--force", "--json").json();
            leaven("import", xmi, back, "--force", "--json").json();
            assertEquals(
                    ModelFile.textOf(EcoreUtil.copy(
                            ModelFile.read(example, Designs.ENGINE.catalog()).root())),
                    Files.readString(back));
        }
    }

    @Test
    void anExchangeSaysWhatItLosesOrCannotDo() throws IOException {
        Path file = Files.writeString(
                folder.resolve("d.leaven"), Designs.edited("monod-chemostat", "<operation", "<!-- mine --><operation"));
        Path xmi = folder.resolve("d.xmi");
        assertContains(leaven("export", file, xmi).err(), "Comments");
        leaven("export", file, xmi).assertRefused("--force");
        leaven("export", file, folder.resolve("d.doc")).assertRefused("No exporter", "xmi");
        leaven("import", file, folder.resolve("e.leaven")).assertRefused("No importer");
        String whole = Files.readString(xmi);
        leaven(
                        "import",
                        Files.writeString(xmi, whole, StandardCharsets.UTF_16),
                        folder.resolve("wide.leaven"),
                        "--json")
                .json();
        for (String faulty : List.of(
                whole.substring(0, 600),
                whole.replace("reactor:stirred", "reactor:absent"),
                whole.replace("?>", "?><!DOCTYPE x []>"))) {
            leaven("import", Files.writeString(xmi, faulty), folder.resolve("e.leaven"))
                    .assertRefused("d.xmi", "cannot be read");
        }
    }
}
