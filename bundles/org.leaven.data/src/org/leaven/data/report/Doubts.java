package org.leaven.data.report;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the notes that put an estimate in doubt from the rest, by the phrases that fits and assays use for that. */
public final class Doubts {
    private static final Pattern PHRASES = Pattern.compile(
            "poorly determined|not identifiable|is at its bound|has no value: |residuals are not random|runs failed");

    private Doubts() {}

    public static boolean isDoubt(String note) {
        return PHRASES.matcher(note).find();
    }

    /** The same notes, with the doubts first. */
    public static List<String> first(List<String> notes) {
        return notes.stream()
                .sorted(Comparator.comparing(note -> !isDoubt(note)))
                .toList();
    }
}
