package org.leaven.engine.frontend;

import java.nio.file.Path;
import java.util.List;

/** How the command line starts the workbench without depending on it. */
public interface WorkbenchStarter {
    /** Runs until the window closes, and returns the exit status. */
    int open(List<Path> files);
}
