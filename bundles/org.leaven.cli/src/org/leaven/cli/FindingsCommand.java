package org.leaven.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.engine.Progress;
import picocli.CommandLine;

/** A command whose answer is findings. */
abstract class FindingsCommand extends Subcommand {
    private static final int MOST_ROWS = 200;

    @CommandLine.Option(
            names = "--out",
            order = 90,
            paramLabel = "DIR",
            description = "Writes the tables as CSV and the plots as SVG.")
    private @Nullable Path folder;

    abstract Findings find(CommandContext context, Progress progress);

    @Override
    int execute(CommandContext context) {
        Findings findings;
        try (ProgressBar progress = new ProgressBar(context)) {
            findings = find(context, progress);
        }
        context.write(folder, files -> files.add(findings));
        context.print(() -> findings.data(), page -> {
            page.line(findings.title());
            for (Table table : findings.tables()) {
                int rows = table.rows().size();
                if (rows > 0) {
                    page.section(table.title(), table.head(MOST_ROWS).shown());
                }
                if (rows > MOST_ROWS) {
                    page.line("  ... and " + (rows - MOST_ROWS) + " more rows; --out and --json give them all.");
                }
            }
            if (!findings.notes().isEmpty()) {
                page.line("");
                findings.notes().forEach(page::paragraph);
            }
        });
        return 0;
    }
}
