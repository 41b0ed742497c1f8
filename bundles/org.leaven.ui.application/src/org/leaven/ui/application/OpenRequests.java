package org.leaven.ui.application;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Shell;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

/** How a second {@code leaven open} reaches the running workbench: through small files in its workspace. */
final class OpenRequests {
    private static final String FOLDER = ".metadata/open-requests";
    private static final int POLL_MILLIS = 500;

    private OpenRequests() {}

    static void send(Path workspace, List<Path> files) {
        UserFiles.write(
                workspace.resolve(FOLDER).resolve(UUID.randomUUID() + ".txt"),
                files.stream().map(file -> file.toAbsolutePath().toString()).collect(Collectors.joining("\n")));
    }

    static void serve(Shell shell) {
        if (shell.isDisposed()) {
            return;
        }
        File[] requests =
                WorkspaceFiles.folder().resolve(FOLDER).toFile().listFiles((folder, name) -> name.endsWith(".txt"));
        for (File request : requests == null ? new File[0] : requests) {
            Leaven.attempt("Open", () -> {
                List<String> files = Files.readAllLines(request.toPath());
                Files.delete(request.toPath());
                files.forEach(file -> Editors.open(Path.of(file)));
                shell.forceActive();
            });
        }
        shell.getDisplay().timerExec(POLL_MILLIS, () -> serve(shell));
    }
}
