package org.leaven.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Equinox's configuration area for one start without a cache. Equinox installs no bundle unless it can write to one. */
final class TemporaryArea {
    /** Enough for Equinox's state and SWT's native libraries. */
    private static final long ROOM_BYTES = 10L << 20;

    private TemporaryArea() {}

    /** Makes one that goes when the JVM ends. Linux keeps {@code /dev/shm} in memory, so that serves when disks are full. */
    static Path create() throws IOException {
        List<Path> parents = new ArrayList<>();
        for (String name : new String[] {
            System.getenv("TMPDIR"), System.getProperty("java.io.tmpdir"), "/dev/shm", System.getProperty("user.home")
        }) {
            if (name != null && !name.isEmpty() && !name.contains("#")) {
                parents.add(Path.of(name).toAbsolutePath());
            }
        }
        parents.sort(Comparator.comparing(parent -> parent.toFile().getUsableSpace() < ROOM_BYTES));
        IOException failure = new IOException("none of " + parents + " can be written");
        for (Path parent : parents) {
            try {
                Path area = Files.createTempDirectory(parent, "leaven-area");
                Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(area)));
                return area;
            } catch (IOException e) {
                failure.addSuppressed(e);
            }
        }
        throw failure;
    }

    private static void remove(Path area) {
        try {
            Cache.delete(area.toFile());
        } catch (IOException e) {
            System.err.println("leaven: The temporary folder " + area + " is still in use. Remove it later.");
        }
    }
}
