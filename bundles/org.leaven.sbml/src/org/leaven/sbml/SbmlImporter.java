package org.leaven.sbml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.leaven.engine.Catalog;
import org.leaven.engine.exchange.ModelImporter;
import org.leaven.sbml.design.DesignImport;
import org.leaven.sbml.read.SbmlFile;
import org.leaven.sbml.read.SbmlText;

/** Makes a design from a model in SBML Level 2 or 3. */
public final class SbmlImporter implements ModelImporter {
    @Override
    public boolean recognises(byte[] start) {
        return SbmlText.isSbml(start);
    }

    @Override
    public Imported read(Path file, Catalog catalog) throws IOException {
        return new DesignImport(SbmlFile.read(file), file.toString(), Map.of(), catalog).make();
    }
}
