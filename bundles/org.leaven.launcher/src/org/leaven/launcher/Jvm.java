package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The class path of this JVM, and the further JVMs in which the launcher starts itself. */
final class Jvm {
    /** The variables from which every JVM takes options. */
    private static final List<String> VARIABLES = List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS");

    private static final String COLLECTOR = "[\"']?-XX:[+-]Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC[\"']?";
    private static final String FILE_OF_OPTIONS = "(?s).*(@|-XX:Flags=|-XX:VMOptionsFile=|AggressiveHeap).*";

    private Jvm() {}

    /** Whether this JVM was started with a class path. */
    static boolean hasClassPath(List<Path> classPath) {
        return joined(classPath).equals(System.getProperty("java.class.path"));
    }

    static String joined(List<Path> classPath) {
        StringJoiner text = new StringJoiner(File.pathSeparator);
        for (Path jar : classPath) {
            text.add(jar.toString());
        }
        return text.toString();
    }

    /**
     * A JVM that fills the cache. It has the serial collector, so that its archive suits later starts, unless a file of
     * options may name another: the JVM refuses two.
     */
    static ProcessBuilder background(List<String> options, List<Path> classPath, List<String> arguments) {
        ProcessBuilder process = new ProcessBuilder();
        Map<String, String> environment = process.environment();
        boolean serial = true;
        for (String name : VARIABLES) {
            if (System.getenv(name) instanceof String value) {
                environment.put(name, value.replaceAll(COLLECTOR, ""));
                serial &= !value.matches(FILE_OF_OPTIONS);
            }
        }
        List<String> all = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "--enable-native-access=ALL-UNNAMED",
                "-Duser.home=" + System.getProperty("user.home")));
        if (serial) {
            all.add("-XX:+UseSerialGC");
        }
        all.addAll(options);
        return process.command(command(all, classPath, arguments));
    }

    /** Repeats this call without a cache, and returns its status. A JVM can start Equinox only once. */
    static int repeatWithoutCache(Path launcher, String[] arguments) throws IOException, InterruptedException {
        List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> !option.matches("(?s)(-Dleaven\\.cache|-XX:AOTCache|-XX:SharedArchiveFile)=.*"))
                .toList();
        ProcessBuilder repetition = new ProcessBuilder(command(options, List.of(launcher), List.of(arguments)));
        // Their options are among this JVM's.
        repetition.environment().keySet().removeAll(VARIABLES);
        Process process = repetition.inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        return process.waitFor();
    }

    private static List<String> command(List<String> options, List<Path> classPath, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(options);
        command.addAll(List.of("-cp", joined(classPath), Launcher.class.getName()));
        command.addAll(arguments);
        return command;
    }
}
