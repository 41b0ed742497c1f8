package org.leaven.notices;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a jar or a folder in the product says about itself.
 *
 * @param declared its {@code Bundle-License}, or empty
 * @param texts its licences and notices as plain text, by their paths
 */
record ShippedBundle(String id, String version, String name, String declared, SortedMap<String, String> texts) {
    private static final Pattern LEGAL = Pattern.compile("(?i)about\\.html|(about_files|licen[cs]es?)/.*"
            + "|(.*/)?(licen[cs]e|notice|copying|copyright)([-_.][^/]*)?(?<!\\.class|\\.properties|\\.java)");
    private static final Map<String, String> ENTITIES = Map.of(
            "quot", "\"", "ldquo", "\"", "rdquo", "\"", "rsquo", "'", "nbsp", " ", "lt", "<", "gt", ">", "amp", "&",
            "copy", "©", "reg", "®");

    static ShippedBundle read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            return read(file, file);
        }
        try (FileSystem jar = FileSystems.newFileSystem(file)) {
            return read(file, jar.getPath("/"));
        }
    }

    private static ShippedBundle read(Path bundle, Path root) throws IOException {
        Attributes headers;
        try (InputStream in = Files.newInputStream(root.resolve("META-INF/MANIFEST.MF"))) {
            headers = new Manifest(in).getMainAttributes();
        }
        SortedMap<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(one -> !one.toString().endsWith(".class")).toList()) {
                String path = root.relativize(file).toString().replace('\\', '/');
                if (LEGAL.matcher(path).matches() && Files.isRegularFile(file)) {
                    String text = decode(Files.readAllBytes(file));
                    texts.put(path, tidy(path.matches(".*\\.html?") ? withoutMarkup(text) : text));
                }
            }
        }
        String id = headers.getValue("Bundle-SymbolicName").split(";")[0].strip();
        // The file's name has the version in its normal form, which the manifest need not use.
        String version =
                bundle.getFileName().toString().substring(id.length() + 1).replaceFirst("\\.jar$", "");
        return new ShippedBundle(
                id, version, name(root, headers, id), Objects.toString(headers.getValue("Bundle-License"), ""), texts);
    }

    /** A name that starts with a percent sign is a key in the bundle's translations. */
    private static String name(Path root, Attributes headers, String id) throws IOException {
        String name = Objects.toString(headers.getValue("Bundle-Name"), id);
        if (!name.startsWith("%")) {
            return name;
        }
        Path file = root.resolve(
                Objects.toString(headers.getValue("Bundle-Localization"), "OSGI-INF/l10n/bundle") + ".properties");
        Properties translations = new Properties();
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                translations.load(in);
            }
        }
        return translations.getProperty(name.substring(1), id).strip();
    }

    private static String decode(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    /** Keeps the addresses of links, since many a notice only links to its licence. */
    private static String withoutMarkup(String html) {
        String text = html.replaceAll("(?is)<head.*?</head>|<!--.*?-->", "")
                .replaceAll("\\s+", " ")
                .replaceAll("(?i)<a [^>]*href=\"(http[^\"]*)\"[^>]*>(?! ?http)(.*?)</a>", "$2 ($1)")
                .replaceAll("(?i)</?(p|h\\d|ul|ol|pre|blockquote|div|table)\\b[^>]*>", "\n\n")
                .replaceAll("(?i)<(br|li|tr)\\b[^>]*>", "\n")
                .replaceAll("</?[a-zA-Z!?][^>]*>", "")
                .replaceAll("(?m)^ +", "");
        return Pattern.compile("&(?:#(\\d{1,5})|(\\w+));")
                .matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(
                        entity.group(1) != null
                                ? Character.toString(Integer.parseInt(entity.group(1)))
                                : ENTITIES.getOrDefault(entity.group(2), entity.group())))
                .replaceAll("(?m)(?=.{101})(.{1,100}) ", "$1\n");
    }

    private static String tidy(String text) {
        return text.replaceAll("\\R", "\n")
                .replaceAll("(?m)[ \\t]+$", "")
                .replaceAll("\n{3,}", "\n\n")
                .replaceFirst("^\n+", "")
                .stripTrailing();
    }
}
