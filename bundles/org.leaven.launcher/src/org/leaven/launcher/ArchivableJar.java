package org.leaven.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Copies a jar in a form whose classes the JVM will archive. The JVM leaves out those of a signed jar, and those from before
 * Java 7, which have no stack maps. This class needs a loader that sees all of the product's jars.
 */
public final class ArchivableJar {
    private static final int VERSION_BYTE = 7;

    private ArchivableJar() {}

    public static void copy(Path jar, Path target) throws IOException {
        try (JarFile in = new JarFile(jar.toFile(), false)) {
            List<JarEntry> entries = Collections.list(in.entries());
            boolean plain = !entries.removeIf(entry -> entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)"));
            for (JarEntry sample : entries.stream()
                    .filter(entry -> entry.getName().matches("[^-]*\\.class"))
                    .limit(1)
                    .toList()) {
                plain &= !isOld(in.getInputStream(sample).readAllBytes());
            }
            if (plain) {
                Files.copy(jar, target, StandardCopyOption.REPLACE_EXISTING);
                return;
            }
            Manifest manifest = in.getManifest();
            manifest.getEntries().clear();
            try (JarOutputStream out =
                    new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(target)), manifest)) {
                out.setLevel(0);
                for (JarEntry entry : entries) {
                    if (!entry.getName().equals(JarFile.MANIFEST_NAME)) {
                        byte[] content = in.getInputStream(entry).readAllBytes();
                        out.putNextEntry(new JarEntry(entry.getName()));
                        out.write(
                                entry.getName().endsWith(".class") && isOld(content)
                                        ? withStackMaps(content)
                                        : content);
                    }
                }
            }
        }
    }

    /** Still older classes follow looser rules, and stay as they are. */
    private static boolean isOld(byte[] code) {
        return code[VERSION_BYTE] == Opcodes.V1_5 || code[VERSION_BYTE] == Opcodes.V1_6;
    }

    private static byte[] withStackMaps(byte[] code) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        try {
            byte[] newer = code.clone();
            newer[VERSION_BYTE] = Opcodes.V1_7;
            new ClassReader(newer).accept(writer, ClassReader.SKIP_FRAMES);
        } catch (IllegalArgumentException | TypeNotPresentException | LinkageError e) {
            // It has a subroutine, or uses a class that the product lacks. It works as it is, only without the archive.
            return code;
        }
        return writer.toByteArray();
    }
}
