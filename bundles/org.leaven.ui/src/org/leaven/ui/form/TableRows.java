package org.leaven.ui.form;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Parts;
import org.leaven.ui.grid.CellRange;

/** The objects in a containment, under some columns. */
record TableRows(Editing editing, EObject parent, EReference containment, TableLayout layout) {
    List<EObject> rows() {
        return Elements.children(parent, containment);
    }

    String noun() {
        return Parts.noun(containment.getEReferenceType());
    }

    /** How the path of each row starts. */
    String prefix() {
        return Elements.path(parent) + "/" + Elements.name(containment.getEReferenceType()) + "[";
    }

    /** Whether the first column tells the rows apart, as a name or a species does. */
    boolean hasKey() {
        EAttribute first = layout.columns().getFirst().attribute();
        return first.getName().equals("name")
                || !Declaration.detail(first, "refers").isEmpty();
    }

    /** A field of a row that is added as soon as something is typed into it. */
    Field newRow(Column column) {
        EObject row = EcoreUtil.create(containment.getEReferenceType());
        return new Field(editing, row, column, edits -> edits.append(parent, containment, row));
    }

    /** The fields in some cells, row by row. */
    List<Field> fields(CellRange range) {
        return rows().stream()
                .skip(range.top())
                .limit(range.bottom() - range.top() + 1L)
                .flatMap(row -> fields(row, range))
                .toList();
    }

    Stream<Field> fields(EObject row, CellRange range) {
        return layout.columns().stream()
                .skip(range.left())
                .limit(range.right() - range.left() + 1L)
                .map(column -> new Field(editing, row, column));
    }

    /** The headings, and then each row. */
    List<List<String>> all() {
        List<Column> columns = layout.columns();
        return Stream.concat(
                        Stream.of(columns.stream().map(Column::title).toList()),
                        rows().stream()
                                .map(row -> columns.stream()
                                        .map(column -> new Field(editing, row, column).text())
                                        .toList()))
                .toList();
    }
}
