package org.leaven.engine.resource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.engine.Catalog;
import org.leaven.engine.Contribution;
import org.leaven.engine.Engine;
import org.leaven.engine.exchange.ModelExporter;
import org.leaven.engine.exchange.ModelImporter;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.ContributedStudy;
import org.leaven.model.LeavenPackage;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.model.io.WideCharsets;
import org.xml.sax.InputSource;

/** EMF's standard serialization, for modelling tools that have Leaven's Ecore files but not its bundles. */
public final class XmiFormat implements ModelImporter, ModelExporter {
    @Override
    public boolean recognises(byte[] start) {
        String text = new String(start, WideCharsets.detect(start).orElse(StandardCharsets.ISO_8859_1));
        return text.contains(LeavenPackage.eNS_URI) && text.contains("xmlns:");
    }

    @Override
    public Imported read(Path file, Catalog catalog) {
        XMLResource resource =
                new XMIResourceImpl(URI.createFileURI(file.toAbsolutePath().toString()));
        ResourceSet resources = new ResourceSetImpl();
        resources.getResources().add(resource);
        resources.getURIConverter().getURIHandlers().addFirst(new NoFetching());
        Stream.concat(
                        catalog.types().stream().flatMap(id -> catalog.find(id).stream()),
                        catalog.contributions(Contribution.Point.STUDIES).keySet().stream()
                                .flatMap(id -> catalog.findStudy(id).stream()))
                .map(EClass::getEPackage)
                .forEach(own -> resources.getPackageRegistry().put(own.getNsURI(), own));
        try {
            resource.load(
                    new InputSource(new StringReader(
                            ModelFile.decode(file.toString(), UserFiles.read(file, ModelFile.LARGEST)))),
                    Map.of(
                            XMLResource.OPTION_PARSER_FEATURES,
                            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
        } catch (IOException | WrappedException e) {
            throw new InputException(
                    "The XMI cannot be read: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    "Correct it, or install the bundle of the reactor or the study that it names.");
        }
        if (resource.getContents().size() != 1) {
            throw new InputException(
                    "The XMI has " + resource.getContents().size() + " roots.",
                    "Keep one design, organism or support in it.");
        }
        return new Imported(resource.getContents().getFirst(), List.of());
    }

    @Override
    public Exported write(ModelFile file, Engine engine) throws IOException {
        EObject copy = EcoreUtil.copy(file.root());
        Resource resource = new XMIResourceImpl();
        resource.getContents().add(copy);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8"));
        boolean whole = ModelFile.textOf(copy).equals(ModelFile.textOf(file.root()));
        List<String> notes = new ArrayList<>();
        file.root().eContents().stream()
                .filter(child -> child.eClass() == LeavenPackage.Literals.CONTRIBUTED_STUDY)
                .map(ContributedStudy.class::cast)
                .forEach(study ->
                        notes.add("The study " + Spelling.quote(Objects.toString(study.getName(), study.getType()))
                                + " loses its settings, since its bundle " + Objects.toString(study.getBundle(), "")
                                + " is not installed."));
        if (!whole) {
            notes.add("Comments, and anything else that no installed metamodel describes, are left out.");
        }
        return new Exported(out.toByteArray(), notes);
    }

    /** EMF would otherwise fetch whatever a file names as an unknown namespace or as a link. */
    @NonNullByDefault({})
    private static final class NoFetching extends URIHandlerImpl {
        @Override
        public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
            throw new IOException(uri + " is not installed");
        }
    }
}
