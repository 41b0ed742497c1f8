package org.leaven.cli.command;

import org.leaven.data.Findings;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;

/** What a command works with, on the command line or in the workbench. It may gain methods, so do not implement it. */
public interface CommandContext {
    Engine engine();

    /** For long work: it shows how far that is, and lets the user stop it. */
    Progress progress();

    /** Shows the answer, once: as text or JSON, or in the workbench with its plots. */
    void show(Findings findings);

    void warn(String message);
}
