package org.leaven.ui.commands;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.leaven.ui.math.EquationsView;
import org.leaven.ui.view.DesignsView;
import org.leaven.ui.view.LibraryView;
import org.leaven.ui.view.ProblemsView;
import org.leaven.ui.view.ResultsView;

/** Files above the outline and the library on the left, the editor in the middle, and results above problems on the right. */
@NonNullByDefault({})
public final class LeavenPerspective implements IPerspectiveFactory {
    public static final String ID = "org.leaven.ui.perspective";

    /** Eclipse's view of the local history. */
    public static final String HISTORY = "org.eclipse.team.ui.GenericHistoryView";

    /** The entries of Show View. */
    public static final List<String> VIEWS = List.of(
            DesignsView.ID,
            IPageLayout.ID_OUTLINE,
            LibraryView.ID,
            ResultsView.ID,
            EquationsView.ID,
            ProblemsView.ID,
            HISTORY,
            IPageLayout.ID_PROGRESS_VIEW);

    /** The entries of New. */
    public static final List<String> WIZARDS =
            List.of("org.leaven.ui.newDesign", "org.leaven.ui.newComparison", "org.eclipse.ui.wizards.new.folder");

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.17f, editor);
        files.addView(DesignsView.ID);
        files.addPlaceholder(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout parts = layout.createFolder("parts", IPageLayout.BOTTOM, 0.42f, "files");
        parts.addView(IPageLayout.ID_OUTLINE);
        parts.addView(LibraryView.ID);
        IFolderLayout results = layout.createFolder("results", IPageLayout.RIGHT, 0.57f, editor);
        results.addView(ResultsView.ID);
        results.addPlaceholder(EquationsView.ID);
        results.addPlaceholder(HISTORY);
        results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.createFolder("problems", IPageLayout.BOTTOM, 0.82f, "results").addView(ProblemsView.ID);
        VIEWS.forEach(layout::addShowViewShortcut);
        WIZARDS.forEach(layout::addNewWizardShortcut);
    }
}
