package org.leaven.ui.edit;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.data.report.FindingsFormat;
import org.leaven.ui.Leaven;

/** The result of a study or of an experiment's run, as a pair of files in the workspace's metadata. */
final class KeptResult {
    /** Results of all designs together; the oldest go. */
    private static final int MOST = 300;

    private static final String HEADER = ".properties";

    private final String id;
    private final Properties header;
    private @Nullable Findings findings;

    /**
     * What tells a study or an experiment from the others of its design.
     *
     * @param ordinal how many before it have the same kind and name; -1 for one that has been removed
     */
    record Identity(String kind, String name, int ordinal) {}

    private KeptResult(String id, Properties header) {
        this.id = id;
        this.header = header;
    }

    private static Path folder() {
        return Platform.getStateLocation(Platform.getBundle(Leaven.BUNDLE))
                .append("results")
                .toPath();
    }

    /** @param digests of the inputs for which it holds */
    static KeptResult of(Findings findings, List<String> digests) {
        KeptResult result = new KeptResult(UUID.randomUUID().toString(), new Properties());
        result.findings = findings;
        result.header.setProperty("digests", String.join(" ", digests));
        result.header.setProperty("time", LocalDateTime.now().format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")));
        return result;
    }

    /** Those of all designs, the newest first. One whose header cannot be read is dropped. */
    static List<KeptResult> all() {
        File[] headers = folder().toFile().listFiles((in, name) -> name.endsWith(HEADER));
        List<KeptResult> all = new ArrayList<>();
        Map<File, Long> dates = Stream.ofNullable(headers)
                .flatMap(Arrays::stream)
                .collect(Collectors.toMap(file -> file, File::lastModified));
        for (File file : dates.keySet().stream()
                .sorted(Comparator.comparing(one -> -dates.getOrDefault(one, 0L)))
                .toList()) {
            KeptResult result = new KeptResult(file.getName().replace(HEADER, ""), new Properties());
            if (all.size() < MOST && result.readHeader(file)) {
                all.add(result);
            } else {
                result.delete();
            }
        }
        return all;
    }

    private boolean readHeader(File file) {
        try (InputStream in = new FileInputStream(file)) {
            header.load(in);
            return get("ordinal").matches("-?\\d{1,6}") && !get("digests").isEmpty();
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private String get(String key) {
        return header.getProperty(key, "");
    }

    /** The file of its design, when that was last open. */
    String file() {
        return get("file");
    }

    String designName() {
        return get("design");
    }

    String time() {
        return get("time");
    }

    Identity identity() {
        return new Identity(get("kind"), get("name"), Integer.parseInt(get("ordinal")));
    }

    boolean holdsFor(String digest) {
        return List.of(get("digests").split(" ")).contains(digest);
    }

    /** @throws IOException if its file is damaged or gone */
    Findings findings() throws IOException {
        Findings known = findings;
        if (known == null) {
            known = FindingsFormat.read(Files.readAllBytes(content()));
            findings = known;
        }
        return known;
    }

    private Path content() {
        return folder().resolve(id + ".findings");
    }

    void write(byte[] bytes) throws IOException {
        Files.createDirectories(folder());
        Files.write(content(), bytes);
    }

    /** The same result in files of its own, for a copy of its design. */
    KeptResult copy() throws IOException {
        KeptResult copy = new KeptResult(UUID.randomUUID().toString(), (Properties) header.clone());
        Files.copy(content(), copy.content());
        return copy;
    }

    /** Notes whose result it is, if that has changed. */
    void assign(String file, String designName, Identity identity) throws IOException {
        Map<String, String> next = Map.of(
                "file",
                file,
                "design",
                designName,
                "kind",
                identity.kind,
                "name",
                identity.name,
                "ordinal",
                String.valueOf(identity.ordinal));
        if (!header.entrySet().containsAll(next.entrySet())) {
            header.putAll(next);
            try (OutputStream out = Files.newOutputStream(folder().resolve(id + HEADER))) {
                header.store(out, null);
            }
        }
    }

    void delete() {
        folder().resolve(id + HEADER).toFile().delete();
        content().toFile().delete();
    }
}
