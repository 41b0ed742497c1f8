package org.leaven.ui.editor;

import org.eclipse.swt.widgets.Control;
import org.leaven.ui.form.Refreshable;

/** A page of the editor. */
interface Page extends Refreshable {
    String title();

    Control control();

    /** Whether the value at a path belongs on this page. */
    boolean covers(String path);
}
