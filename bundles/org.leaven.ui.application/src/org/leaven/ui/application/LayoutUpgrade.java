package org.leaven.ui.application;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.leaven.ui.commands.LeavenPerspective;
import org.leaven.ui.view.LibraryView;
import org.leaven.ui.view.ResultsView;

/** Adds the parts that a window lacks if an earlier release saved it. The rest stays as the user arranged it. */
final class LayoutUpgrade {
    /** Saved with a window that has been upgraded, so that what the user closes afterwards stays closed. */
    private static final String DONE = "org.leaven.layout.2";

    private LayoutUpgrade() {}

    static void apply(IWorkbenchWindow window) throws CoreException {
        MWindow model = window.getService(MWindow.class);
        IWorkbenchPage page = window.getActivePage();
        if (page == null || model.getTags().contains(DONE)) {
            return;
        }
        model.getTags().add(DONE);
        if (page.findViewReference(IPageLayout.ID_OUTLINE) != null) {
            return;
        }
        stack(window, IPageLayout.ID_OUTLINE, LibraryView.ID);
        stack(window, LeavenPerspective.HISTORY, ResultsView.ID);
        stack(window, IPageLayout.ID_PROGRESS_VIEW, ResultsView.ID);
        page.showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_CREATE);
        // Eclipse keeps the entries of Show View and New as tags of the perspective.
        List<String> tags = window.getService(EModelService.class)
                .getActivePerspective(model)
                .getTags();
        LeavenPerspective.VIEWS.forEach(id -> tags.add("persp.viewSC:" + id));
        LeavenPerspective.WIZARDS.forEach(id -> tags.add("persp.newWizSC:" + id));
    }

    /** Gives a view its place behind another. */
    private static void stack(IWorkbenchWindow window, String view, String neighbour) {
        EModelService models = window.getService(EModelService.class);
        MPerspective perspective = models.getActivePerspective(window.getService(MWindow.class));
        for (MPlaceholder beside : models.findElements(perspective, neighbour, MPlaceholder.class)) {

            MPlaceholder place = window.getService(EPartService.class).createSharedPart(view);
            place.setToBeRendered(false);
            place.setCloseable(true);
            beside.getParent().getChildren().add(place);
        }
    }
}
