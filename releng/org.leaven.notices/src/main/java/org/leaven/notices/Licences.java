package org.leaven.notices;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a bundle's licence: in the project's table, else in its manifest, else in the text that it carries. */
final class Licences {
    private static final Map<String, String> DECLARED = Map.of(
            "Apache-2.0", "Apache-2.0",
            "http://www.apache.org/licenses/LICENSE-2.0.txt", "Apache-2.0",
            "https://www.apache.org/licenses/LICENSE-2.0.txt", "Apache-2.0",
            "EPL-2.0", "EPL-2.0",
            "EPL v2.0", "EPL-2.0",
            "MIT", "MIT",
            "0BSD", "0BSD",
            "BSD-3-Clause", "BSD-3-Clause");
    private static final Pattern LINK = Pattern.compile(";\\s*link=\"?([^\";]+)");

    private final Properties table = new Properties();

    Licences(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            table.load(in);
        }
    }

    static String key(ShippedBundle bundle) {
        return bundle.id() + "_" + bundle.version();
    }

    Optional<String> of(ShippedBundle bundle) {
        return Optional.ofNullable(table.getProperty(key(bundle)))
                .filter(licence -> !licence.isBlank())
                .or(() -> bundle.declared().isEmpty() ? carried(bundle) : declared(bundle.declared()));
    }

    /** A header that names several licences does not say whether they all apply, so it takes an entry in the table. */
    private static Optional<String> declared(String header) {
        if (header.replaceAll("\"[^\"]*\"", "").contains(",")) {
            return Optional.empty();
        }
        Matcher link = LINK.matcher(header);
        String where = link.find() ? " (" + link.group(1) + ")" : "";
        return Optional.ofNullable(
                        DECLARED.get(header.split(";")[0].replace("\"", "").strip()))
                .map(licence -> licence + where);
    }

    private static Optional<String> carried(ShippedBundle bundle) {
        if (words(bundle, "about.html").contains("terms and conditions of the Eclipse Public License Version 2.0")) {
            return Optional.of("EPL-2.0");
        } else if (words(bundle, "META-INF/LICENSE").startsWith("Apache License Version 2.0")) {
            return Optional.of("Apache-2.0");
        }
        return Optional.empty();
    }

    private static String words(ShippedBundle bundle, String path) {
        return bundle.texts().getOrDefault(path, "").replaceAll("\\s+", " ").strip();
    }
}
