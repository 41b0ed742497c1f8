package org.leaven.notices;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes {@value #FILE} beside each {@code plugins} folder, from the bundles in it that are not Leaven's own. */
public final class Notices {
    private static final String FILE = "THIRD-PARTY-NOTICES.txt";
    private static final String INTRODUCTION = """
            Third-party notices

            Leaven ships with the bundles below, each under its own licence. A bundle may hold parts under further
            licences, which its texts name. The texts that the bundles carry follow the list, each once, by number.
            The credits and licences of the examples' data come last.
            These notices say nothing of the terms of Leaven itself.

            """;

    private final Path table;
    private final Path data;
    private final Licences licences;

    /** The products of all platforms have most of their files in common. */
    private final Map<String, ShippedBundle> byFileName = new HashMap<>();

    private Notices(Path table, Path data) throws IOException {
        this.data = data;
        this.table = table;
        licences = new Licences(table);
    }

    /** @param arguments a folder with products in it, the table of licences, and the folder of the examples' data */
    public static void main(String[] arguments) throws IOException {
        List<Path> folders;
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            folders = files.filter(one -> one.endsWith("plugins") && Files.exists(one.resolveSibling("dropins")))
                    .toList();
        }
        if (folders.isEmpty()) {
            throw new IOException(arguments[0] + " holds no product. Materialize the products first.");
        }
        Notices notices = new Notices(Path.of(arguments[1]), Path.of(arguments[2]));
        for (Path plugins : folders) {
            Files.writeString(plugins.resolveSibling(FILE), notices.text(plugins));
        }
    }

    private List<ShippedBundle> thirdParty(Path plugins) throws IOException {
        List<ShippedBundle> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(plugins)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (!name.startsWith("org.leaven.")) {
                    if (!byFileName.containsKey(name)) {
                        byFileName.put(name, withAddedText(ShippedBundle.read(file)));
                    }
                    bundles.add(byFileName.get(name));
                }
            }
        }
        return bundles;
    }

    /** A licence may demand that its text goes with a jar that does not carry it. */
    private ShippedBundle withAddedText(ShippedBundle bundle) throws IOException {
        Path text = table.resolveSibling("texts").resolve(bundle.id() + ".txt");
        if (Files.exists(text)) {
            bundle.texts()
                    .put(
                            "its licence, which the jar does not carry",
                            Files.readString(text).stripTrailing());
        }
        return bundle;
    }

    private String text(Path plugins) throws IOException {
        List<ShippedBundle> bundles = thirdParty(plugins);
        List<String> unknown = bundles.stream()
                .filter(bundle -> licences.of(bundle).isEmpty())
                .map(Licences::key)
                .toList();
        if (!unknown.isEmpty()) {
            throw new IOException(plugins + " holds bundles of no known licence: " + String.join(", ", unknown)
                    + ". Look their licences up, and add them to " + table + ".");
        }
        StringBuilder out = new StringBuilder(INTRODUCTION);
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (ShippedBundle bundle : bundles) {
            out.append(bundle.id() + " " + bundle.version() + "\n");
            if (!bundle.name().equals(bundle.id())) {
                out.append("  Name:    " + bundle.name() + "\n");
            }
            out.append("  Licence: " + licences.of(bundle).orElseThrow() + "\n");
            bundle.texts().forEach((path, text) -> {
                numbers.putIfAbsent(text, numbers.size() + 1);
                out.append("  Text " + numbers.get(text) + ": " + path + "\n");
            });
            out.append("\n");
        }
        String rule = "=".repeat(30);
        numbers.forEach(
                (text, number) -> out.append("\n" + rule + " Text " + number + " " + rule + "\n\n" + text + "\n"));
        out.append("\n" + rule + " Data of the examples " + rule + "\n");
        try (Stream<Path> files = Files.list(data)) {
            for (Path licence : files.filter(file -> file.toString().endsWith(".license"))
                    .sorted()
                    .toList()) {
                out.append("\n" + Files.readString(licence));
            }
        }
        return out.toString();
    }
}
