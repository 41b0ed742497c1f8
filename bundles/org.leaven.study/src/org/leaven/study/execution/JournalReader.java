package org.leaven.study.execution;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.study.Trial;

/**
 * Reads a journal as a crash or a copy may have left it: cut off anywhere, padded with NULs, with other line ends or a
 * byte-order mark. A damaged line is passed over, so that its run is repeated.
 */
final class JournalReader {
    /** A block of a file system, which a power failure can leave filled with NULs in place of the heading. */
    private static final int BLOCK = 4096;

    private final Path file;
    private final InputStream in;
    private final JournalFormat format;
    private final byte[] buffer = new byte[16 * BLOCK];
    private int filled;
    private int next;
    private long offset;

    /** The byte that ended the last line that was read, or -1 if the file did. */
    private int delimiter;

    /**
     * Where writing goes on. All that lies beyond is the remains of one line.
     *
     * @param offset in bytes; 0 if not even the heading is whole
     */
    record End(long offset, boolean hasLineEnd) {
        static final End EMPTY = new End(0, false);
    }

    JournalReader(Path file, InputStream in, JournalFormat format) {
        this.file = file;
        this.in = in;
        this.format = format;
    }

    /** @throws ProblemException if the file is not this study's journal */
    End read(@Nullable Trial[] trials) throws IOException {
        String heading = line(BLOCK);
        while (heading.isEmpty() && isLineEnd() && offset < BLOCK) {
            heading = line(BLOCK);
        }
        if (!heading.equals(format.heading())) {
            if (format.heading().startsWith(heading) && isRestEmpty(heading.isEmpty() ? BLOCK : Long.MAX_VALUE)) {
                return End.EMPTY;
            }
            throw refusal(heading);
        }
        End end = here();
        while (delimiter >= 0) {
            if (format.parse(line(Integer.MAX_VALUE), trials) || isLineEnd()) {
                end = here();
            }
        }
        return end;
    }

    private End here() {
        return new End(delimiter == 0 ? offset - 1 : offset, isLineEnd());
    }

    private boolean isLineEnd() {
        return delimiter == '\n' || delimiter == '\r';
    }

    /** The text up to the next CR, LF or NUL, without a byte-order mark and the spaces around it. */
    private String line(int longest) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (delimiter = nextByte(); delimiter > 0 && !isLineEnd() && bytes.size() < longest; delimiter = nextByte()) {
            bytes.write(delimiter);
        }
        String text = bytes.toString(StandardCharsets.UTF_8);
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0).strip();
    }

    private boolean isRestEmpty(long largestFile) throws IOException {
        while (delimiter == 0 || isLineEnd()) {
            delimiter = nextByte();
            if (offset > largestFile) {
                return false;
            }
        }
        return delimiter < 0;
    }

    private int nextByte() throws IOException {
        if (next == filled) {
            filled = in.readNBytes(buffer, 0, buffer.length);
            next = 0;
        }
        if (filled == 0) {
            return -1;
        }
        offset++;
        return Byte.toUnsignedInt(buffer[next++]);
    }

    private ProblemException refusal(String heading) {
        Place place = new Place(file.toString(), 1, "");
        if (!heading.startsWith(JournalFormat.MARK)) {
            return new ProblemException(
                    place,
                    "This is not a journal of this study: it does not start with a journal's heading in UTF-8.",
                    "Name another file; this one was left as it is.");
        }
        return heading.startsWith(JournalFormat.MARK + JournalFormat.VERSION + " ")
                ? new ProblemException(
                        place,
                        "This is not a journal of this study: the design, the options, the content of a file that"
                                + " they name, a bundle or the release differ.",
                        "Repeat the call exactly as it was, or name another file.")
                : new ProblemException(
                        place,
                        "This is not a journal of this study: another release of Leaven wrote it.",
                        "Finish the study with that release, or name another file to start again.");
    }
}
