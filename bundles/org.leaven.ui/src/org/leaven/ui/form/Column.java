package org.leaven.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Edits;

/** A column of an {@link ItemTable}. */
public interface Column {
    String title();

    /** The attribute that the cells hold. */
    EAttribute attribute();

    /** The object that has a row's value, if there is one yet. */
    default Optional<EObject> holder(EObject row) {
        return Optional.of(row);
    }

    /** The empty text clears the cell. */
    default void set(Editing editing, Edits edits, EObject row, String text) {
        editing.set(edits, row, attribute(), text);
    }

    /** The part that the whole column is about, as a species is in the process matrix. */
    default Optional<EObject> subject() {
        return Optional.empty();
    }

    /** What a cell shows while it is not being edited. */
    default String shown(EObject row, String text) {
        return text;
    }

    /** Columns for attributes of a class, by their names. */
    static List<Column> of(EClass type, String... names) {
        return Arrays.stream(names)
                .map(name -> Editing.attribute(type, name))
                .<Column>map(Plain::new)
                .toList();
    }

    /** An attribute of the row's own object. */
    record Plain(EAttribute attribute) implements Column {
        @Override
        public String title() {
            return Declaration.detail(attribute, "label");
        }
    }
}
