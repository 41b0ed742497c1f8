package org.leaven.data.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;
import org.leaven.model.Mapping;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;

/** Finds the columns of a table by what a user calls them, and tells what the options say of each. */
final class ColumnOptions {
    final Place place;
    final Data options;
    final List<LabColumn> columns;
    final Set<String> notes;

    ColumnOptions(Place place, Data options, List<LabColumn> columns, Set<String> notes) {
        this.place = place;
        this.options = options;
        this.columns = columns;
        this.notes = notes;
    }

    ProblemException refuse(String cause, String remedy) {
        return new ProblemException(place, cause, remedy);
    }

    /** Those that a name can mean: by its very spelling if there are such, and else by a looser one. */
    List<LabColumn> called(String wanted) {
        String name = wanted.strip();
        List<LabColumn> exact = columns.stream()
                .filter(one -> one.name().equals(name) || name.equals("#" + (one.index() + 1)))
                .toList();
        return exact.isEmpty()
                ? columns.stream().filter(one -> one.heading().isCalled(name)).toList()
                : exact;
    }

    LabColumn column(String wanted) {
        List<LabColumn> found = called(wanted);
        if (found.size() > 1) {
            throw refuse(
                    "Several columns are called " + Spelling.quote(wanted.strip()) + ".",
                    "Use one of "
                            + found.stream()
                                    .map(one -> "#" + (one.index() + 1)
                                            + (one.group().isEmpty() ? "" : " (" + one.group() + ")"))
                                    .collect(Collectors.joining(", "))
                            + ".");
        } else if (found.isEmpty()) {
            throw refuse(
                    "The table has no column " + Spelling.quote(wanted.strip()) + ".",
                    Spelling.remedy(
                            wanted.strip(),
                            columns.stream().map(LabColumn::name).toList()));
        }
        return found.getFirst();
    }

    /** An attribute of the mappings of a column. */
    Optional<String> given(LabColumn column, Function<Mapping, @Nullable String> attribute) {
        for (Mapping mapping : options.getMappings()) {
            if (attribute.apply(mapping) instanceof String text
                    && called(String.valueOf(mapping.getColumn())).stream()
                            .anyMatch(one -> one.index() == column.index())) {
                return Optional.of(text.strip());
            }
        }
        return Optional.empty();
    }

    Optional<String> use(LabColumn column) {
        return given(column, Mapping::getUse);
    }

    void requireClear(LabColumn column) {
        column.ambiguity().ifPresent(open -> {
            throw refuse(open.reason(), open.remedy());
        });
    }
}
