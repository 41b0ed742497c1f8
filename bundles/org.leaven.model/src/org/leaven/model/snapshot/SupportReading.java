package org.leaven.model.snapshot;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Solute;
import org.leaven.model.Support;
import org.leaven.model.check.Declaration;

/** Makes the settings of a support and of its solutes. */
final class SupportReading {
    private final Reading reading;
    private final SpeciesTable table;

    SupportReading(Reading reading, SpeciesTable table) {
        this.reading = reading;
        this.table = table;
    }

    void read(Support support) {
        reading.addDeclared("support", support);
        Map<String, Solute> solutes = new LinkedHashMap<>();
        for (Solute solute : support.getSolutes()) {
            reading.text(solute, "species").ifPresent(name -> {
                if (solutes.putIfAbsent(name, solute) != null) {
                    reading.report(
                            reading.file.place(solute, "species"),
                            "'" + name + "' has two <solute> elements.",
                            "Merge them.");
                }
            });
        }
        solutes.forEach((name, solute) -> readSolute(name, solute, support));
        if ("gel".equals(support.getKind())) {

            table.all().stream()
                    .filter(species -> !species.isInCells() && !solutes.containsKey(species.name()))
                    .forEach(species -> readSolute(species.name(), null, support));
        }
    }

    /** A species that the support is silent about still gets its settings, so that an override can supply them. */
    private void readSolute(String species, @Nullable Solute solute, Support support) {
        for (EAttribute attribute : LeavenPackage.Literals.SOLUTE.getEAttributes()) {
            Declaration general = reading.declaration(attribute);
            if (general.measure() == null) {
                continue;
            }
            Declaration own = general.about(SpeciesSpec.settingId(general.id(), species), species);
            if (solute != null) {
                reading.add("support", own, solute, general.id());
            } else {
                reading.addAbsent("support", own, general.fallback(), reading.file.place(support));
            }
        }
    }
}
