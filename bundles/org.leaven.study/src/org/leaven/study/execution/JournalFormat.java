package org.leaven.study.execution;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.study.Trial;

/**
 * The lines of one study's journal: a heading, and then for each trial its number, values, error, warnings and checksum, between
 * tabs. The checksum tells a whole line from a torn or altered one. It covers the key, so no line fits another study.
 *
 * @param key see {@link JournalKey}
 * @param count how many trials the study has
 */
record JournalFormat(String key, int count) {
    /** What the heading of every version starts with. */
    static final String MARK = "leaven-journal ";

    static final int VERSION = 2;

    String heading() {
        return MARK + VERSION + " " + key + " " + count;
    }

    String line(int index, Trial trial) {
        StringBuilder line =
                new StringBuilder(24 * trial.values().length).append(index).append('\t');
        for (int i = 0; i < trial.values().length; i++) {
            line.append(i == 0 ? "" : " ").append(trial.values()[i]);
        }
        line.append('\t').append(trial.error()).append('\t');
        trial.warnings().forEach(warning -> line.append(warning).append('\t'));
        String fields = line.toString();
        return fields + checksum(fields);
    }

    /** Puts a line's trial in its place. Returns false if the line is not as it was written. */
    boolean parse(String line, @Nullable Trial[] trials) {
        String fields = line.substring(0, line.lastIndexOf('\t') + 1);
        if (fields.isEmpty() || !line.equals(fields + checksum(fields))) {
            return false;
        }
        String[] parts = fields.split("\t", -1);
        double[] values = parts[1].isEmpty()
                ? new double[0]
                : Arrays.stream(parts[1].split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
        trials[Integer.parseInt(parts[0])] = new Trial(
                values,
                parts[2],
                Arrays.stream(parts, 3, parts.length - 1).map(String::intern).toList());
        return true;
    }

    private String checksum(String fields) {
        CRC32 sum = new CRC32();
        sum.update(key.getBytes(StandardCharsets.UTF_8));
        sum.update(fields.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /** A message as a journal can hold it. Many trials have the same, so they share it. */
    static String inOneLine(String message) {
        return message.replaceAll("\\p{Cc}", " ").intern();
    }
}
