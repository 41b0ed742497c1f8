package org.leaven.data.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.leaven.data.cell.Cell;
import org.leaven.data.read.TableReader;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;
import org.leaven.model.io.WideCharsets;

/** CSV, TSV and their kin. The delimiter is the one that turns the most cells into numbers and times. */
public final class TextReader implements TableReader {
    private static final int SAMPLE = 1 << 16;
    private static final int LONGEST_LINE = 1 << 20;
    private static final Map<String, Character> NAMED =
            Map.of("tab", '\t', "semicolon", ';', "comma", ',', "bar", '|', "space", ' ');
    /** Between spaces, a cell may be quoted, and keeps a unit in brackets after it. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\S++(?:\\s++[(\\[]\\S*+)?");

    private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?\\R");

    @Override
    public boolean recognises(byte[] start) {
        String text = new String(start, WideCharsets.detect(start).orElse(StandardCharsets.ISO_8859_1));
        return text.chars().filter(c -> c < '\t').count() <= text.length() / 100 && !text.startsWith("%PDF");
    }

    @Override
    public void read(Path file, Data options, Rows rows) throws IOException {
        try (BufferedReader text =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset(file, options, rows)))) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            text.mark(LONGEST_LINE + 1);
            CharBuffer buffer = CharBuffer.allocate(LONGEST_LINE);
            for (int got = 0; got >= 0 && buffer.hasRemaining(); ) {
                got = text.read(buffer);
            }
            text.reset();
            String start = buffer.flip().toString();
            if (start.length() == LONGEST_LINE && start.lines().limit(2).count() < 2) {
                throw new InputException(
                        "The first line is longer than a million characters.", "Check that the file is a table.");
            }
            Matcher hint = HINT.matcher(start);
            char delimiter = NAMED.getOrDefault(
                    String.valueOf(options.getDelimiter()),
                    hint.lookingAt() ? hint.group(1).charAt(0) : delimiter(sample(start)));
            rows.delimitedBy(delimiter);
            split(text, delimiter, rows::add);
        }
    }

    private static Charset charset(Path file, Data options, Rows rows) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Optional<Charset> wide = WideCharsets.detect(in.readNBytes(4));
            if (wide.isPresent() || options.getEncoding() != null) {
                return wide.orElseGet(() -> Charset.forName(options.getEncoding()));
            }
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "The encoding " + Spelling.quote(options.getEncoding()) + " is not known.",
                    "Use a name such as windows-1250.");
        }
        try (Reader strict = Files.newBufferedReader(file)) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            rows.note("The file is not Unicode, and was read as windows-1252; --encoding names another code page.");
            return Charset.forName("windows-1252");
        }
    }

    /** The end of what was read goes first, since a long preamble says little about the table. */
    private static String sample(String start) {
        return start.length() <= SAMPLE
                ? start
                : start.substring(start.length() - SAMPLE / 2)
                                .replaceFirst("^.*\\R", "")
                                .replaceFirst(".*\\z", "")
                        + start.substring(0, SAMPLE / 2);
    }

    private static char delimiter(String sample) {
        char best = '\t';
        long most = -1;
        for (char candidate : "\t;,| ".toCharArray()) {
            long[] values = {0};
            try {
                split(
                        new BufferedReader(new StringReader(sample)),
                        candidate,
                        (number, cells) -> values[0] += worth(cells));
            } catch (IOException | InputException e) {
                // A sample may end inside quotes; what came before still counts.
                values[0]--;
            }
            // A space also splits a date from its time, so it must do clearly better.
            if (values[0] > (candidate == ' ' ? 2 * most : most)) {
                most = values[0];
                best = candidate;
            }
        }
        return best;
    }

    /** A row with several values looks like a table's, and counts far more than a preamble's key and value. */
    private static long worth(List<String> cells) {
        long values = cells.stream().filter(cell -> Cell.of(cell).isValue()).count();
        return values > 1 ? 1000 * values : values;
    }

    private static void split(BufferedReader text, char delimiter, BiConsumer<Integer, List<String>> row)
            throws IOException {
        int number = 0;
        if (delimiter == ' ') {
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                List<String> cells = WORD.matcher(line)
                        .results()
                        .map(word -> word.group().replace("\"", ""))
                        .toList();
                row.accept(++number, cells);
            }
            return;
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try {
            CSVParser parser = format.parse(text);
            for (CSVRecord record : parser) {
                row.accept(number + 1, Arrays.asList(record.values()));
                number = (int) parser.getCurrentLineNumber();
            }
        } catch (UncheckedIOException e) {
            throw new InputException(
                    "A quote that opens on line " + (number + 1) + " is never closed.", "Close or remove it.");
        }
    }
}
