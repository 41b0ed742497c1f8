package org.leaven.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.engine.Catalog;
import org.leaven.engine.Extension;
import org.leaven.engine.IntegratorExtension;
import org.leaven.engine.ReactorExtension;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.kit.Check;
import org.leaven.kit.IntegratorConformance;
import org.leaven.kit.ReactorConformance;
import org.leaven.kit.install.Dropins;
import org.leaven.kit.install.Scaffold;
import picocli.CommandLine;

/** The commands for other people's bundles, and for their authors. */
final class BundleCommands {
    private BundleCommands() {}

    private static int tell(Terminal terminal, List<String> sentences) {
        terminal.print(() -> Map.of("messages", sentences), page -> sentences.forEach(page::line));
        return 0;
    }

    @CommandLine.Command(description = "Adds a bundle, which then runs with your rights.")
    public static final class InstallCommand extends BuiltInCommand {
        @CommandLine.Parameters(
                paramLabel = "BUNDLE-OR-SITE",
                description = "A jar, or a p2 site as a folder, a zip or an address.")
        private String source = "";

        @Override
        int execute(Terminal terminal) {
            return tell(
                    terminal,
                    Stream.concat(
                                    Dropins.install(source).stream(),
                                    Stream.of(
                                            Dropins.RIGHTS, "'leaven list' shows what it supplies, or why it cannot."))
                            .toList());
        }
    }

    @CommandLine.Command(description = "Removes an added bundle. Designs that use it are kept.")
    public static final class UninstallCommand extends BuiltInCommand {
        @CommandLine.Parameters(
                paramLabel = "ID",
                description = "The bundle, as 'leaven list' names it, or one of its reactors.")
        private String id = "";

        @Override
        int execute(Terminal terminal) {
            String bundle = terminal.engine().catalog().reactors().stream()
                    .filter(one -> one.id().equals(id))
                    .map(Extension::bundle)
                    .findFirst()
                    .orElse(id);
            return tell(terminal, List.of(Dropins.uninstall(bundle)));
        }
    }

    @CommandLine.Command(description = "Writes the project of a new reactor bundle.")
    public static final class ScaffoldCommand extends BuiltInCommand {
        @CommandLine.Parameters(index = "0", paramLabel = "BUNDLE", description = "Its name, such as com.acme.pond.")
        private String bundle = "";

        @CommandLine.Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "DIR",
                description = "A new folder (default: the name).")
        private @Nullable Path folder;

        @Override
        int execute(Terminal terminal) {
            Path target = Optional.ofNullable(folder).orElse(Path.of(bundle));
            Scaffold.write(bundle, target);
            return tell(
                    terminal,
                    List.of(
                            "Made " + target + ". In it, with Maven 3.9 on JDK 21 or later:",
                            "  mvn verify",
                            "  leaven install target/" + bundle + ".jar",
                            "  leaven conform " + bundle));
        }
    }

    @CommandLine.Command(
            description = "Runs the conformance checks on reactors and integrators. The status is 1 if any fails.")
    public static final class ConformCommand extends BuiltInCommand {
        @CommandLine.Parameters(paramLabel = "ID", description = "Reactors, integrators or bundles (default: all).")
        private List<String> ids = new ArrayList<>();

        @Override
        int execute(Terminal terminal) {
            Catalog catalog = terminal.engine().catalog();
            List<Extension> all = Stream.<Extension>concat(catalog.reactors().stream(), catalog.integrators().stream())
                    .toList();
            List<String> known = all.stream()
                    .flatMap(one -> Stream.of(one.id(), one.bundle()))
                    .distinct()
                    .toList();
            ids.stream().filter(id -> !known.contains(id)).forEach(id -> {
                throw new InputException(
                        "There is no reactor or integrator " + Spelling.quote(id) + ".", Spelling.remedy(id, known));
            });
            Map<String, List<Check>> found = new LinkedHashMap<>();
            all.stream()
                    .filter(one -> ids.isEmpty() || ids.contains(one.id()) || ids.contains(one.bundle()))
                    .forEach(one -> found.put(
                            one.id(),
                            one instanceof ReactorExtension reactor
                                    ? ReactorConformance.check(terminal.engine(), reactor)
                                    : IntegratorConformance.check(((IntegratorExtension) one).create())));
            terminal.print(
                    () -> Map.of(
                            "checks",
                            found.entrySet().stream()
                                    .flatMap(entry -> entry.getValue().stream()
                                            .map(check -> Findings.map(
                                                    "id",
                                                    entry.getKey(),
                                                    "name",
                                                    check.name(),
                                                    "passed",
                                                    check.passed(),
                                                    "applies",
                                                    check.applies(),
                                                    "detail",
                                                    check.detail())))
                                    .toList()),
                    page -> found.forEach((id, checks) -> page.section(
                            id,
                            checks.stream()
                                    .map(check -> List.of(verdict(check), check.name(), check.detail()))
                                    .toList())));
            return found.values().stream().flatMap(List::stream).allMatch(Check::passed) ? 0 : LeavenCommand.FAILED;
        }

        private static String verdict(Check check) {
            return !check.applies() ? "skipped" : check.passed() ? "passed" : "FAILED";
        }
    }
}
