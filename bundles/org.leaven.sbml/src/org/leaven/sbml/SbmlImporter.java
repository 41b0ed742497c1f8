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
import org.sbml.jsbml.Model;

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

    /** In Level 2 the proposals are its defaults. One would replace what single parts declare, so there is none beside those. */
    @Override
    public Map<String, String> missingUnits(Path file) throws IOException {
        Model model = SbmlFile.read(file).getModel();
        boolean second = model.getLevel() < 3;
        Map<String, String> missing = new LinkedHashMap<>();
        if (second ? isDefault(model, "time") : !model.isSetTimeUnits()) {
            missing.put("time", "s");
        }
        if ((second ? isDefault(model, "substance") : !model.isSetSubstanceUnits())
                && model.getListOfSpecies().stream()
                        .allMatch(one ->
                                !one.isSetSubstanceUnits() || second && "substance".equals(one.getSubstanceUnits()))) {
            missing.put("substance", second ? "mol" : "g");
        }
        if ((second ? isDefault(model, "volume") : !model.isSetVolumeUnits())
                && model.getListOfCompartments().stream()
                        .allMatch(one -> !one.isSetUnits() || second && "volume".equals(one.getUnits()))) {
            missing.put("volume", "L");
        }
        return missing;
    }

    private static boolean isDefault(Model model, String unit) {
        return model.getListOfUnitDefinitions().stream().noneMatch(one -> unit.equals(one.getId()));
    }
}
