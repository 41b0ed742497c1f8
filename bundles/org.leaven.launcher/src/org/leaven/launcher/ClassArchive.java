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

    private final Installation product;
    private final Mode mode;
    private final List<Path> classPath;
    private final Path archive;
    private final String options = System.getProperty(OPTIONS, "");

    ClassArchive(Installation product, Mode mode, List<Path> classPath) {
        this.product = product;
        this.mode = mode;
        this.classPath = classPath;
        archive = product.copies.resolve(mode.name().concat(".jsa"));
    }

    /** The workbench's archive takes ten seconds, so unless this is the process for it, one is started to make it. */
    void ensure(boolean isForIt) throws IOException, InterruptedException {
        if (options.isEmpty()
                || product.cache.toString().contains(File.pathSeparator)
                || Files.exists(archive) && Installation.isInUse(classPath)) {
            return;
        } else if (mode == Mode.WORKBENCH && !isForIt && !Files.exists(archive)) {
            product.process(
                            Launcher.Task.ARCHIVE,
                            List.of("-D" + OPTIONS + "=" + options),
                            List.of(product.launcher),
                            List.of())
                    .start();
            return;
        }
        FileChannel lock = product.lock("lock-" + mode);
        try (lock) {
            if (Files.exists(archive) || make()) {
                writeOptions();
            }
        }
    }

    private void writeOptions() throws IOException {
        List<String> lines = new ArrayList<>();
        if (Files.size(archive) > 0) {
            // Methods that were hot in the rehearsal would be optimized at once, which costs a short run more than it
            // gains.
            lines.add("-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:-AOTReplayTraining");
            lines.add(quoted((AHEAD_OF_TIME ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + archive));
        }
        lines.addAll(List.of("-cp", quoted(Installation.joined(classPath))));
        Path written = Files.write(
                product.cache.resolve("options-" + mode),
                lines,
                Charset.forName(System.getProperty("native.encoding")));
        Files.move(written, Path.of(options), StandardCopyOption.ATOMIC_MOVE);
    }

    private static String quoted(String option) {
        return '"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Where the JVM cannot make an archive, an empty one keeps it from trying again. A missing display may come back. */
    private boolean make() throws IOException, InterruptedException {
        Path scratch = product.copies.resolve("rehearsal-" + mode);
        Preparation.delete(scratch.toFile());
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
        Preparation.delete(scratch.toFile());
        return Files.exists(archive);
    }

    private boolean rehearse(Path scratch, List<String> how) throws IOException, InterruptedException {
        List<String> arguments = mode == Mode.WORKBENCH
                ? List.of()
                : List.of(
                        "run",
                        product.home.resolve("examples/whey-airlift.leaven").toString());
        ProcessBuilder rehearsal = product.process(Launcher.Task.REHEARSE, how, classPath, arguments);
        rehearsal
                .environment()
                .put("LEAVEN_WORKSPACE", scratch.resolve("workspace").toString());
        Process process = rehearsal.start();
        process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        return process.destroyForcibly().waitFor() == 0;
    }
}
