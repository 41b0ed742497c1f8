package org.example.tools;

import java.nio.file.Path;
import java.util.List;
import org.leaven.cli.command.Command;
import org.leaven.cli.command.CommandContext;
import org.leaven.data.Findings;
import org.leaven.engine.Result;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import picocli.CommandLine;

/** What a run makes of one species for each amount of another that it uses. */
@CommandLine.Command(description = "Gives the biomass that a run makes from each amount of a substrate.")
public final class OverallYield implements Command {
    @CommandLine.Parameters(paramLabel = "DESIGN", description = "A .leaven file.")
    private Path file;

    @CommandLine.Option(names = "--substrate", required = true, description = "The species that is used up.")
    private String substrate;

    @Override
    public int execute(CommandContext context) {
        Result result = context.engine().run(context.engine().load(file), 2, context.progress());
        result.warnings().forEach(context::warn);
        double ratio =
                -produced(result, "biomass").si() / produced(result, substrate).si();
        context.show(new Findings(
                "Overall yield",
                List.of("The run makes " + (float) ratio + " of biomass from each unit of " + substrate
                        + ", in SI units."),
                List.of(),
                List.of(),
                Findings.map("yield", ratio)));
        return 0;
    }

    private static Quantity produced(Result result, String species) {
        if (!result.metrics().containsKey("produced." + species)) {
            throw new InputException("The design has no species '" + species + "'.", "'leaven describe' lists them.");
        }
        return result.metrics().get("produced." + species).quantity();
    }
}
