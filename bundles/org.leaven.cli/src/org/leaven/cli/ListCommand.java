package org.leaven.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.leaven.data.Findings;
import org.leaven.engine.Catalog;
import org.leaven.engine.Contribution;
import org.leaven.engine.Extension;
import org.leaven.engine.LibraryEntry;
import picocli.CommandLine;

/** {@code leaven list}. */
@CommandLine.Command(
        description = "Lists what is installed: reactors, the library, studies, assays, formats and commands.")
public final class ListCommand extends BuiltInCommand {
    @Override
    int execute(Terminal terminal) {
        Catalog catalog = terminal.engine().catalog();
        Map<String, List<Extension>> groups = new LinkedHashMap<>();
        groups.put("Reactors", List.copyOf(catalog.reactors()));
        groups.put("Integrators", List.copyOf(catalog.integrators()));
        groups.put("Organisms", List.copyOf(catalog.library(LibraryEntry.Kind.ORGANISM)));
        groups.put("Supports", List.copyOf(catalog.library(LibraryEntry.Kind.SUPPORT)));
        groups.put("Examples", List.copyOf(catalog.library(LibraryEntry.Kind.EXAMPLE)));
        groups.put(
                "Studies",
                List.copyOf(catalog.contributions(Contribution.Point.STUDIES).values()));
        groups.put(
                "Assays",
                List.copyOf(catalog.contributions(Contribution.Point.ASSAYS).values()));
        groups.put(
                "Importers",
                List.copyOf(catalog.contributions(Contribution.Point.IMPORTERS).values()));
        groups.put(
                "Exporters",
                List.copyOf(catalog.contributions(Contribution.Point.EXPORTERS).values()));
        groups.put(
                "Commands",
                List.copyOf(catalog.contributions(Contribution.Point.COMMANDS).values()));
        terminal.print(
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
