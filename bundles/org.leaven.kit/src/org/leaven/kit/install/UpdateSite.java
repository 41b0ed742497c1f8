package org.leaven.kit.install;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.leaven.formula.InputException;
import org.leaven.model.io.UserFiles;
import org.osgi.framework.Version;

/** Fetches bundles from a p2 site: a folder, a zip of one, or an address. It takes the newest of each, and no features. */
final class UpdateSite {
    private static final int PATIENCE_MILLIS = 20_000;

    private UpdateSite() {}

    private interface Source {
        InputStream open(String path) throws IOException;
    }

    private record Artifact(String id, Version version, String checksum) {}

    /** Copies the bundles, or the source itself if it is a single jar, into a folder. */
    static List<Path> fetch(String source, Path folder) throws IOException {
        if (source.matches("(https?|file):.*")) {
            String base = source.replace(" ", "%20");
            return source.endsWith(".jar")
                    ? List.of(Files.write(folder.resolve("one.jar"), read(UpdateSite::download, base)))
                    : bundles(path -> download(base.replaceFirst("/?$", "/") + path), folder);
        }
        Path local = Path.of(source);
        if (Files.isDirectory(local)) {
            return bundles(path -> Files.newInputStream(local.resolve(path)), folder);
        } else if (source.endsWith(".zip") && Files.exists(local)) {
            try (FileSystem zip = FileSystems.newFileSystem(local)) {
                return bundles(path -> Files.newInputStream(zip.getPath(path)), folder);
            }
        }
        return List.of(Files.write(folder.resolve("one.jar"), UserFiles.read(local, Dropins.LARGEST)));
    }

    private static InputStream download(String address) throws IOException {
        try {
            URLConnection connection = new URI(address).toURL().openConnection();
            connection.setConnectTimeout(PATIENCE_MILLIS);
            connection.setReadTimeout(PATIENCE_MILLIS);
            return connection.getInputStream();
        } catch (java.net.URISyntaxException e) {
            throw new IOException(e.getReason(), e);
        }
    }

    private static byte[] read(Source source, String path) throws IOException {
        try (InputStream in = source.open(path)) {
            byte[] bytes = in.readNBytes(Dropins.LARGEST);
            if (in.read() >= 0) {
                throw new IOException(path + " is larger than the limit of " + (Dropins.LARGEST >> 20) + " MB");
            }
            return bytes;
        }
    }

    private static List<Path> bundles(Source site, Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Artifact artifact : artifacts(index(site))) {
            String name = artifact.id + "_" + artifact.version + ".jar";
            byte[] bytes = read(site, "plugins/" + name);
            if (!artifact.checksum.isEmpty() && !artifact.checksum.equalsIgnoreCase(checksum(bytes))) {
                throw new InputException(
                        name + " does not match the site's checksum.", "Fetch the site again, or tell its authors.");
            }
            files.add(Files.write(folder.resolve(name), bytes));
        }
        if (files.isEmpty()) {
            throw new InputException(
                    "The site has no bundle that Leaven lacks.", "Name the site of the bundle that you want.");
        }
        return files;
    }

    private static String checksum(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] index(Source site) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(site.open("artifacts.jar"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals("artifacts.xml")) {
                    return zip.readNBytes(Dropins.LARGEST);
                }
            }
            throw new IOException("its artifacts.jar holds no artifacts.xml");
        } catch (java.io.FileNotFoundException | java.nio.file.NoSuchFileException e) {
            try {
                return read(site, "artifacts.xml");
            } catch (java.io.FileNotFoundException | java.nio.file.NoSuchFileException none) {
                throw new InputException(
                        "There is no artifacts.jar or artifacts.xml there.",
                        "Name a jar or a p2 site; of a composite site, name one of its parts.");
            }
        }
    }

    private static Collection<Artifact> artifacts(byte[] index) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<Artifact> all = new ArrayList<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(index));
            boolean wanted = false;
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
                UnaryOperator<String> attribute = name -> Objects.toString(xml.getAttributeValue(null, name), "");
                if (element.equals("artifact")) {
                    String id = attribute.apply("id");
                    wanted = attribute.apply("classifier").equals("osgi.bundle")
                            && id.matches("[\\w-][\\w.-]*")
                            && !id.endsWith(".source")
                            && !id.startsWith("org.eclipse.swt.")
                            && !Dropins.isBuiltIn(id)
                            && all.add(new Artifact(id, Version.parseVersion(attribute.apply("version")), ""));
                } else if (wanted
                        && element.equals("property")
                        && attribute.apply("name").equals("download.checksum.sha-256")) {
                    Artifact last = all.removeLast();
                    all.add(new Artifact(last.id, last.version, attribute.apply("value")));
                }
            }
        } catch (XMLStreamException | IllegalArgumentException e) {
            throw new IOException("its list of artifacts is damaged", e);
        }
        Map<String, Artifact> newest = new TreeMap<>();
        all.stream().sorted(Comparator.comparing(Artifact::version)).forEach(one -> newest.put(one.id, one));
        return newest.values();
    }
}
