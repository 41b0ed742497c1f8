package org.leaven.ui.form;

/** A widget that shows part of a document. */
public interface Refreshable {
    /** The key under which an input control carries the path of its attribute. */
    String PATH = "org.leaven.path";

    /** Shows the present values and problems, and returns whether that needs a new layout. */
    boolean refresh();

    /** Gives the focus to the value at a path, and returns whether it has it. */
    default boolean reveal(String path) {
        return false;
    }
}
