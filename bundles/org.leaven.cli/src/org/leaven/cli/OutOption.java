package org.leaven.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine;

/** The option {@code --out} of a command that answers with findings. */
final class OutOption {

    @CommandLine.Option(
            names = "--out",
            order = 90,
            paramLabel = "DIR",
            description = "Writes the tables as CSV and the plots as SVG.")
    @Nullable
    Path folder;
}
