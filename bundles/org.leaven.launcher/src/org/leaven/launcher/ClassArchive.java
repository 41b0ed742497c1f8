package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The JVM's archive of the classes that a start needs, made from a rehearsal, and the file of options with which the
 * start script hands it and the class path to the JVM.
 */
final class ClassArchive {
    /** The system property in which the script names its file of options. Without it no archive is made. */
    private static final String OPTIONS = "leaven.options";

    private static final boolean AHEAD_OF_TIME = Runtime.version().feature() >= 25;
    private static final long PATIENCE_SECONDS = 120;

    /** The recording and the archive made from it, with a margin. */
    private static final long ROOM_BYTES = 300L << 20;

    private final Cache cache;
    private final Mode mode;
    private final List<Path> classPath;
    private final Path archive;
    private final Inventory inventory;
    private final String options = System.getProperty(OPTIONS, "");

    ClassArchive(Cache cache, Mode mode, List<Path> classPath) {
        this.cache = cache;
        this.mode = mode;
        this.classPath = classPath;
        String name = mode.name().concat(".jsa");
        archive = cache.copies.resolve(name);
        inventory = new Inventory(cache.copies, name);
    }

    /** The workbench's archive takes ten seconds, so a process is started to make it. This start needs no archive. */
    void ensure() throws InterruptedException {
        if (options.isEmpty() || cache.folder.toString().contains(File.pathSeparator)) {
            return;
        }
        boolean toMake = isToMake();
        try {
            if (toMake && mode == Mode.WORKBENCH) {
                cache.process(
                                Launcher.Task.ARCHIVE,
                                List.of("-D" + OPTIONS + "=" + options),
                                List.of(cache.launcher),
                                List.of())
                        .start();
            } else if (toMake || !Jvm.hasClassPath(classPath)) {
                update();
            }
        } catch (IOException e) {
            System.err.println("leaven: The archive of classes in " + cache.folder
                    + " cannot be written, so starts are slower: " + e.getMessage()
                    + ". Set LEAVEN_CACHE to a folder of your own on a disk with room.");
        }
    }

    private boolean isToMake() {
        return !inventory.isIntact() && cache.hasRoomFor(ROOM_BYTES);
    }

    /** Makes the archive if it is missing or damaged and there is room, and writes the file of options. */
    void update() throws IOException, InterruptedException {
        FileChannel lock = cache.lock("lock-" + mode);
        try (lock) {
            if (!isToMake() || make()) {
                writeOptions();
            }
        }
    }

    /**
     * The first line ends within the class path, after the launcher. The script need only see that this line is whole:
     * if the second is cut short, the launcher still starts, and finds that it has the wrong class path.
     */
    private void writeOptions() throws IOException {
        List<String> first = new ArrayList<>();
        if (inventory.isIntact() && Files.size(archive) > 0) {
            // Methods that were hot in the rehearsal would be optimized at once, which costs a short run more than it
            // gains.
            first.add("-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-AOTReplayTraining");
            first.add((AHEAD_OF_TIME ? "-XX:AOTCache=\"" : "-XX:SharedArchiveFile=\"")
                    + escaped(archive.toString())
                    + '"');
        }
        first.add("--class-path=\"" + escaped(classPath.getFirst() + File.pathSeparator) + '\\');
        Path written = Files.write(
                cache.folder.resolve("options-" + mode),
                List.of(String.join(" ", first), escaped(Jvm.joined(classPath.subList(1, classPath.size()))) + '"'),
                Charset.forName(System.getProperty("native.encoding")));
        Files.move(written, Path.of(options), StandardCopyOption.ATOMIC_MOVE);
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"");
    }

    /** Where the JVM cannot make an archive, an empty one keeps it from trying again. A missing display may come back. */
    private boolean make() throws IOException, InterruptedException {
        Path scratch = cache.copies.resolve("rehearsal-" + mode);
        Cache.delete(scratch.toFile());
        Files.deleteIfExists(archive);
        Path fresh = Files.createDirectories(scratch).resolve("classes");
        String recording = "-XX:AOTConfiguration=" + scratch.resolve("recording");
        boolean ran = rehearse(
                        scratch,
                        AHEAD_OF_TIME
                                ? List.of("-XX:AOTMode=record", recording)
                                : List.of("-XX:ArchiveClassesAtExit=" + fresh))
                || mode == Mode.HEADLESS;
        boolean made = ran
                && (!AHEAD_OF_TIME
                        || rehearse(scratch, List.of("-XX:AOTMode=create", recording, "-XX:AOTCache=" + fresh)));
        if (made && Files.exists(fresh)) {
            Files.move(fresh, archive, StandardCopyOption.ATOMIC_MOVE);
        } else if (ran) {
            Files.createFile(archive);
        }
        Cache.delete(scratch.toFile());
        if (ran) {
            inventory.record(List.of(String.valueOf(archive.getFileName())));
        }
        return ran;
    }

    private boolean rehearse(Path scratch, List<String> how) throws IOException, InterruptedException {
        List<String> arguments = mode == Mode.WORKBENCH
                ? List.of()
                : List.of(
                        "run",
                        cache.product
                                .home
                                .resolve("examples/whey-airlift.leaven")
                                .toString());
        ProcessBuilder rehearsal = cache.process(Launcher.Task.REHEARSE, how, classPath, arguments);
        rehearsal
                .environment()
                .put("LEAVEN_WORKSPACE", scratch.resolve("workspace").toString());
        Process process = rehearsal.start();
        process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        return process.destroyForcibly().waitFor() == 0;
    }
}
