package org.leaven.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.engine.Engine;

/** The product's entry point. */
@NonNullByDefault({})
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext terminal) {
        // Equinox would otherwise answer a status other than 0 with a message about its log.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        String[] arguments = (String[]) terminal.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return LeavenCommand.execute(
                new Engine(),
                new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                arguments);
    }

    @Override
    public void stop() {
        // A command ends by itself; Ctrl-C is handled by ProgressBar.
    }
}
