package org.leaven.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.RegistryFactory;
import org.leaven.engine.RunException;
import org.leaven.engine.frontend.WorkbenchStarter;
import org.leaven.formula.InputException;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import picocli.CommandLine;

/** Opens the workbench. It is found through the registry, so no other command loads a UI bundle. */
class OpenCommand extends BuiltInCommand {
    private static final String WORKBENCH = "org.leaven.ui.workbench";

    /** {@code leaven open}. */
    @CommandLine.Command(description = "Opens the workbench, with any files in it.")
    public static final class WithFiles extends OpenCommand {
        @CommandLine.Parameters(paramLabel = "FILE", description = "Files to open.")
        private List<Path> files = new ArrayList<>();

        @Override
        List<Path> files() {
            return files;
        }
    }

    List<Path> files() {
        return List.of();
    }

    @Override
    final int execute(Terminal terminal) {
        for (Path file : files()) {
            if (!Files.isRegularFile(file)) {
                throw new ProblemException(
                        Place.of(file.toString()),
                        "There is no such file.",
                        "Check the path, or make it with 'leaven new'.");
            }
        }
        boolean display = !System.getProperty("os.name").startsWith("Linux")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .anyMatch(name -> name != null && !name.isEmpty());
        IExtension workbench =
                RegistryFactory.getRegistry().getExtension("org.eclipse.core.runtime.applications", WORKBENCH);
        if (!display || workbench == null) {
            throw new InputException(
                    display ? "The workbench is not installed." : "There is no display, so the workbench cannot open.",
                    "Use 'leaven run DESIGN --out DIR' for results and plots, or see 'leaven --help'.");
        }
        try {
            Object application =
                    workbench.getConfigurationElements()[0].getChildren("run")[0].createExecutableExtension("class");
            return ((WorkbenchStarter) application).open(files());
        } catch (CoreException e) {
            throw new RunException("The workbench cannot start: " + e.getMessage() + ".", "Reinstall Leaven.", e);
        }
    }
}
