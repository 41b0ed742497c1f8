package org.leaven.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.leaven.ui.Leaven;
import org.leaven.ui.LeavenPreferences;

/**
 * Watches the workspace for renames and moves, whoever makes or undoes them, and has editors and the paths in Leaven's
 * files follow. It starts with the workbench, since files that are closed must follow too.
 */
public final class MoveTracker implements IResourceChangeListener {
    private static final MoveTracker INSTANCE = new MoveTracker();

    /** A project that has been moved no longer tells where it was. */
    private final Map<String, Path> projects = new ConcurrentHashMap<>();

    private final Map<Path, Set<Path>> readers = new HashMap<>();
    private final Queue<Step> pending = new ConcurrentLinkedQueue<>();

    /** One operation. A link, or a project outside the workspace's folder, can move in the workspace alone. */
    private record Step(Map<IPath, IPath> inWorkspace, Map<Path, Path> onDisk, List<Path> added, List<Path> replaced) {
        boolean isEmpty() {
            return inWorkspace.isEmpty() && onDisk.isEmpty() && added.isEmpty();
        }
    }

    /** An editor that follows its file. */
    public interface Follower {
        /** @param file what the editor's file is called now */
        void follow(IFile file, FileMoves moves);
    }

    /** Starts the tracker. */
    public static final class Startup implements IStartup {
        @Override
        public void earlyStartup() {
            start();
        }
    }

    private MoveTracker() {}

    /** A second call changes nothing. */
    public static void start() {
        INSTANCE.noteProjects();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(INSTANCE, IResourceChangeEvent.POST_CHANGE);
    }

    private void noteProjects() {
        for (IProject project : WorkspaceFiles.root().getProjects()) {
            if (project.getLocation() != null) {
                projects.put(project.getName(), WorkspaceFiles.path(project));
            }
        }
    }

    @Override
    @NonNullByDefault({})
    public void resourceChanged(IResourceChangeEvent event) {
        Step step = new Step(new HashMap<>(), new HashMap<>(), new ArrayList<>(), new ArrayList<>());
        collect(event.getDelta(), step);
        noteProjects();
        if (!step.isEmpty() && PlatformUI.isWorkbenchRunning()) {
            pending.add(step);
            PlatformUI.getWorkbench().getDisplay().asyncExec(this::followAll);
        }
    }

    private void collect(IResourceDelta delta, Step step) {
        IResource resource = delta.getResource();
        if ((delta.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
            IPath from = delta.getMovedFromPath();
            step.inWorkspace.put(from, resource.getFullPath());
            if (delta.getKind() == IResourceDelta.CHANGED && resource.getLocation() != null) {
                step.replaced.add(WorkspaceFiles.path(resource));
            }
            note(resource instanceof IProject ? projects.get(from.lastSegment()) : location(from), resource, step);
            return;
        } else if (resource instanceof IProject && delta.getKind() == IResourceDelta.CHANGED) {
            note(projects.get(resource.getName()), resource, step);
        } else if (delta.getKind() == IResourceDelta.ADDED
                && resource instanceof IFile file
                && !file.isLinked()
                && file.getLocation() != null
                && WorkspaceFiles.isLeavens(file.getName())) {
            step.added.add(WorkspaceFiles.path(file));
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, step);
        }
    }

    private static @Nullable Path location(IPath entry) {
        return WorkspaceFiles.root().getFile(entry).getLocation() instanceof IPath location ? location.toPath() : null;
    }

    private static void note(@Nullable Path from, IResource moved, Step step) {
        if (from != null
                && !moved.isLinked()
                && moved.getLocation() != null
                && !from.equals(WorkspaceFiles.path(moved))) {
            step.onDisk.put(from, WorkspaceFiles.path(moved));
        }
    }

    /** All steps at once, since the disk already shows the last of them. */
    private void followAll() {
        List<Step> steps = new ArrayList<>();
        while (!pending.isEmpty()) {
            steps.add(pending.remove());
        }
        if (steps.isEmpty() || PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        steps.stream()
                .flatMap(step -> step.replaced.stream())
                .forEach(file -> readers.put(file, PathUpdate.readers(file)));
        FileMoves moves = new FileMoves(steps.stream().map(Step::onDisk).toList(), Map.copyOf(readers));
        for (IEditorReference editor : Leaven.editors()) {
            Editors.file(editor).ifPresent(file -> {
                IFile now = WorkspaceFiles.root().getFile(renamed(file.getFullPath(), steps));
                if (editor.getEditor(false) instanceof Follower follower) {
                    follower.follow(now, moves);
                } else if (!now.equals(file)) {
                    Editors.redirect(editor, now);
                }
            });
        }
        if (LeavenPreferences.followsMoves()) {
            PathUpdate.apply(
                    moves, steps.stream().flatMap(step -> step.added.stream()).collect(Collectors.toSet()));
        }
    }

    private static IPath renamed(IPath entry, List<Step> steps) {
        IPath path = entry;
        for (Step step : steps) {
            IPath before = path;
            path = step.inWorkspace.entrySet().stream()
                    .filter(move -> move.getKey().isPrefixOf(before))
                    .findFirst()
                    .map(move -> move.getValue()
                            .append(before.removeFirstSegments(move.getKey().segmentCount())))
                    .orElse(before);
        }
        return path;
    }
}
