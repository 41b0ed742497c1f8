package org.leaven.ui.workspace;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.leaven.model.io.UserFiles;

/** Writes files so that the workspace keeps what they held before. */
public final class LocalHistory {
    private LocalHistory() {}

    /**
     * The workspace's own write empties a file before it fills it, which a crash or a full disk would make final. So the
     * workspace only takes the copy, and {@link UserFiles} writes.
     *
     * @throws ProblemException if the file cannot be written
     */
    public static void write(Path path, byte[] content) throws CoreException {
        Optional<IFile> entry = WorkspaceFiles.entries(path).stream().findFirst();
        if (entry.isEmpty()) {
            UserFiles.write(path, content);
            return;
        }
        IFile file = entry.get();
        IWorkspace workspace = file.getWorkspace();
        workspace.run(
                monitor -> {
                    file.refreshLocal(IResource.DEPTH_ZERO, null);
                    keep(file);
                    UserFiles.write(path, content);
                    file.refreshLocal(IResource.DEPTH_ZERO, null);
                },
                file.getProject(),
                IWorkspace.AVOID_UPDATE,
                null);
    }

    /** Writes what follows from a move or a copy. The file counts as unmodified, or Eclipse would refuse to undo that. */
    static void amend(Path path, byte[] content) throws CoreException {
        Map<IFile, Long> stamps = WorkspaceFiles.entries(path).stream()
                .filter(IFile::exists)
                .collect(Collectors.toMap(file -> file, IFile::getModificationStamp));
        write(path, content);
        for (Map.Entry<IFile, Long> stamp : stamps.entrySet()) {
            stamp.getKey().revertModificationStamp(stamp.getValue());
        }
    }

    /** Appending nothing adds the present content to the history. A file is saved even if that fails. */
    private static void keep(IFile file) {
        try {
            if (file.exists() && Files.isWritable(WorkspaceFiles.path(file))) {
                file.appendContents(InputStream.nullInputStream(), IResource.FORCE | IResource.KEEP_HISTORY, null);
            }
        } catch (CoreException e) {
            ILog.get().warn("No history can be kept of " + file.getFullPath(), e);
        }
    }
}
