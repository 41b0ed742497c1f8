package org.leaven.model.names;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.leaven.model.Data;
import org.leaven.model.Influent;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Mapping;
import org.leaven.model.io.Edits;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.TableSpec;

/** Keeps in use the columns of an influent's table that are found by a name which is about to change. */
public final class InfluentMappings {
    private final Data data;
    private final Map<String, String> uses = new LinkedHashMap<>();

    private InfluentMappings(Data data, TableSpec table, Rename rename) {
        this.data = data;
        String influent = Parts.name(data.eContainer());
        boolean renamed = !rename.follow(data, LeavenPackage.Literals.PLANT_STREAM__TO, influent)
                .equals(influent);
        table.targets().forEach((heading, target) -> {
            String next = rename.follow(data, LeavenPackage.Literals.INGREDIENT__SPECIES, target);
            boolean changes = !next.equals(target)
                    || renamed && heading.toLowerCase(Locale.ROOT).startsWith(influent.toLowerCase(Locale.ROOT));
            if (changes
                    && mapping(heading).filter(given -> given.getUse() != null).isEmpty()) {
                uses.put(heading, next);
            }
        });
    }

    /**
     * Empty if the table was not read.
     *
     * @param design the model when it was last valid
     * @param rename not yet applied
     */
    public static Optional<InfluentMappings> of(Snapshot design, Influent influent, Rename rename) {
        return design.plant()
                .findNode(Parts.name(influent))
                .flatMap(node -> Optional.ofNullable(node instanceof NodeSpec.Inlet inlet ? inlet.table() : null))
                .filter(table ->
                        influent.getData() != null && table.file().equals(Parts.text(influent.getData(), "file")))
                .map(table -> new InfluentMappings(influent.getData(), table, rename));
    }

    private Optional<Mapping> mapping(String heading) {
        return data.getMappings().stream()
                .filter(one -> Parts.text(one, "column").equalsIgnoreCase(heading))
                .findFirst();
    }

    public void apply(Edits edits) {
        uses.forEach((heading, use) -> mapping(heading).ifPresentOrElse(given -> edits.set(given, "use", use), () -> {
            Mapping mapping = LeavenFactory.eINSTANCE.createMapping();
            mapping.setColumn(heading);
            mapping.setUse(use);
            edits.add(data, mapping);
        }));
    }
}
