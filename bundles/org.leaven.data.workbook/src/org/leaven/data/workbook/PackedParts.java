package org.leaven.data.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.leaven.formula.InputException;

/** Sees that a zipped workbook stays within the limits, before a library unpacks it. */
final class PackedParts {
    private static final long LARGEST_TOTAL = 1L << 30;

    /** Of the parts that a library holds in memory. */
    private static final long LARGEST_HELD = 64L << 20;

    private static final int START = 1024;

    private PackedParts() {}

    /** Returns the names of the parts. */
    static Set<String> check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<ZipEntry> entries = zip.stream().<ZipEntry>map(entry -> entry).toList();
            long total = 0;
            for (ZipEntry entry : entries) {
                total += Math.clamp(entry.getSize(), 0, 2 * LARGEST_TOTAL);
                boolean streamed = entry.getName().matches(".*(worksheets/|media/|calcChain|pivotCache).*");
                if (total > LARGEST_TOTAL || !streamed && entry.getSize() > LARGEST_HELD) {
                    throw new InputException(
                            total > LARGEST_TOTAL
                                    ? "The workbook unpacks to more than " + (LARGEST_TOTAL >> 20) + " MB."
                                    : "Part of the workbook unpacks to more than " + (LARGEST_HELD >> 20) + " MB.",
                            "Split it, or save the sheet as CSV.");
                }
            }
            for (ZipEntry entry : entries) {
                requireAsDeclared(zip, entry);
            }
            return entries.stream().map(ZipEntry::getName).collect(Collectors.toSet());
        }
    }

    /** A part must end where the archive says that it does, and define no entities. */
    private static void requireAsDeclared(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] start = in.readNBytes((int) Math.min(START, entry.getSize()));
            byte[] buffer = new byte[1 << 16];
            long size = start.length;
            for (int got = 0; got >= 0 && size <= entry.getSize(); got = in.read(buffer)) {
                size += got;
            }
            boolean read = entry.getName().matches("xl/.*\\.xml|(content|styles)\\.xml");
            if (size != entry.getSize()
                    || read && new String(start, StandardCharsets.ISO_8859_1).contains("<!DOCTYPE")) {
                throw new ZipException(entry.getName());
            }
        }
    }
}
