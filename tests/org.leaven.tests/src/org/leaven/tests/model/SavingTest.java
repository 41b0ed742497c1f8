package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.UserFiles;

class SavingTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void makeFile() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
        file = Files.writeString(folder.resolve("d.leaven"), "the old content");
    }

    private List<String> names() {
        return Arrays.stream(folder.toFile().list()).sorted().toList();
    }

    /** Owner, permissions and the access control list belong to the inode, so they stay if it does. */
    @ParameterizedTest
    @ValueSource(strings = {"", "short", "the new content", "a new content that is longer than the old"})
    void theFileStaysTheSameFileUnderAllItsNames(String content) throws IOException {
        Path link = Files.createLink(folder.resolve("link"), file);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        if (Files.getAttribute(file, "unix:uid").equals(0)) {
            Files.setAttribute(file, "unix:uid", 4001);
            Files.setAttribute(file, "unix:gid", 4000);
        }
        Map<String, Object> before = Files.readAttributes(file, "unix:ino,uid,gid,mode,nlink");
        UserFiles.write(file, content);
        assertEquals(before, Files.readAttributes(file, "unix:ino,uid,gid,mode,nlink"));
        assertEquals(content, Files.readString(file));
        assertEquals(content, Files.readString(link));
        assertEquals(List.of("d.leaven", "link"), names());
    }

    @Test
    void extendedAttributesStay() throws IOException {
        assumeTrue(Files.getFileStore(file).supportsFileAttributeView("user"));
        Files.setAttribute(file, "user:project", "whey".getBytes(StandardCharsets.UTF_8));
        UserFiles.write(file, "new");
        assertEquals("whey", new String((byte[]) Files.getAttribute(file, "user:project"), StandardCharsets.UTF_8));
    }

    @Test
    void aWritableFileInAReadOnlyFolderIsSaved() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        try {
            UserFiles.write(file, "new");
        } finally {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        assertEquals("new", Files.readString(file));
    }

    @Test
    void aLinkToAFileThatIsYetToBeMadeStaysALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("later.leaven"));
        UserFiles.write(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(folder.resolve("later.leaven")));
    }

    @Test
    void aCircleOfLinksIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
        assertThrows(ProblemException.class, () -> UserFiles.write(link, "new"));
        assertTrue(Files.isSymbolicLink(link));
    }

    /** An interrupt makes the next write fail, as a full disk would. */
    @Test
    void aSaveThatFailsLeavesTheFileAsItWas() throws IOException {
        Thread.currentThread().interrupt();
        try {
            assertThrows(ProblemException.class, () -> UserFiles.write(file, "a new content that is longer"));
        } finally {
            Thread.interrupted();
        }
        assertEquals("the old content", Files.readString(file));
        assertEquals(List.of("d.leaven"), names());
    }
}
