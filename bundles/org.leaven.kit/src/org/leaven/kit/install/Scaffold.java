package org.leaven.kit.install;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.io.UserFiles;

/** Writes the project of a new reactor bundle, which builds against this installation. */
public final class Scaffold {
    private Scaffold() {}

    /** @param bundle its symbolic name, which is also its package; the last part becomes the reactor's id */
    public static void write(String bundle, Path folder) {
        if (!bundle.matches("[a-z][a-z0-9]*(\\.[a-z][a-z0-9]*)+")
                || bundle.startsWith("org.leaven.")
                || bundle.matches(
                        ".*\\b(new|int|do|if|for|case|class|default|double|long|package|static|switch|final)\\b.*")) {
            throw new InputException(
                    Spelling.quote(bundle) + " cannot be the name of your bundle.",
                    "Use a Java package of your own, in lower case, such as com.acme.pond.");
        } else if (Files.exists(folder)) {
            throw new InputException(folder + " exists already.", "Name a new folder.");
        }
        String id = bundle.substring(bundle.lastIndexOf('.') + 1);
        String type = Character.toUpperCase(id.charAt(0)) + id.substring(1) + "Reactor";
        String source = bundle.replace('.', '/') + "/" + type;
        Map<String, String> files = Map.ofEntries(
                Map.entry("README.txt", "README.md"),
                Map.entry("pom.xml", "pom.xml"),
                Map.entry("leaven.target", "leaven.target"),
                Map.entry("project.txt", ".project"),
                Map.entry("classpath.txt", ".classpath"),
                Map.entry("ignored.txt", ".gitignore"),
                Map.entry("build.properties.txt", "build.properties"),
                Map.entry("MANIFEST.txt", "META-INF/MANIFEST.MF"),
                Map.entry("plugin.xml", "plugin.xml"),
                Map.entry("reactor.ecore", "model/reactor.ecore"),
                Map.entry("template.leaven", "model/template.leaven"),
                Map.entry("Reactor.txt", "src/" + source + ".java"),
                Map.entry("Test.txt", "test/" + source + "Test.java"));
        String plugins = Dropins.home()
                .resolve("plugins")
                .toString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;");
        files.forEach((template, name) -> {
            Path target = folder.resolve(name);
            try (InputStream in = Objects.requireNonNull(Scaffold.class.getResourceAsStream("/scaffold/" + template))) {
                Files.createDirectories(target.getParent());
                UserFiles.write(
                        target,
                        new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                .replace("@BUNDLE@", bundle)
                                .replace("@ID@", id)
                                .replace("@TYPE@", type)
                                .replace("@PLUGINS@", plugins));
            } catch (IOException e) {
                throw UserFiles.failure(target, "written", e);
            }
        });
    }
}
