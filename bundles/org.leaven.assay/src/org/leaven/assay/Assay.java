package org.leaven.assay;

import java.util.List;
import org.leaven.assay.economics.BreakEven;
import org.leaven.assay.mechanics.Abrasion;
import org.leaven.assay.mechanics.ColumnStresses;
import org.leaven.assay.mechanics.Compression;
import org.leaven.assay.mechanics.Creep;
import org.leaven.assay.mechanics.Fatigue;
import org.leaven.assay.oxygen.DegreeOfReduction;
import org.leaven.assay.oxygen.DynamicMethod;
import org.leaven.assay.oxygen.GasBalanceMethod;
import org.leaven.assay.oxygen.ModifiedDynamicMethod;
import org.leaven.assay.oxygen.OxygenYield;
import org.leaven.assay.oxygen.ProcessMethod;
import org.leaven.assay.support.ActivityDecay;
import org.leaven.assay.support.SupportSelection;
import org.leaven.data.read.LabTable;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.check.Declaration;

/** Turns a table, some inputs or both into estimates. It keeps no state. */
public interface Assay {
    /** What the command line calls it. */
    String id();

    String label();

    /** What it needs and what it gives, in a sentence or two. */
    String help();

    /** The columns that it reads. Without any it is a calculation, and takes no table. */
    List<Role> roles();

    List<Declaration> inputs();

    void run(AssayContext context);

    /**
     * A column that an assay reads.
     *
     * @param unit a unit of the right dimension; {@code *} for any, or empty for a pure number or a text
     * @param names a regular expression for column names that hold it, in lower case and without punctuation
     */
    record Role(String id, String unit, String names) {
        /** Whether a column of this name holds it. */
        public boolean fits(String column) {
            return LabTable.key(column).matches(names + "|" + LabTable.key(id));
        }
    }

    static List<Assay> all() {
        return List.of(
                new GasBalanceMethod(),
                new DynamicMethod(),
                new ModifiedDynamicMethod(),
                new OxygenYield(),
                new ProcessMethod(),
                new DegreeOfReduction(),
                new Compression(),
                new Fatigue(),
                new Creep(),
                new Abrasion(),
                new ActivityDecay(),
                new SupportSelection(),
                new ColumnStresses(),
                new BreakEven());
    }

    /** @throws InputException if there is no such assay */
    static Assay named(String id) {
        return all().stream()
                .filter(assay -> assay.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no assay " + Spelling.quote(id) + ".",
                        Spelling.remedy(id, all().stream().map(Assay::id).toList())));
    }
}
