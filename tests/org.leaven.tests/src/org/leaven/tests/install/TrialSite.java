package org.leaven.tests.install;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Writes a p2 site in the format of p2's publisher. */
final class TrialSite {
    static final String UNIT = "org.eclipse.equinox.p2.iu";

    final Path folder;
    private final StringBuilder units = new StringBuilder();
    private final StringBuilder artifacts = new StringBuilder();
    private String layout = "plugins/${id}_${version}.jar";

    TrialSite(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** A bundle that exports a package of its own name. Equal arguments give equal bytes. */
    static byte[] jar(String id, String version, String... headers) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("META-INF/MANIFEST.MF");
            entry.setTime(0);
            zip.putNextEntry(entry);
            zip.write("""
                    Manifest-Version: 1.0
                    Bundle-ManifestVersion: 2
                    Bundle-SymbolicName: %1$s
                    Bundle-Version: %2$s
                    Export-Package: %1$s;version=%2$s
                    %3$s
                    """.formatted(id, version, String.join("\n", headers)).getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    static String needs(String namespace, String name, String range) {
        return "<required namespace='%s' name='%s' range='%s'/>".formatted(namespace, name, range);
    }

    static String needsBundle(String id, String range) {
        return needs("osgi.bundle", id, range);
    }

    static String needsJava(int version) {
        return "<requiredProperties namespace='osgi.ee' match='(&amp;(osgi.ee=JavaSE)(version=" + version + "))'/>";
    }

    static String includes(String id, String version) {
        return needs(UNIT, id, "[" + version + "," + version + "]");
    }

    static String property(String name, String value) {
        return "<property name='%s' value='%s'/>".formatted(name, value);
    }

    /** Where later bundles go, as the output of a mapping rule. */
    TrialSite layout(String pattern) {
        layout = pattern;
        return this;
    }

    TrialSite bundle(String id, String version, String... requirements) throws IOException {
        return describe(id, version, "", requirements).artifact(id, version, "");
    }

    /** Adds a bundle to the metadata alone. */
    TrialSite describe(String id, String version, String more, String... requirements) {
        return unit(
                id,
                version,
                provides("osgi.bundle", id, version) + provides("java.package", id, version),
                more
                        + "<artifacts><artifact classifier='osgi.bundle' id='%s' version='%s'/></artifacts>"
                                .formatted(id, version),
                requirements);
    }

    /** Adds a bundle to the artifacts alone. */
    TrialSite artifact(String id, String version, String properties) throws IOException {
        Path file = folder.resolve(layout.replace("${id}", id).replace("${version}", version));
        Files.createDirectories(file.getParent());
        Files.write(file, jar(id, version));
        artifacts.append(
                "<artifact classifier='osgi.bundle' id='%s' version='%s'><properties>%s</properties></artifact>"
                        .formatted(id, version, properties));
        return this;
    }

    /** Lists a Pack200 form, whose checksum is not that of the jar. */
    TrialSite packed(String id, String version) {
        artifacts.append("""
                <artifact classifier='osgi.bundle' id='%s' version='%s'>
                  <processing><step id='org.eclipse.equinox.p2.processing.Pack200Unpacker' required='true'/></processing>
                  <properties>%s</properties>
                </artifact>""".formatted(
                id, version, property("format", "packed") + property("download.checksum.sha-256", "0".repeat(64))));
        return this;
    }

    TrialSite feature(String id, String version, String... requirements) {
        return unit(id + ".feature.group", version, "", typed("group"), requirements);
    }

    TrialSite category(String... members) {
        return unit("category", "1.0.0", "", typed("category"), members);
    }

    private static String typed(String type) {
        return "<properties>" + property("org.eclipse.equinox.p2.type." + type, "true") + "</properties>";
    }

    static String provides(String namespace, String name, String version) {
        return "<provided namespace='%s' name='%s' version='%s'/>".formatted(namespace, name, version);
    }

    TrialSite unit(String id, String version, String provided, String more, String... requirements) {
        units.append(
                "<unit id='%s' version='%s' singleton='false'><provides>%s</provides><requires>%s</requires>%s</unit>"
                        .formatted(
                                id,
                                version,
                                provides(UNIT, id, version) + provided,
                                String.join("", requirements),
                                more));
        return this;
    }

    Path write() throws IOException {
        Files.writeString(folder.resolve("content.xml"), """
                <?xml version='1.0' encoding='UTF-8'?>
                <?metadataRepository version='1.2.0'?>
                <repository name='Trial' version='1'
                    type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
                  <units>%s</units>
                </repository>""".formatted(units));
        Files.writeString(folder.resolve("artifacts.xml"), """
                <?xml version='1.0' encoding='UTF-8'?>
                <?artifactRepository version='1.1.0'?>
                <repository name='Trial' type='org.eclipse.equinox.p2.artifact.repository.simpleRepository' version='1'>
                  <mappings>
                    <rule filter='(&amp; (classifier=osgi.bundle) (format=packed))' output='${repoUrl}/%1$s.pack.gz'/>
                    <rule filter='(&amp; (classifier=osgi.bundle))' output='${repoUrl}/%1$s'/>
                  </mappings>
                  <artifacts>%2$s</artifacts>
                </repository>""".formatted(layout, artifacts));
        return folder;
    }

    /** @param format "xml", "jar" or "xz": the only form in which the site has its two lists */
    Path write(String format) throws IOException {
        write();
        for (String name : format.equals("xml") ? new String[0] : new String[] {"content", "artifacts"}) {
            Path plain = folder.resolve(name + ".xml");
            boolean xz = format.equals("xz");
            try (OutputStream file = Files.newOutputStream(folder.resolve(name + (xz ? ".xml.xz" : ".jar")));
                    OutputStream out = xz ? new XZOutputStream(file, new LZMA2Options(0)) : new ZipOutputStream(file)) {
                if (out instanceof ZipOutputStream zip) {
                    zip.putNextEntry(new ZipEntry(name + ".xml"));
                }
                Files.copy(plain, out);
            }
            Files.delete(plain);
        }
        return folder;
    }

    static Path composite(Path folder, String... children) throws IOException {
        String text = """
                <?xml version='1.0' encoding='UTF-8'?>
                <?composite%1$sRepository version='1.0.0'?>
                <repository name='Trial' version='1'
                    type='org.eclipse.equinox.internal.p2.%2$s.repository.Composite%1$sRepository'>
                  <children>%3$s</children>
                </repository>""";
        String list = Arrays.stream(children)
                .map(child -> "<child location='" + child + "'/>")
                .collect(Collectors.joining());
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("compositeContent.xml"), text.formatted("Metadata", "metadata", list));
        Files.writeString(folder.resolve("compositeArtifacts.xml"), text.formatted("Artifact", "artifact", list));
        return folder;
    }

    static Path zip(Path site, Path target) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(target));
                Stream<Path> files = Files.walk(site)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(site.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
        return target;
    }
}
