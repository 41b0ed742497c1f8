package org.leaven.p2;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.formula.InputException;

/** Checks every checksum of an artifact. p2 itself checks only the strongest. */
final class Checksums {
    /** Such as {@code download.checksum.sha-256}, or the older {@code artifact.md5}. */
    private static final Pattern PROPERTY = Pattern.compile("(?:download|artifact)\\.(?:checksum\\.|(?=md5$))(.+)");

    private Checksums() {}

    /** @param properties those of a plain artifact, whose download is the artifact itself */
    static void verify(String name, byte[] content, Map<String, String> properties) {
        properties.forEach((key, expected) -> {
            Matcher property = PROPERTY.matcher(key);
            if (property.matches()
                    && !expected.isBlank()
                    && digest(property.group(1), content)
                            .filter(actual -> !actual.equalsIgnoreCase(expected.strip()))
                            .isPresent()) {
                throw new InputException(
                        name + " does not match the site's checksum.", "Fetch the site again, or tell its authors.");
            }
        });
    }

    /** Empty for an algorithm that Java lacks. */
    private static Optional<String> digest(String algorithm, byte[] content) {
        try {
            return Optional.of(HexFormat.of()
                    .formatHex(MessageDigest.getInstance(algorithm).digest(content)));
        } catch (NoSuchAlgorithmException e) {
            return Optional.empty();
        }
    }
}
