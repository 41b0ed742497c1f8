package org.leaven.model.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes a file so that a failure loses nothing.
 *
 * <p>Renaming a new file over the old would lose its owner, links and access control list, which Java can neither see
 * nor set on every system. So the file itself is overwritten, once a copy with the new content is on the disk. Where it
 * can, that copy stands in under the file's name meanwhile, so that whoever opens it then finds a whole content.
 */
final class SafeWrite {
    private static final int MOST_LINKS = 40;
    private static final int LOCK_TRIES = 500;
    private static final long LOCK_PAUSE_NANOS = 10_000_000;

    private final Path target;
    private final byte[] content;
    private boolean damaged;

    private SafeWrite(Path target, byte[] content) {
        this.target = target;
        this.content = content;
    }

    /** One at a time, since a file lock keeps only other processes out. */
    static synchronized void write(Path file, byte[] content) throws IOException {
        Path target = followLinks(file.toAbsolutePath());
        if (!Files.exists(target)) {
            new SafeWrite(target, content).create();
        } else if (Files.isRegularFile(target) && Files.isWritable(target)) {
            new SafeWrite(target, content).replace();
        } else {
            throw new AccessDeniedException(target.toString());
        }
    }

    /** Unlike {@link Path#toRealPath}, it also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links lead in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private Path unusedSibling() {
        return target.resolveSibling(".leaven-" + UUID.randomUUID() + ".tmp");
    }

    private void create() throws IOException {
        if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
        }
        Path draft = unusedSibling();
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void replace() throws IOException {
        boolean beside = Files.isWritable(target.getParent());
        Path copy = beside ? unusedSibling() : Files.createTempFile(".leaven-", ".tmp");
        try {
            if (beside) {
                // The attributes come along, so that the copy is open to those who may read the file.
                Files.copy(target, copy, StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.write(copy, content, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
            try (FileChannel channel = openLocked()) {
                if (beside && hasSameAccess(copy)) {
                    overwriteBehind(copy, channel);
                } else {
                    overwrite(channel);
                }
            }
        } catch (IOException e) {
            throw damaged
                    ? new IOException(
                            e.getMessage() + ". It may be incomplete; the new content is whole in "
                                    + (Files.exists(copy) ? copy : target),
                            e)
                    : e;
        } finally {
            if (!damaged) {
                Files.deleteIfExists(copy);
            }
        }
    }

    /** Waits for another process that is saving the same file. Each try opens anew, as the name may lead to its stand-in. */
    private FileChannel openLocked() throws IOException {
        for (int tries = 0; tries < LOCK_TRIES; tries++) {
            Object identity = identity();
            FileChannel channel = FileChannel.open(target, StandardOpenOption.READ, StandardOpenOption.WRITE);
            boolean isOurs = false;
            try {
                isOurs = lock(channel) && identity.equals(identity());
                if (isOurs) {
                    return channel;
                }
            } finally {
                if (!isOurs) {
                    channel.close();
                }
            }
            LockSupport.parkNanos(LOCK_PAUSE_NANOS);
        }
        throw new IOException("something else is writing it");
    }

    private Object identity() throws IOException {
        return Files.readAttributes(target, BasicFileAttributes.class).fileKey() instanceof Object key ? key : target;
    }

    /** Returns false if someone else has the lock. A file system without locks is written all the same. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    /** A crash leaves the stand-in for good, so it must lock nobody out. */
    private boolean hasSameAccess(Path copy) throws IOException {
        if (!target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return false;
        }
        PosixFileAttributes own = Files.readAttributes(target, PosixFileAttributes.class);
        PosixFileAttributes other = Files.readAttributes(copy, PosixFileAttributes.class);
        return own.owner().equals(other.owner())
                && own.group().equals(other.group())
                && own.permissions().equals(other.permissions());
    }

    /** A second name keeps the file while the copy has its first. */
    private void overwriteBehind(Path copy, FileChannel channel) throws IOException {
        Path secondName = unusedSibling();
        try (FileChannel standIn = FileChannel.open(copy, StandardOpenOption.WRITE)) {
            boolean swapped = lock(standIn) && swap(copy, secondName);
            try {
                overwrite(channel);
            } finally {
                if (swapped && !damaged) {
                    Files.move(secondName, target, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } finally {
            Files.deleteIfExists(secondName);
        }
    }

    /** Returns false where the file system has no hard links, or the file is mounted by itself. */
    private boolean swap(Path copy, Path secondName) {
        try {
            Files.createLink(secondName, target);
            Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** The file grows first, so that a full disk shows before any old byte is touched. */
    private void overwrite(FileChannel channel) throws IOException {
        long size = channel.size();
        byte[] old = Channels.newInputStream(channel).readNBytes(content.length);
        try {
            if (content.length > size) {
                byte[] padding = new byte[content.length - (int) size];
                Arrays.fill(padding, (byte) '\n');
                put(channel, padding, size);
                channel.force(false);
            }
            damaged = true;
            put(channel, content, 0);
            channel.truncate(content.length);
            channel.force(false);
            damaged = false;
        } catch (IOException e) {
            boolean isTailIntact = channel.size() >= size;
            channel.truncate(size);
            if (damaged && isTailIntact) {
                put(channel, old, 0);
                channel.force(false);
                damaged = false;
            }
            throw e;
        }
    }

    private static void put(FileChannel channel, byte[] bytes, long position) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            channel.write(buffer, position + buffer.position());
        }
    }
}
