package org.leaven.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;

/** Reads and writes users' files, with failures worded as problems. */
public final class UserFiles {
    private static final int MEGABYTE = 1 << 20;

    private UserFiles() {}

    /** @throws ProblemException if the file cannot be read, or is larger than the limit in bytes */
    public static byte[] read(Path file, int limit) {
        if (Files.isDirectory(file)) {
            throw new ProblemException(Place.of(file.toString()), "This is a folder.", "Name a file inside it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new ProblemException(
                        Place.of(file.toString()),
                        "The file is larger than the limit of " + limit / MEGABYTE + " MB.",
                        "Check that it is the right file, or split it.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new ProblemException(Place.of(file.toString()), "There is no such file.", "Check the path.");
        } catch (IOException e) {
            throw failure(file, "read", e);
        }
    }

    /**
     * Gives a file new content, or leaves it as it was. It keeps its owner, permissions, attributes and links. Missing
     * folders are made.
     *
     * @throws ProblemException if the file cannot be written
     */
    public static void write(Path file, byte[] content) {
        try {
            SafeWrite.write(file, content);
        } catch (IOException e) {
            throw failure(file, "written", e);
        }
    }

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The problem of a file that could not be "read" or "written". */
    public static ProblemException failure(Path file, String verb, IOException failure) {
        String why = switch (failure) {
            case AccessDeniedException denied -> "access is denied";
            case FileAlreadyExistsException blocked -> blocked.getFile() + " is not a folder";
            case FileSystemException system when system.getReason() != null -> system.getReason();
            default -> failure.getMessage();
        };
        return new ProblemException(
                Place.of(file.toString()),
                "The file cannot be " + verb + ": " + why + ".",
                "Check the path, its permissions and the free space, or choose another place.");
    }
}
