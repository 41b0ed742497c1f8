package org.leaven.study.execution;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.UserFiles;
import org.leaven.study.Trial;

/** Finished trials on disk. Each is written as it ends, so a kill loses only the runs that were under way. */
final class Journal implements AutoCloseable {
    private final Path file;
    private final FileChannel channel;
    private final JournalFormat format;

    private Journal(Path file, FileChannel channel, JournalFormat format) {
        this.file = file;
        this.channel = channel;
        this.format = format;
    }

    /** Opens a journal to add to, after taking over the trials that it has. Empty if another process is writing it. */
    static Optional<Journal> open(Path file, String key, @Nullable Trial[] trials) {
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Journal journal = new Journal(
                    file,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE),
                    new JournalFormat(key, trials.length));
            boolean ready = false;
            try {
                if (journal.lock()) {
                    journal.resume(trials);
                    ready = true;
                }
                return ready ? Optional.of(journal) : Optional.empty();
            } finally {
                if (!ready) {
                    journal.close();
                }
            }
        } catch (IOException e) {
            throw UserFiles.failure(file, "written", e);
        }
    }

    private boolean lock() throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** It reads through the locked channel, since closing any other on this file would give up a POSIX lock. */
    private void resume(@Nullable Trial[] trials) throws IOException {
        JournalReader.End end = channel.size() == 0
                ? JournalReader.End.EMPTY
                : new JournalReader(file, Channels.newInputStream(channel), format).read(trials);
        channel.truncate(end.offset()).position(end.offset());
        if (end.offset() == 0) {
            write(format.heading() + "\n");
            if (Files.isRegularFile(file)) {
                // Without its heading, what a power failure leaves could not be told from somebody's file.
                channel.force(false);
            }
        } else if (!end.hasLineEnd()) {
            write("\n");
        }
    }

    /** Takes over the trials of a journal, and leaves the file as it is. */
    static void read(Path file, String key, @Nullable Trial[] trials) {
        try (InputStream in = Files.newInputStream(file)) {
            new JournalReader(file, in, new JournalFormat(key, trials.length)).read(trials);
        } catch (NoSuchFileException e) {
            throw new ProblemException(Place.of(file.toString()), "There is no such journal.", "Check the path.");
        } catch (IOException e) {
            throw UserFiles.failure(file, "read", e);
        }
    }

    void add(int index, Trial trial) {
        try {
            write(format.line(index, trial) + "\n");
        } catch (IOException e) {
            throw UserFiles.failure(file, "written", e);
        }
    }

    private synchronized void write(String text) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public synchronized void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw UserFiles.failure(file, "written", e);
        }
    }
}
