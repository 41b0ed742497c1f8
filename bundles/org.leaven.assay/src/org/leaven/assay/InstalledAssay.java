package org.leaven.assay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.leaven.data.Findings;
import org.leaven.data.read.LabTable;
import org.leaven.engine.Catalog;
import org.leaven.engine.Contribution;
import org.leaven.engine.RunException;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;

/** An assay with the id and the label that its bundle gives it. */
public record InstalledAssay(Contribution contribution, Assay assay) {
    /** All whose bundles are sound; {@link #named} says what is wrong with another. */
    public static List<InstalledAssay> all(Catalog catalog) {
        List<InstalledAssay> all = new ArrayList<>();
        for (String id : catalog.contributions(Contribution.Point.ASSAYS).keySet()) {
            try {
                all.add(named(catalog, id));
            } catch (RunException e) {
                continue;
            }
        }
        return all;
    }

    /**
     * @throws InputException if there is no such assay
     * @throws RunException if its bundle is broken
     */
    public static InstalledAssay named(Catalog catalog, String id) {
        Map<String, Contribution> all = catalog.contributions(Contribution.Point.ASSAYS);
        if (!(all.get(id) instanceof Contribution found)) {
            throw new InputException(
                    "There is no assay " + Spelling.quote(id) + ".", Spelling.remedy(id, all.keySet()));
        }
        return new InstalledAssay(found, found.create(Assay.class));
    }

    public String id() {
        return contribution.id();
    }

    public String label() {
        return contribution.label();
    }

    /**
     * @param inputs as typed, by id
     * @throws InputException or a {@link ProblemException} if the inputs or the table do not suit the assay
     */
    public Findings run(Catalog catalog, Map<String, String> inputs, Optional<LabTable> table) {
        return contribution.call(() -> AssayContext.run(this, catalog, inputs, table));
    }
}
