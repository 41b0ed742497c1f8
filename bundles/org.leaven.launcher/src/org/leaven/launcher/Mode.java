package org.leaven.launcher;

import java.nio.file.Path;

/** Which of the product's jars are on the class path. The start script makes the same choice. */
enum Mode {
    /** Those that the commands need. */
    HEADLESS,

    /** All. */
    WORKBENCH;

    static Mode of(String[] arguments) {
        return arguments.length == 0 || arguments[0].equals("open") ? WORKBENCH : HEADLESS;
    }

    /** The file in a configuration area that names the jars, each after those that it needs. */
    Path list(Path area) {
        return area.resolve(name().concat(".txt"));
    }
}
