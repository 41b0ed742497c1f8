package org.leaven.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Wording shared by messages about names that a user mistyped. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 24;

    private Spelling() {}

    /** The text in quotes, cut short if it would swamp a message. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** A remedy that proposes the nearest known name or, when none is near, lists them. */
    public static String remedy(String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return "Remove it.";
        }
        return nearest(typed, known)
                .map(name -> "Did you mean '" + name + "'?")
                .orElseGet(() -> "Use one of: "
                        + known.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "))
                        + (known.size() > LONGEST_LIST ? ", ..." : "."));
    }

    /** The known name that is within a typing slip of the typed one. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        int allowed = Math.min(3, (typed.length() + 1) / 3);
        return known.stream()
                .filter(name -> Math.abs(name.length() - typed.length()) <= allowed)
                .filter(name -> distance(typed, name) <= allowed)
                .min(Comparator.comparingInt(name -> distance(typed, name)));
    }

    /** Edit distance without regard to case, in which swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
