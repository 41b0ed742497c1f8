package org.leaven.sbml.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.leaven.formula.InputException;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.xml.stax.SBMLReader;

/** Reads SBML files. */
public final class SbmlFile {
    private static final String LINE = "org.leaven.line";
    private static final String NOTES = "org.leaven.notes";

    private SbmlFile() {}

    /**
     * The document has a model. It has no SBO terms, and of the annotations only Leaven's own.
     *
     * @throws InputException if the file is faulty, or uses a level or a package that is not supported
     */
    public static SBMLDocument read(Path file) throws IOException {
        try {
            return new SBMLReader()
                    .readSBMLFromString(
                            Files.readString(file).replaceAll("sboTerm=\"[^\"]*\"|(?s)<rdf:RDF.*?</rdf:RDF>", ""));
        } catch (XMLStreamException e) {
            throw new InputException("The file is not valid XML.", "Save it again from the program that made it.");
        }
    }

    /** The line in the file on which an element starts; 0 for one that was not read from a file. */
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
