package org.leaven.ui.editor;

import org.eclipse.swt.widgets.Control;
import org.leaven.ui.form.Bound;

/** A page of the editor. */
interface Page extends Bound {
    String title();

    Control control();

    /** Whether the value at a path belongs on this page. */
    boolean covers(String path);
}
