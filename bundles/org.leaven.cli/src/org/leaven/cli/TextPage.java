package org.leaven.cli;

import java.util.List;

/** Text for a terminal: headings, wrapped paragraphs and aligned tables. */
final class TextPage {
    private static final int WIDTH = 100;

    private final StringBuilder text = new StringBuilder();

    /** Users' text without the control characters that would steer a terminal. */
    static String printable(String words) {
        return words.replaceAll("\\p{Cc}", " ");
    }

    TextPage line(String words) {
        text.append(printable(words).stripTrailing()).append('\n');
        return this;
    }

    TextPage heading(String words) {
        return (text.isEmpty() ? this : line("")).paragraph(words);
    }

    TextPage paragraph(String words) {
        StringBuilder line = new StringBuilder();
        for (String word : words.strip().split("\\s+")) {
            if (!line.isEmpty() && line.length() + word.length() >= WIDTH) {
                line(line.toString());
                line.setLength(0);
            }
            line.append(word).append(' ');
        }
        return words.isBlank() ? this : line(line.toString());
    }

    /** A table under a heading; nothing at all if it has no rows. */
    TextPage section(String heading, List<List<String>> rows) {
        return rows.isEmpty() ? this : heading(heading).table(rows);
    }

    TextPage table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder("  ");
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" "
                                .repeat(
                                        widths[i] == 0
                                                ? 0
                                                : widths[i] - row.get(i).length() + 2));
            }
            line(line.toString());
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
