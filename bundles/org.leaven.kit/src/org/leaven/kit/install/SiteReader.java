package org.leaven.kit.install;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** Fetches bundles from a p2 site. Its implementation is in a bundle of its own, so that only an installation loads p2. */
public interface SiteReader {
    /**
     * Fetches what a site offers, and whatever of the site that needs and Leaven lacks.
     *
     * @param folder an empty folder, for the jars and any scratch files
     * @return the jars, whose checksums are right
     */
    List<Path> fetch(URI site, Path folder) throws IOException;
}
