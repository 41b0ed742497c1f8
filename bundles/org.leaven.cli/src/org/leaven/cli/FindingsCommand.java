package org.leaven.cli;

import org.leaven.data.Findings;
import org.leaven.engine.Progress;
import picocli.CommandLine;

/** A command whose answer is findings. */
abstract class FindingsCommand extends BuiltInCommand {
    @CommandLine.Mixin
    private OutOption out = new OutOption();

    abstract Findings find(Terminal terminal, Progress progress);

    @Override
    int execute(Terminal terminal) {
        Findings findings;
        try (ProgressBar progress = new ProgressBar(terminal)) {
            findings = find(terminal, progress);
        }
        terminal.show(findings, out.folder);
        return 0;
    }
}
