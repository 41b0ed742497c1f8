package org.leaven.data.influent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabSheet;
import org.leaven.data.read.LabTable;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Mapping;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.io.TableSource.Column;
import org.leaven.model.io.TableSource.Table;
import org.leaven.model.io.TableSource.Target;

/** Finds what each column of an influent's table drives, and in which unit. */
final class InfluentColumns {
    private final Place place;
    private final LabSheet sheet;
    private final Data options;
    private final List<Target> targets;
    private final LabTable table;
    private final List<Problem> notes = new ArrayList<>();

    InfluentColumns(String name, LabSheet sheet, Data options, List<Target> targets) {
        place = Place.of(name);
        this.sheet = sheet;
        this.options = options;
        this.targets = targets;
        table = sheet.table(options);
    }

    Table read() {
        Map<Target, LabColumn> matched = match();
        LabTable withUnits = assumeUnits(matched);
        InfluentRows rows = new InfluentRows(place, withUnits, sheet.rows(options), options);
        List<Column> columns = new ArrayList<>();
        matched.forEach(
                (target, column) -> columns.add(rows.read(withUnits.columns().get(column.index()), target)));
        notes.addAll(rows.notes());
        withUnits.notes().forEach(note -> notes.add(new Problem(place, note, "")));
        return new Table(List.copyOf(columns), List.copyOf(notes));
    }

    private Map<Target, LabColumn> match() {
        Map<Target, LabColumn> matched = new LinkedHashMap<>();
        List<LabColumn> unused = new ArrayList<>();
        for (LabColumn column : table.columns()) {
            Optional<Target> target = targetOf(column);
            if (target.isPresent() && matched.put(target.get(), column) instanceof LabColumn other) {
                throw table.refuse(
                        "Both " + numbered(other) + " and " + numbered(column) + " would give "
                                + target.get().id() + ".",
                        "Leave one out with --map \"#" + (column.index() + 1) + "=-\".");
            } else if (target.isEmpty()
                    && table.use(column).isEmpty()
                    && column.type() == LabColumn.Type.NUMBER
                    && column.filled() > 0
                    && !column.isTime()
                    && !table.calibrates(column)) {
                unused.add(column);
            }
        }
        unused.removeIf(column -> matched.values().stream()
                .anyMatch(used -> table.timeOf(used)
                        .filter(time -> time.index() == column.index())
                        .isPresent()));
        if (matched.isEmpty()) {
            throw table.refuse(
                    "No column is named like the flow or a species. The columns are " + quoted(table.columns()) + ".",
                    "Say which is which, as in --map \""
                            + table.columns().getLast().name() + "=flow\". " + choices(""));
        } else if (!unused.isEmpty()) {
            notes.add(new Problem(
                    place,
                    quoted(unused) + (unused.size() == 1 ? " is" : " are")
                            + " not used, since the influent has no species of such a name.",
                    "Say what a column is with --map \"" + unused.getFirst().name()
                            + "=SPECIES\", or leave it out with use=\"-\"."));
        }
        return matched;
    }

    private String choices(String typed) {
        return Spelling.remedy(typed, targets.stream().map(Target::id).toList());
    }

    private static String numbered(LabColumn column) {
        return "'" + column.name() + "' (#" + (column.index() + 1) + ")";
    }

    private static String quoted(List<LabColumn> columns) {
        return columns.stream().limit(12).map(one -> Spelling.quote(one.name())).collect(Collectors.joining(", "))
                + (columns.size() > 12 ? " and more" : "");
    }

    private Optional<Target> targetOf(LabColumn column) {
        Optional<String> use = table.use(column);
        if (use.filter(one -> one.matches("time|-")).isPresent()
                || use.isEmpty() && (column.isTime() || table.calibrates(column))) {
            return Optional.empty();
        }
        Optional<Target> found = called(use.orElse(column.name()));
        if (found.isEmpty() && use.isPresent()) {
            throw table.refuse(
                    "'" + column.name() + "' is mapped to " + Spelling.quote(use.get())
                            + ", which is neither the flow nor a species.",
                    choices(use.get()));
        } else if (found.isPresent()
                && table.role(column)
                        .filter(role -> !role.matches("steps|ramps"))
                        .isPresent()) {
            throw table.refuse(
                    "'" + column.name() + "' drives the influent, so its role can only be steps or ramps.",
                    "Change or remove the role.");
        }
        return found;
    }

    /** By its very id, else by its id in any spelling, else by another of its names. */
    private Optional<Target> called(String name) {
        String key = LabTable.key(name);
        List<Predicate<Target>> tests = List.of(
                target -> target.id().equals(name),
                target -> LabTable.key(target.id()).equals(key),
                target -> !key.isEmpty()
                        && target.names().stream().map(LabTable::key).anyMatch(key::equals));
        for (Predicate<Target> test : tests) {
            List<Target> found = targets.stream().filter(test).toList();
            if (found.size() > 1) {
                throw table.refuse(
                        Spelling.quote(name) + " could be "
                                + found.stream().map(Target::id).collect(Collectors.joining(" or ")) + ".",
                        "Say which, as in --map \"" + name + "="
                                + found.getFirst().id() + "\".");
            } else if (!found.isEmpty()) {
                return Optional.of(found.getFirst());
            }
        }
        return Optional.empty();
    }

    private LabTable assumeUnits(Map<Target, LabColumn> matched) {
        Data completed = EcoreUtil.copy(options);
        List<String> assumed = new ArrayList<>();
        matched.forEach((target, column) -> {
            String unit = target.measure().unit().symbol();
            if (column.unit().isEmpty() && !unit.isEmpty()) {
                Mapping mapping = LeavenFactory.eINSTANCE.createMapping();
                mapping.setColumn("#" + (column.index() + 1));
                mapping.setUnit(unit);
                completed.getMappings().add(mapping);
                assumed.add(column.name() + " (" + unit + ")");
            }
        });
        if (assumed.isEmpty()) {
            return table;
        }
        notes.add(new Problem(
                place,
                "Columns without a unit are taken to have the influent's: " + String.join(", ", assumed) + ".",
                "Write each heading with its unit in that way, or give the unit in a <mapping>."));
        return table.with(completed);
    }
}
