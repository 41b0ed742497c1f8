package org.leaven.study;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.UserFiles;

/**
 * Finished trials on disk, a line each after a line that identifies the study. A line counts once it has its line
 * end, so a kill at any moment loses at most the lines that were not yet flushed.
 */
final class Journal implements AutoCloseable {
    private static final long FLUSH_NANOS = 500_000_000L;

    private final Path file;
    private final FileChannel channel;
    private final Writer writer;
    private long flushed = System.nanoTime();

    private Journal(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
        writer = new BufferedWriter(Channels.newWriter(channel, StandardCharsets.UTF_8));
    }

    private static String heading(String fingerprint, int count) {
        return "leaven-journal 1 " + fingerprint + " " + count;
    }

    /** Opens a journal to add to, after taking over the trials that it has. Empty if another process is writing it. */
    static Optional<Journal> open(Path file, String fingerprint, @Nullable Trial[] trials) {
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            long whole = Files.exists(file) && Files.size(file) > 0 ? read(file, fingerprint, trials) : 0;
            Journal journal =
                    new Journal(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            if (!journal.lock()) {
                journal.close();
                return Optional.empty();
            }
            journal.channel.truncate(whole).position(whole);
            journal.writer.write(whole == 0 ? heading(fingerprint, trials.length) + "\n" : "");
            journal.writer.flush();
            return Optional.of(journal);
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

    /** Takes over the trials of a journal, and returns the length in bytes of its whole lines. */
    static long read(Path file, String fingerprint, @Nullable Trial[] trials) {
        int number = 1;
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            String heading = heading(fingerprint, trials.length);
            if (!heading.equals(reader.readLine())) {
                throw new ProblemException(
                        new Place(file.toString(), 1, ""),
                        "This is not a journal of this study: the design, the options or the release differ.",
                        "Repeat the call exactly as it was, or name another file.");
            }
            long size = Files.size(file);
            long whole = heading.length() + 1;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                number++;
                long end = whole + line.getBytes(StandardCharsets.UTF_8).length + 1;
                if (end > size) {
                    break;
                }
                String[] parts = line.split("\t", 3);
                double[] values = parts[1].isEmpty()
                        ? new double[0]
                        : Arrays.stream(parts[1].split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray();
                trials[Integer.parseInt(parts[0])] = new Trial(values, parts[2]);
                whole = end;
            }
            return whole;
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new ProblemException(
                    new Place(file.toString(), number, ""),
                    "This line of the journal is damaged.",
                    "Delete the line; its run is then repeated.");
        } catch (IOException e) {
            throw UserFiles.failure(file, "read", e);
        }
    }

    void add(int index, Trial trial) {
        StringBuilder line =
                new StringBuilder(24 * trial.values().length).append(index).append('\t');
        for (int i = 0; i < trial.values().length; i++) {
            line.append(i == 0 ? "" : " ").append(trial.values()[i]);
        }
        write(line.append('\t').append(trial.error()).append('\n').toString());
    }

    private synchronized void write(String line) {
        try {
            writer.write(line);
            if (System.nanoTime() - flushed > FLUSH_NANOS) {
                writer.flush();
                flushed = System.nanoTime();
            }
        } catch (IOException e) {
            throw UserFiles.failure(file, "written", e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            writer.close();
        } catch (IOException e) {
            throw UserFiles.failure(file, "written", e);
        }
    }
}
