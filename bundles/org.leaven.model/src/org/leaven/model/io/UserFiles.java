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
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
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
     * Replaces a file in one step, so that a crash leaves either the old content or the new. Missing folders are
     * made; a link is followed, and permissions are kept.
     *
     * @throws ProblemException if the file cannot be written
     */
    public static void write(Path file, byte[] content) {
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && (!Files.isWritable(target) || !Files.isRegularFile(target))) {
                throw new AccessDeniedException(target.toString());
            }
            if (!Files.isDirectory(target.getParent())) {
                Files.createDirectories(target.getParent());
            }
            Path draft = target.resolveSibling(".leaven-" + UUID.randomUUID() + ".tmp");
            try {
                Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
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
                "Check the path and its permissions, or choose another place.");
    }
}
