package org.leaven.ui.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.leaven.ui.view.DesignsView;
import org.leaven.ui.view.LibraryView;
import org.leaven.ui.view.ProblemsView;
import org.leaven.ui.view.ResultsView;

/** Files on the left, the editor above its problems in the middle, and results on the right. */
@NonNullByDefault({})
public final class LeavenPerspective implements IPerspectiveFactory {
    static final String ID = "org.leaven.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.addView(DesignsView.ID, IPageLayout.LEFT, 0.17f, editor);
        layout.addView(LibraryView.ID, IPageLayout.BOTTOM, 0.4f, DesignsView.ID);
        layout.addView(ResultsView.ID, IPageLayout.RIGHT, 0.55f, editor);
        layout.addView(ProblemsView.ID, IPageLayout.BOTTOM, 0.84f, ResultsView.ID);
    }
}
