package org.leaven.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.cli.command.CommandContext;
import org.leaven.data.Findings;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;

/** A command's context on the command line. */
final class TerminalContext implements CommandContext, AutoCloseable {
    private final Terminal terminal;
    private final @Nullable Path folder;
    private @Nullable ProgressBar bar;

    /** @param folder that of {@code --out} */
    TerminalContext(Terminal terminal, @Nullable Path folder) {
        this.terminal = terminal;
        this.folder = folder;
    }

    Terminal terminal() {
        return terminal;
    }

    @Override
    public Engine engine() {
        return terminal.engine();
    }

    @Override
    public synchronized Progress progress() {
        ProgressBar shown = bar instanceof ProgressBar known ? known : new ProgressBar(terminal);
        bar = shown;
        return shown;
    }

    @Override
    public void show(Findings findings) {
        close();
        terminal.show(findings, folder);
    }

    @Override
    public void warn(String message) {
        terminal.warn(message);
    }

    @Override
    public synchronized void close() {
        if (bar instanceof ProgressBar shown) {
            shown.close();
            bar = null;
        }
    }
}
