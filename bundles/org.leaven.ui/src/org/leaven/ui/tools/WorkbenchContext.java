package org.leaven.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.leaven.cli.command.CommandContext;
import org.leaven.data.Findings;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;
import org.leaven.ui.Leaven;

/** A command's context in the workbench. It gathers what the command has to say. */
final class WorkbenchContext implements CommandContext {
    private final Progress progress;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private volatile Optional<Findings> shown = Optional.empty();

    WorkbenchContext(Progress progress) {
        this.progress = progress;
    }

    @Override
    public Engine engine() {
        return Leaven.ENGINE;
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public void show(Findings findings) {
        shown = Optional.of(findings);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    /** What the command has shown, with its warnings and any failure first among the notes. */
    Findings findings(String title, int status) {
        Findings own = shown.orElse(
                new Findings(title, status == 0 ? List.of("Done.") : List.of(), List.of(), List.of(), Map.of()));
        List<String> notes = new ArrayList<>(
                status == 0 ? List.of() : List.of("The command failed, with the status " + status + "."));
        notes.addAll(warnings);
        notes.addAll(own.notes());
        return new Findings(own.title(), notes, own.tables(), own.figures(), own.data());
    }
}
