package org.leaven.sbml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.leaven.engine.Catalog;
import org.leaven.engine.exchange.ModelImporter;
import org.leaven.sbml.design.DesignImport;
import org.leaven.sbml.read.SbmlFile;
import org.leaven.sbml.read.SbmlText;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Species;

/** Makes a design from a model in SBML Level 2 or 3. */
public final class SbmlImporter implements ModelImporter {
    @Override
    public boolean recognises(byte[] start) {
        return SbmlText.isSbml(start);
    }

    @Override
    public Imported read(Path file, Catalog catalog) throws IOException {
        return read(file, catalog, Map.of());
    }

    @Override
    public Imported read(Path file, Catalog catalog, Map<String, String> units) throws IOException {
        return new DesignImport(SbmlFile.read(file), file.toString(), units, catalog).make();
    }

    /** Level 2 has a default for each. A proposal would replace what single parts declare, so there is none beside those. */
    @Override
    public Map<String, String> missingUnits(Path file) throws IOException {
        Model model = SbmlFile.read(file).getModel();
        Map<String, String> missing = new LinkedHashMap<>();
        if (model.getLevel() < 3) {
            return missing;
        }
        if (!model.isSetTimeUnits()) {
            missing.put("time", "s");
        }
        if (!model.isSetSubstanceUnits() && model.getListOfSpecies().stream().noneMatch(Species::isSetSubstanceUnits)) {
            missing.put("substance", "g");
        }
        if (!model.isSetVolumeUnits() && model.getListOfCompartments().stream().noneMatch(Compartment::isSetUnits)) {
            missing.put("volume", "L");
        }
        return missing;
    }
}
