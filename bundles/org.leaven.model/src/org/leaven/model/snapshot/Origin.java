package org.leaven.model.snapshot;

/**
 * Where a value comes from.
 *
 * @param kind published, derived, fitted or assumed; default for a value that was left out; empty if not stated
 */
public record Origin(String kind, String note, String source) {
    public static final Origin UNSTATED = new Origin("", "", "");
    public static final Origin DEFAULT = new Origin("default", "", "");

    /** The kind and the note. */
    @Override
    public String toString() {
        return kind + (kind.isEmpty() || note.isEmpty() ? "" : ": ") + note;
    }
}
