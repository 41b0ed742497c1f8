package org.leaven.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.check.Declaration;

/** A column of an {@link ItemTable}. */
public interface Column {
    String title();

    /** The attribute that the cells hold. */
    EAttribute attribute();

    /** The object that has a row's value, if there is one yet. */
    default Optional<EObject> holder(EObject row) {
        return Optional.of(row);
    }

    default void type(Editing editing, EObject row, String text) {
        editing.type(row, attribute(), text);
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
            return Declaration.of(attribute).label();
        }
    }
}
