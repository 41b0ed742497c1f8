package org.leaven.model.io;

import java.nio.charset.Charset;
import java.util.Optional;

/** @deprecated Its name hides Java's own. Use {@link WideCharsets}. */
@Deprecated
public final class ByteOrder {
    private ByteOrder() {}

    public static Optional<Charset> wideCharset(byte[] start) {
        return WideCharsets.detect(start);
    }
}
