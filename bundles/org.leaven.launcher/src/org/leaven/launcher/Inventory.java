package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A record of files in a folder of the cache and of their sizes, by which a start sees that one is missing or cut short.
 * Equinox saves a file as a new generation, {@code name.2} after {@code name.1}, which then stands in for the recorded one.
 */
final class Inventory {
    /** The last line, without which the record itself has been cut short. */
    private static final String END = "end";

    /** What a start reads in an area: the launcher's lists, Equinox's tables, and copied or unpacked parts of bundles. */
    private static final String READ_AT_START = "[^/]*\\.txt"
            + "|org\\.eclipse\\.(osgi|core\\.runtime)/(\\.manager/)?[^/]*\\.\\d+"
            + "|org\\.eclipse\\.osgi/\\d+/\\d+/(bundleFile|\\.cp)(/.*)?(?<!\\.tmp)";

    private final File folder;
    private final Path record;

    Inventory(Path folder, String name) {
        this.folder = folder.toFile();
        record = folder.resolve(name.concat(".inventory"));
    }

    static Inventory ofArea(Path area) {
        return new Inventory(area, "area");
    }

    boolean isIntact() {
        Map<String, Long> sizes = read();
        for (Map.Entry<String, Long> entry : sizes.entrySet()) {
            if (!hasSize(entry.getKey(), entry.getValue()) && !isSuperseded(entry.getKey())) {
                return false;
            }
        }
        return !sizes.isEmpty();
    }

    /** The names of the files that are as they were recorded. */
    List<String> intactFiles() {
        return read().entrySet().stream()
                .filter(entry -> hasSize(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    void record(Collection<String> names) throws IOException {
        Map<String, Long> sizes = new HashMap<>();
        for (String name : names) {
            sizes.put(name, Files.size(new File(folder, name).toPath()));
        }
        write(sizes);
    }

    /** Records a new area. */
    void recordArea() throws IOException {
        write(withNewFiles(Map.of()));
    }

    /** Adds what Equinox has saved in an area. A file that has been damaged meanwhile keeps its entry. */
    void updateArea() {
        Map<String, Long> recorded = read();
        Map<String, Long> present = withNewFiles(recorded);
        if (!recorded.isEmpty() && !present.equals(recorded)) {
            try {
                write(present);
            } catch (IOException e) {
                discard();
            }
        }
    }

    void discard() {
        record.toFile().delete();
    }

    private Map<String, Long> withNewFiles(Map<String, Long> recorded) {
        Map<String, Long> sizes = new HashMap<>();
        collect(folder, "", sizes);
        sizes.putAll(recorded);
        sizes.keySet().removeIf(this::isSuperseded);
        return sizes;
    }

    private static void collect(File folder, String prefix, Map<String, Long> sizes) {
        for (File file : Installation.list(folder.toPath())) {
            String name = prefix.concat(file.getName());
            if (file.isDirectory()) {
                collect(file, name.concat("/"), sizes);
            } else if (name.matches(READ_AT_START)) {
                sizes.put(name, file.length());
            }
        }
    }

    private boolean hasSize(String name, long size) {
        File file = new File(folder, name);
        return file.length() == size && (size > 0 || file.exists());
    }

    private boolean isSuperseded(String name) {
        File file = new File(folder, name);
        String stem = file.getName().substring(0, file.getName().lastIndexOf('.') + 1);
        int generation = generation(file.getName(), stem);
        if (generation >= 0) {
            for (File sibling : Installation.list(file.getParentFile().toPath())) {
                if (generation(sibling.getName(), stem) > generation) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The number after the stem, or -1. */
    private static int generation(String name, String stem) {
        String number = name.startsWith(stem) ? name.substring(stem.length()) : "";
        return number.matches("\\d{1,9}") ? Integer.parseInt(number) : -1;
    }

    /** Empty unless the record is whole. */
    private Map<String, Long> read() {
        Map<String, Long> sizes = new HashMap<>();
        try {
            for (String line : Files.readAllLines(record)) {
                if (line.equals(END)) {
                    return sizes;
                }
                int space = line.indexOf(' ');
                sizes.put(line.substring(space + 1), Long.valueOf(line.substring(0, Math.max(space, 0))));
            }
            return Map.of();
        } catch (IOException | NumberFormatException e) {
            return Map.of();
        }
    }

    private void write(Map<String, Long> sizes) throws IOException {
        List<String> lines = new ArrayList<>();
        sizes.forEach((name, size) -> lines.add(size + " " + name));
        lines.add(END);
        Path part = Files.createTempFile(folder.toPath(), "inventory", ".part");
        try {
            Files.move(Files.write(part, lines), record, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
