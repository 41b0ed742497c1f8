package org.leaven.model.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;

/** Where the tables of a design's influents are: the folder of its file, or that in its bundle. */
public interface DataFolder {
    /** The largest table, in bytes. */
    int LARGEST = 32 << 20;

    /**
     * @param path as the design has it
     * @throws ProblemException if there is no such file, or it cannot be read
     */
    byte[] read(String path);

    /** The folder of the file with this name. */
    static DataFolder beside(String file) {
        return resolving(path -> Path.of(file).resolveSibling(path));
    }

    static DataFolder of(Path folder) {
        return resolving(folder::resolve);
    }

    private static DataFolder resolving(Function<String, Path> resolve) {
        return path -> {
            try {
                Path table = resolve.apply(path);
                if (!Files.isRegularFile(table)) {
                    throw new ProblemException(
                            Place.of(path),
                            "There is no file " + table.toAbsolutePath().normalize() + ".",
                            "Put the table there, or correct its path, which starts at the folder of the design.");
                }
                return UserFiles.read(table, LARGEST);
            } catch (InvalidPathException e) {
                throw new ProblemException(Place.of(path), "This is no path: " + e.getReason() + ".", "Correct it.");
            }
        };
    }
}
