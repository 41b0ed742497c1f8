package org.leaven.ui.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.leaven.engine.RunException;
import org.leaven.engine.frontend.WorkbenchStarter;
import org.leaven.formula.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Starts the workbench in its workspace, or hands the files to the one that is running there already. */
@NonNullByDefault({})
public final class WorkbenchApplication implements IApplication, WorkbenchStarter {
    /** Started here, so that the command line does not wait for them. */
    private static final String SERVICES = "org.apache.felix.scr org.eclipse.equinox.event";

    private static final String LATE =
            "org\\.eclipse\\.(compare|team\\.ui|ltk\\.ui\\..*|ui\\.(editors|workbench\\.texteditor|navigator\\.resources))";

    @Override
    public Object start(IApplicationContext context) {
        return open(List.of());
    }

    @Override
    public int open(@NonNull List<@NonNull Path> files) {
        Path folder = Optional.ofNullable(System.getenv("LEAVEN_WORKSPACE"))
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), "Leaven"))
                .toAbsolutePath();
        try {
            if (!claim(folder)) {
                OpenRequests.send(folder, files);
                System.err.println("Leaven is running already, and has been asked to show "
                        + (files.isEmpty() ? "its window." : "the files."));
                return 0;
            }
            activate();
        } catch (IOException | BundleException e) {
            throw new RunException(
                    "The workspace " + folder + " cannot be used: " + e.getMessage() + ".",
                    "Set LEAVEN_WORKSPACE to a folder that you can write to.",
                    e);
        }
        Display display = display();
        if ("REHEARSE".equals(System.getProperty("leaven.task"))) {
            display.addFilter(SWT.Show, event -> {
                if (event.widget instanceof Shell) {
                    System.exit(0);
                }
            });
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new ApplicationAdvisor(files));
            return 0;
        } finally {
            display.dispose();
        }
    }

    /** The launcher names the bundles that the use of a class would not activate. Their jobs wait until all are ready. */
    private static void activate() throws BundleException {
        Job.getJobManager().suspend();
        try {
            for (String name : named(false)) {
                Platform.getBundle(name).start(Bundle.START_TRANSIENT);
            }
        } finally {
            Job.getJobManager().resume();
        }
    }

    /** Activates the bundles that expect a workbench to be there. */
    static void activateLate() {
        for (String name : named(true)) {
            try {
                Platform.getBundle(name).start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                ILog.get().error(name + " cannot start", e);
            }
        }
    }

    private static List<String> named(boolean late) {
        return Stream.of((SERVICES + " " + System.getProperty("leaven.activate", ""))
                        .strip()
                        .split(" "))
                .filter(name -> name.matches(LATE) == late)
                .toList();
    }

    @SuppressWarnings("deprecation") // Equinox wants a file URL that is not percent-encoded.
    private static boolean claim(Path folder) throws IOException {
        Location location = Platform.getInstanceLocation();
        return location.isSet()
                || location.set(Files.createDirectories(folder).toFile().toURL(), true);
    }

    private static Display display() {
        try {
            Display.setAppName("Leaven");
            return PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            throw new InputException(
                    "The workbench cannot open a window: " + e.getMessage() + ".",
                    "On Linux it needs a display and GTK 3 (libgtk-3-0). 'leaven run DESIGN' needs neither.");
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
