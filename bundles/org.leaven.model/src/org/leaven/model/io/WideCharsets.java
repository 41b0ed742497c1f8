package org.leaven.model.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Recognises UTF-16 and UTF-32 text by its byte-order mark, or by the zero bytes beside its first character. */
public final class WideCharsets {
    private WideCharsets() {}

    /** Empty for text with one byte for each ASCII character. */
    public static Optional<Charset> detect(byte[] start) {
        String head = new String(start, 0, Math.min(start.length, 4), StandardCharsets.ISO_8859_1);
        if (head.matches("(?s)(\u00ff\u00fe|[^\0]\0)\0\0")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (head.startsWith("\0\0")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (head.matches("(?s)(\u00ff\u00fe|[^\0]\0).*")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return head.startsWith("\u00fe\u00ff") || head.startsWith("\0")
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }
}
