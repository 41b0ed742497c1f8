package org.leaven.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.report.OutputFolder;
import org.leaven.engine.Engine;
import org.leaven.model.check.Problem;

/** What a command works with: the engine, and its two streams. Only results go to standard output. */
record Terminal(Engine engine, PrintWriter out, PrintWriter err, boolean json) {
    private static final int MOST_PROBLEMS = 200;
    private static final int MOST_ROWS = 200;

    /** Prints a result in the form that was asked for. */
    void print(Supplier<Object> document, Consumer<TextPage> text) {
        if (json) {
            Json.write(document.get(), out);
        } else {
            TextPage page = new TextPage();
            text.accept(page);
            out.print(page);
        }
    }

    /** Prints findings, and writes them to the folder of {@code --out} if there is one. */
    void show(Findings findings, @Nullable Path folder) {
        write(folder, files -> files.add(findings));
        print(() -> findings.data(), page -> {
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
    }

    /** Fills the folder of {@code --out}, if there is one. */
    void write(@Nullable Path folder, Consumer<OutputFolder> content) {
        if (folder != null) {
            OutputFolder files = new OutputFolder(folder);
            content.accept(files);
            err.println("Wrote " + files.count() + (files.count() == 1 ? " file to " : " files to ") + folder);
        }
    }

    void warn(String message) {
        err.println("warning: " + TextPage.printable(message));
    }

    void complain(List<Problem> problems) {
        problems.stream().limit(MOST_PROBLEMS).forEach(problem -> err.println(TextPage.printable(problem.toString())));
        if (problems.size() > MOST_PROBLEMS) {
            err.println("... and " + (problems.size() - MOST_PROBLEMS) + " more; --json lists them all.");
        }
    }

    void fail(List<Problem> problems) {
        complain(problems);
        print(() -> Map.of("errors", problems), page -> {});
    }

    void fail(String message) {
        err.println(TextPage.printable(message));
        print(() -> Map.of("errors", List.of(Map.of("message", message))), page -> {});
    }
}
