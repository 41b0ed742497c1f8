package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The product's folder, and the bundles in it and in the user's own folder of added ones. */
final class Installation {
    static final String FRAMEWORK = "org.eclipse.osgi";

    final Path home;
    final Path plugins;
    final Path personal;

    /** The product's own bundles. */
    final List<Path> builtIn;

    /** Those in the two folders of dropins. */
    final List<Path> added;

    Installation(Path home) {
        this.home = home;
        plugins = home.resolve("plugins");
        String own = System.getenv("LEAVEN_DROPINS");
        personal = own != null
                ? Path.of(own).toAbsolutePath()
                : Path.of(System.getProperty("user.home"), ".leaven", "dropins");
        builtIn = bundlesIn(plugins);
        added = bundlesIn(home.resolve("dropins"));
        added.addAll(bundlesIn(personal));
    }

    private static List<Path> bundlesIn(Path folder) {
        List<Path> bundles = new ArrayList<>();
        for (File file : list(folder)) {
            if (file.getName().endsWith(".jar") || new File(file, "META-INF/MANIFEST.MF").exists()) {
                bundles.add(file.toPath());
            }
        }
        return bundles;
    }

    static File[] list(Path folder) {
        File[] files = folder.toFile().listFiles();
        File[] found = files == null ? new File[0] : files;
        Arrays.sort(found);
        return found;
    }

    Path plugin(String id) throws IOException {
        for (Path bundle : builtIn) {
            if (String.valueOf(bundle.getFileName()).startsWith(id.concat("_"))) {
                return bundle;
            }
        }
        throw new IOException(plugins + " has no " + id);
    }

    /** Tells the bundles where the product is, and where the user's added bundles go. */
    void publish() {
        System.setProperty("leaven.home", home.toString());
        System.setProperty("leaven.dropins", personal.toString());
    }
}
