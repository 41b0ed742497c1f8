package org.leaven.tests.install;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.leaven.tests.Outcome.leaven;
import static org.leaven.tests.install.TrialSite.includes;
import static org.leaven.tests.install.TrialSite.needsBundle;
import static org.leaven.tests.install.TrialSite.property;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteFormatTest extends WithDropins {
    private static final String POND = "acme.pond 1.0.0";
    private static final Map<String, String> ALGORITHMS = Map.of(
            "download.md5", "MD5",
            "artifact.md5", "MD5",
            "download.checksum.md5", "MD5",
            "download.checksum.sha-1", "SHA-1",
            "download.checksum.sha-256", "SHA-256",
            "artifact.checksum.sha-256", "SHA-256",
            "download.checksum.sha-512", "SHA-512");

    private TrialSite pond() throws IOException {
        return site.bundle("acme.pond", "1.0.0");
    }

    @Test
    void aJarAndASiteGiveTheSameAnswerAndCanBeUninstalled() throws IOException {
        byte[] jar = TrialSite.jar("acme.pond", "1.0.0");
        for (Path source : List.of(Files.write(folder.resolve("pond.jar"), jar), pond().write())) {
            assertEquals(
                    List.of(
                            "Installed acme.pond as " + dropins.resolve("acme.pond.jar") + ".",
                            "A bundle is a program that runs with your rights: it can read, change and send any of your files.",
                            "'leaven list' shows what it supplies, or why it cannot."),
                    leaven("install", source, "--json").at("messages").getAsJsonArray().asList().stream()
                            .map(JsonElement::getAsString)
                            .toList());
            assertArrayEquals(jar, Files.readAllBytes(dropins.resolve("acme.pond.jar")));
            assertEquals(
                    "Uninstalled acme.pond.",
                    leaven("uninstall", "acme.pond").out().strip());
            assertEquals(List.of(), added());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "jar", "xz"})
    void eachFormatInstallsFromAFolderAZipAndAServer(String format) throws IOException {
        // Only the metadata tells that the second bundle is not wanted.
        pond().bundle("acme.other", "1.0.0").feature("acme", "1.0.0", includes("acme.pond", "1.0.0"));
        Path zip = TrialSite.zip(site.write(format), folder.resolve("a site.zip"));
        try (LoopbackServer server = new LoopbackServer(folder, 404)) {
            for (Object source : List.of(
                    site.folder,
                    site.folder.toUri(),
                    zip,
                    zip.toUri(),
                    server.address("my site"),
                    server.address("my%20site/"),
                    server.address("a site.zip"),
                    server.address("my site/plugins/acme.pond_1.0.0.jar"))) {
                assertInstalls(source, POND);
                Files.delete(dropins.resolve("acme.pond.jar"));
            }
            assertFalse(server.requests.toString().contains("acme.other"), server.requests::toString);
        }
    }

    @Test
    void aSiteIsLeftAsItWas() throws IOException {
        assertInstalls(pond().write(), POND);
        assertEquals(
                List.of("artifacts.xml", "content.xml", "plugins"),
                Stream.of(site.folder.toFile().list()).sorted().toList());
    }

    @Test
    void aSiteThatHasChangedIsReadAgain() throws IOException {
        Path zip = folder.resolve("site.zip");
        assertInstalls(TrialSite.zip(pond().write(), zip), POND);
        assertInstalls(TrialSite.zip(site.bundle("acme.pond", "1.1.0").write(), zip), "acme.pond 1.1.0");
    }

    @Test
    void mappingRulesSayWhereAJarIs() throws IOException {
        assertInstalls(
                site.layout("files/${version}/${id}.jar")
                        .bundle("acme.pond", "1.0.0")
                        .write(),
                POND);
    }

    @Test
    void aPackedDuplicateIsPassedOver() throws IOException {
        site.packed("acme.pond", "1.0.0");
        assertInstalls(pond().write(), POND);
    }

    @Test
    void aBundleThatIsOnlyPackedIsNamed() throws IOException {
        site.describe("acme.pond", "1.0.0", "").packed("acme.pond", "1.0.0");
        assertRefuses(site.write(), "acme.pond_1.0.0.jar", "only a packed one");
    }

    @Test
    void aCompositeResolvesAcrossItsParts() throws IOException {
        Path all = folder.resolve("all");
        new TrialSite(all.resolve("ponds"))
                .bundle("acme.pond", "1.0.0", needsBundle("acme.water", "0.0.0"))
                .write("jar");
        new TrialSite(all.resolve("more/water")).bundle("acme.water", "2.0.0").write("xz");
        TrialSite.composite(all.resolve("more"), "water");
        TrialSite.composite(all, "ponds", "more");
        try (LoopbackServer server = new LoopbackServer(folder, 404)) {
            for (Object source : List.of(all, TrialSite.zip(all, folder.resolve("all.zip")), server.address("all"))) {
                assertInstalls(source, POND, "acme.water 2.0.0");
                Files.delete(dropins.resolve("acme.pond.jar"));
                Files.delete(dropins.resolve("acme.water.jar"));
            }
        }
    }

    @Test
    void aMissingPartOfACompositeIsNamed() throws IOException {
        pond().write();
        assertRefuses(TrialSite.composite(folder.resolve("all"), "../my site", "gone"), "all/gone is missing");
    }

    @Test
    void aSiteWithoutMetadataGivesTheNewestOfEachBundleThatLeavenLacks() throws IOException {
        pond().bundle("acme.pond", "1.10.0").bundle("acme.pond", "1.9.0").bundle("acme.water", "1.0.0");
        site.bundle("acme.pond.source", "1.10.0").bundle("org.leaven.engine", "9.0.0");
        Files.delete(site.write().resolve("content.xml"));
        assertInstalls(site.folder, "acme.pond 1.10.0", "acme.water 1.0.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "name='Ponds' type='simple' version='1'"})
    void aListOfArtifactsThatWasWrittenByHandInstalls(String attributes) throws IOException {
        pond();
        String list = "<repository " + attributes + "><artifacts><artifact classifier='osgi.bundle' id='acme.pond' "
                + "version='1.0.0'>%s</artifact></artifacts></repository>";
        Path index = site.folder.resolve("artifacts.xml");
        Files.writeString(index, list.formatted("<properties>" + property("download.md5", "00") + "</properties>"));
        assertRefuses(site.folder, "does not match the site's checksum");
        Files.writeString(index, list.formatted(""));
        try (LoopbackServer server = new LoopbackServer(folder, 404)) {
            for (Object source : List.of(site.folder, server.address("my site"))) {
                assertInstalls(source, POND);
                Files.delete(dropins.resolve("acme.pond.jar"));
            }
        }
    }

    static Stream<String> checksums() {
        return ALGORITHMS.keySet().stream().sorted();
    }

    private Path siteWithChecksums(String wrong) throws Exception {
        StringBuilder properties = new StringBuilder();
        for (String name : ALGORITHMS.keySet()) {
            byte[] summed = TrialSite.jar("acme.pond", name.equals(wrong) ? "1.0.1" : "1.0.0");
            byte[] sum = MessageDigest.getInstance(ALGORITHMS.get(name)).digest(summed);
            properties.append(property(name, HexFormat.of().formatHex(sum)));
        }
        return site.bundle("acme.algae", "1.0.0")
                .describe("acme.pond", "1.0.0", "")
                .artifact("acme.pond", "1.0.0", properties.toString())
                .write();
    }

    @Test
    void rightChecksumsInstall() throws Exception {
        assertInstalls(siteWithChecksums("none"), "acme.algae 1.0.0", POND);
    }

    @ParameterizedTest
    @MethodSource("checksums")
    void oneWrongChecksumAmongRightOnesInstallsNothing(String wrong) throws Exception {
        assertRefuses(siteWithChecksums(wrong), "acme.pond_1.0.0.jar does not match the site's checksum.");
    }

    @Test
    void whatIsNoSiteOrIsDamagedIsRefused() throws IOException {
        assertRefuses(site.folder, "There is no artifacts.jar or artifacts.xml there.");
        assertRefuses(Files.writeString(folder.resolve("site.zip"), "text"), "site.zip cannot be read");
        assertRefuses(Files.writeString(folder.resolve("notes.txt"), "text"), "neither a bundle nor a p2 site");
        Files.delete(pond().write().resolve("plugins/acme.pond_1.0.0.jar"));
        assertRefuses(site.folder, "acme.pond_1.0.0.jar is listed, but missing");
        Files.writeString(site.folder.resolve("content.xml"), "<repository");
        assertRefuses(site.folder, "its metadata is damaged");
        Files.writeString(site.folder.resolve("artifacts.xml"), "<repository");
        assertRefuses(site.folder, "its list of artifacts is damaged");
    }

    @Test
    void aServerThatForbidsMissingFilesStillServesItsSite() throws IOException {
        try (LoopbackServer server = new LoopbackServer(pond().write(), 403)) {
            assertInstalls(server.address(""), POND);
        }
    }

    @Test
    void aFailingServerIsNotTakenForASiteWithoutMetadata() throws IOException {
        Files.delete(pond().write("jar").resolve("content.jar"));
        try (LoopbackServer server = new LoopbackServer(site.folder, 500)) {
            assertRefuses(server.address(""), server.address("") + " cannot be read", "500");
        }
    }
}
