package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.ui.Leaven;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Gives each test a clean workbench, and fails it if it leaves an error in the log or a resource undisposed. */
abstract class InWorkbench {
    @TempDir
    Path folder;

    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            faults.add(status + "\n" + trace(status.getException()));
        }
    };

    private static String trace(Throwable failure) {
        return failure == null
                ? ""
                : Arrays.stream(failure.getStackTrace())
                        .limit(12)
                        .map(Object::toString)
                        .collect(Collectors.joining("\n"));
    }

    /** Waits for an error that the test has caused on purpose, and takes it off the faults. */
    void expectLogged(String words) {
        Robot.await("the log entry " + words, () -> faults.removeIf(fault -> fault.contains(words)));
    }

    @BeforeEach
    void watch() {
        Robot.await("the workbench", () -> true);
        Platform.addLogListener(log);
        org.eclipse.swt.graphics.Resource.setNonDisposeHandler(leak -> faults.add("Not disposed: " + trace(leak)));
    }

    @AfterEach
    void leavesNothingBehind() throws CoreException {
        Leaven.page().closeAllEditors(false);
        Robot.pause(50);
        for (IFile file : WorkspaceFiles.files(WorkspaceFiles.root())) {
            file.delete(true, null);
        }
        System.gc();
        Robot.pause(100);
        Platform.removeLogListener(log);
        assertEquals(List.of(), faults);
    }
}
