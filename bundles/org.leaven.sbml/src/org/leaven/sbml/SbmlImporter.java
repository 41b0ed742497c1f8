package org.leaven.sbml;

import java.io.IOException;
import java.nio.file.Path;
import org.leaven.engine.Catalog;
import org.leaven.engine.exchange.ModelImporter;
import org.leaven.formula.InputException;
import org.leaven.sbml.read.SbmlFile;
import org.leaven.sbml.read.SbmlText;
import org.sbml.jsbml.SBMLDocument;

/** Makes a design from a model in SBML Level 2 or 3. */
public final class SbmlImporter implements ModelImporter {
    @Override
    public boolean recognises(byte[] start) {
        return SbmlText.isSbml(start);
    }

    @Override
    public Imported read(Path file, Catalog catalog) throws IOException {
        SBMLDocument document = SbmlFile.read(file);
        throw new InputException(
                "The model " + document.getModel().getId() + " cannot be made into a design.", "Use a later version.");
    }
}
