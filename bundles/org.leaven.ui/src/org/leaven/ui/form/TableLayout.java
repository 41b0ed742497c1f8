package org.leaven.ui.form;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.io.Edits;
import org.leaven.ui.grid.GridContent;

/** The columns of an {@link ItemTable}, and what a table that is more than a list adds to them. */
public interface TableLayout {
    List<Column> columns();

    /** The heading of a last column that holds a {@link #check} of each row; empty for none. */
    default String checkTitle() {
        return "";
    }

    default RowCheck check(EObject row) {
        return new RowCheck("", "", GridContent.Tone.MUTED, "");
    }

    /** Whether a pasted heading that matches no column gets one of its own. */
    default boolean takesNewColumns() {
        return false;
    }

    /** @param unit that the heading gives; empty if it gives none */
    default void addColumn(Edits edits, String name, String unit) {
        throw new UnsupportedOperationException("This table has fixed columns");
    }

    /** @param mark a sign for the margin */
    record RowCheck(String mark, String summary, GridContent.Tone tone, String explanation) {}
}
