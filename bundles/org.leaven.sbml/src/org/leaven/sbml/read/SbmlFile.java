package org.leaven.sbml.read;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.leaven.formula.Spelling;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.sbml.jsbml.JSBML;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.xml.XMLNode;
import org.sbml.jsbml.xml.stax.SBMLReader;

/** Reads SBML files. */
public final class SbmlFile {
    private static final String LINE = "org.leaven.line";
    private static final String NOTES = "org.leaven.notes";
    private static final Set<String> NO_OBJECTS = Set.of("math", "notes", "message", "annotation");

    private SbmlFile() {}

    /**
     * The document has a model. It has no SBO terms, and of the annotations only Leaven's own.
     *
     * @throws ProblemException if the file is faulty, or uses a level or a package that is not supported
     */
    public static SBMLDocument read(Path file) throws IOException {
        String name = file.toString();
        CoreCheck check =
                new CoreCheck(XmlTree.parse(name, ModelFile.decode(name, UserFiles.read(file, SbmlLimits.LARGEST))));
        XmlElement root = check.checked();
        SBMLDocument document = parse(root);
        match(root, document);
        document.putUserObject(NOTES, check.notes.toArray(String[]::new));
        return document;
    }

    /** JSBML's parsers share state. The JDK's XML reader is loaded already, unlike the one that JSBML would choose. */
    private static synchronized SBMLDocument parse(XmlElement root) throws IOException {
        StringBuilder xml = new StringBuilder();
        root.write(xml);
        XMLInputFactory readers = XMLInputFactory.newDefaultFactory();
        // JSBML takes each piece of a text for a whole one.
        readers.setProperty(XMLInputFactory.IS_COALESCING, true);
        SbmlLimits.OF_THE_JDK.forEach(limit -> readers.setProperty(limit, "0"));
        try {
            return new SBMLReader().readSBML(readers.createXMLEventReader(new StringReader(xml.toString())));
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Gives JSBML's objects their lines, and makes sure that it has kept each element and attribute. */
    private static void match(XmlElement element, SBase object) {
        object.putUserObject(LINE, element.place().line());
        for (String key : List.of(JSBML.UNKNOWN_XML, JSBML.INVALID_XML)) {
            if (object.getUserObject(key) instanceof XMLNode dropped && dropped.getAttributesLength() > 0) {
                throw element.fault(
                        dropped.getAttrName(0) + "=" + Spelling.quote(dropped.getAttrValue(0))
                                + " is not valid on this " + element.tag() + ".",
                        "Correct it, or remove it.");
            }
        }
        Map<String, Deque<SBase>> made = new HashMap<>();
        for (int i = 0; i < object.getChildCount(); i++) {
            if (object.getChildAt(i) instanceof SBase child) {
                made.computeIfAbsent(child.getElementName(), any -> new ArrayDeque<>())
                        .add(child);
            }
        }
        for (XmlElement child : element.children()) {
            if (made.getOrDefault(child.name(), new ArrayDeque<>()).poll() instanceof SBase found) {
                match(child, found);
            } else if (!isWithoutObject(child)) {
                throw child.fault(
                        child.tag() + " cannot be read in this place.", "Check the model with an SBML validator.");
            }
        }
    }

    private static boolean isWithoutObject(XmlElement element) {
        return NO_OBJECTS.contains(element.name())
                || element.name().startsWith("listOf")
                        && element.children().stream().allMatch(SbmlFile::isWithoutObject);
    }

    /** The line in the file on which an element's start tag ends; 0 for one that was not read from a file. */
    public static int line(SBase element) {
        return element.isSetUserObjects() && element.getUserObject(LINE) instanceof Integer line ? line : 0;
    }

    /** A sentence about each thing that reading left out. */
    public static List<String> notes(SBMLDocument document) {
        return document.isSetUserObjects() && document.getUserObject(NOTES) instanceof String[] notes
                ? List.of(notes)
                : List.of();
    }
}
