package org.leaven.ui.view;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.RefreshAction;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.navigator.CommonViewer;
import org.leaven.ui.Leaven;
import org.leaven.ui.workspace.FileTracker;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Eclipse's Common Navigator on the workspace. {@code plugin.xml} chooses its content and its actions. */
@NonNullByDefault({})
public final class DesignsView extends CommonNavigator {
    public static final String ID = "org.leaven.ui.designs";

    /** The projects start open, so that the designs are in view. */
    private static final int PROJECTS_OPEN = 2;

    @Override
    protected Object getInitialInput() {
        return WorkspaceFiles.root();
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        CommonViewer viewer = getCommonViewer();
        viewer.expandToLevel(PROJECTS_OPEN);
        Set<IProject> seen = new HashSet<>();
        FileTracker.onFilesChanged(
                parent,
                () -> Stream.of(WorkspaceFiles.root().getProjects())
                        .filter(project -> !seen.contains(project)
                                && !WorkspaceFiles.files(project).isEmpty()
                                && seen.add(project))
                        .forEach(project -> {
                            viewer.refresh();
                            viewer.expandToLevel(project, 1);
                        }));
        // The navigator marks the files that have problems, but does not notice when those come and go.
        IResourceChangeListener markers = event -> {
            if (event.findMarkerDeltas(IMarker.PROBLEM, true).length > 0) {
                Leaven.later(parent, viewer::refresh);
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(markers, IResourceChangeEvent.POST_CHANGE);
        parent.addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(markers));
        getSite()
                .getService(IHandlerService.class)
                .activateHandler(IWorkbenchCommandConstants.FILE_REFRESH, new ActionHandler(refreshAction()));
    }

    private RefreshAction refreshAction() {
        RefreshAction refresh = new RefreshAction(getSite());
        getCommonViewer().addSelectionChangedListener(refresh);
        return refresh;
    }
}
