package org.leaven.ui.refactor;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.PlatformUI;
import org.leaven.data.read.ColumnUse;
import org.leaven.data.read.Import;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.engine.Outline;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;
import org.leaven.model.Fit;
import org.leaven.model.Influent;
import org.leaven.model.LeavenFactory;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Mapping;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.names.InfluentMappings;
import org.leaven.model.names.Parts;
import org.leaven.model.names.Rename;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.ui.edit.Document;
import org.leaven.ui.edit.Validator;

/** Keeps in use the columns of a design's tables that are found by a name which is about to change. */
final class TableMappings {
    private final Map<Mapping, Data> added = new LinkedHashMap<>();
    private final List<InfluentMappings> ofInfluents = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();

    private TableMappings() {}

    /** Reads the tables off the UI thread, while the window takes no input. */
    static TableMappings read(Document document, Validator validator, Rename rename) {
        TableMappings found = new TableMappings();
        List<Data> tables = Parts.within(document.root().orElseThrow())
                .filter(Data.class::isInstance)
                .map(Data.class::cast)
                .toList();
        if (tables.isEmpty() || !rename.changesIds()) {
            return found;
        }
        Path design = validator.location();
        try {
            PlatformUI.getWorkbench()
                    .getProgressService()
                    .busyCursorWhile(monitor -> tables.forEach(data -> found.read(data, design, validator, rename)));
        } catch (InvocationTargetException | InterruptedException e) {
            throw new InputException("The tables of the design could not be checked for the name.", "Try again.");
        }
        return found;
    }

    private void read(Data data, Path design, Validator validator, Rename rename) {
        String file = Parts.text(data, "file");
        try {
            if (data.eContainer() instanceof Influent influent) {
                ofInfluents.add(validator
                        .lastSnapshot()
                        .flatMap(last -> InfluentMappings.of(last, influent, rename))
                        .orElseThrow(() -> new InputException("The design has problems.", "")));
                return;
            }
            Outline outline =
                    validator.lastOutline().orElseThrow(() -> new InputException("The design has problems.", ""));
            LabTable table = LabTable.read(design.resolveSibling(file), data);
            for (LabColumn column : table.columns()) {
                if (data.eContainer() instanceof Influent) {
                    keepIngredient(data, table, column, validator.lastSnapshot().orElseThrow(), rename);
                } else if (table.use(column).isEmpty()) {
                    byName(data, table, column, validator.lastSnapshot().orElseThrow(), outline)
                            .ifPresent(id -> keep(data, table, column, id, rename));
                }
            }
        } catch (ProblemException | InputException | InvalidPathException e) {
            unread.add("The table " + Spelling.quote(file)
                    + " cannot be checked now. If it has a column under the old name,"
                    + " say afterwards what that is used as.");
        }
    }

    /** Dissolved oxygen in % is read as the air saturation, but it is by the species' name that it is found. */
    private static Optional<String> byName(
            Data data, LabTable table, LabColumn column, Snapshot design, Outline outline) {
        ColumnUse use = ColumnUse.of(
                table,
                column,
                design,
                outline,
                data.eContainer() instanceof Fit
                        ? ColumnUse.Purpose.FIT
                        : Parts.text(data.eContainer(), "steady").equals("true")
                                ? ColumnUse.Purpose.STEADY_STATES
                                : ColumnUse.Purpose.EXPERIMENT);
        return use.setting()
                .map(design.settings()::shortestId)
                .or(() -> use.series()
                        .map(series -> Import.seriesOf(table, column, outline.series())
                                .orElse(series)
                                .id()));
    }

    private void keep(Data data, LabTable table, LabColumn column, String id, Rename rename) {
        String next = rename.follow(data, LeavenPackage.Literals.MAPPING__USE, id);
        if (!next.equals(id)) {
            map(data, table, column, next);
        }
    }

    /** An influent's column names a species or the flow, with or without the influent in front. A rename follows a use that has it. */
    private void keepIngredient(Data data, LabTable table, LabColumn column, Snapshot design, Rename rename) {
        String prefix = Parts.text(data.eContainer(), "name") + ".";
        String typed = LabTable.key(table.use(column).orElse(column.name()));
        for (String local : Stream.concat(design.species().stream().map(SpeciesSpec::id), Stream.of("flow"))
                .toList()) {
            boolean whole = table.use(column).isEmpty() && typed.equals(LabTable.key(prefix + local));
            if (whole || typed.equals(LabTable.key(local))) {
                String next = rename.follow(data, LeavenPackage.Literals.MAPPING__USE, prefix + local);
                String nextLocal = next.substring(next.indexOf('.') + 1);
                if (whole ? !next.equals(prefix + local) : !nextLocal.equals(local)) {
                    map(data, table, column, nextLocal);
                }
            }
        }
    }

    private void map(Data data, LabTable table, LabColumn column, String use) {
        boolean unique = table.columns().stream()
                        .filter(other -> LabTable.key(other.name()).equals(LabTable.key(column.name())))
                        .count()
                == 1;
        Mapping mapping = LeavenFactory.eINSTANCE.createMapping();
        mapping.setColumn(unique ? column.name() : "#" + (column.index() + 1));
        mapping.setUse(use);
        added.put(mapping, data);
    }

    /** A sentence for each table that could not be read. */
    List<String> unread() {
        return unread;
    }

    void apply(Edits edits) {
        ofInfluents.forEach(one -> one.apply(edits));
        added.forEach((mapping, data) -> data.getMappings().stream()
                .filter(old -> LabTable.key(Parts.text(old, "column")).equals(LabTable.key(mapping.getColumn())))
                .findFirst()
                .ifPresentOrElse(old -> edits.set(old, "use", mapping.getUse()), () -> edits.add(data, mapping)));
    }
}
