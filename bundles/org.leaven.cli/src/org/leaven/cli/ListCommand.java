package org.leaven.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.leaven.data.Findings;
import org.leaven.engine.Catalog;
import org.leaven.engine.Extension;
import org.leaven.engine.LibraryEntry;
import picocli.CommandLine;

/** {@code leaven list}. */
@CommandLine.Command(description = "Lists the installed reactors, integrators, organisms, supports and examples.")
final class ListCommand extends Subcommand {
    @Override
    int execute(CommandContext context) {
        Catalog catalog = context.engine().catalog();
        Map<String, List<Extension>> groups = new LinkedHashMap<>();
        groups.put("Reactors", List.copyOf(catalog.reactors()));
        groups.put("Integrators", List.copyOf(catalog.integrators()));
        groups.put("Organisms", List.copyOf(catalog.library(LibraryEntry.Kind.ORGANISM)));
        groups.put("Supports", List.copyOf(catalog.library(LibraryEntry.Kind.SUPPORT)));
        groups.put("Examples", List.copyOf(catalog.library(LibraryEntry.Kind.EXAMPLE)));
        context.print(
                () -> {
                    Map<String, Object> document = new LinkedHashMap<>();
                    groups.forEach((name, all) -> document.put(
                            name.toLowerCase(Locale.ROOT),
                            all.stream()
                                    .map(one ->
                                            Findings.map("id", one.id(), "label", one.label(), "bundle", one.bundle()))
                                    .toList()));
                    return document;
                },
                page -> groups.forEach((name, all) -> page.section(
                        name,
                        all.stream()
                                .map(one -> List.of(one.id(), one.label(), one.bundle()))
                                .toList())));
        return 0;
    }
}
