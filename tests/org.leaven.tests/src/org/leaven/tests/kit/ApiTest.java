package org.leaven.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Declaration;
import org.leaven.tests.Designs;

/** Keeps the promise to other bundles, and the layers in their order. */
class ApiTest {
    private static final Path BASELINE = Designs.PROJECT.resolve("releng/api-baseline.txt");

    /** A bundle may require only those before it. Reactors and the library may require the engine alone. */
    private static final List<String> LAYERS = List.of(
            "formula",
            "numerics",
            "model",
            "engine",
            "kit",
            "p2",
            "data",
            "data.workbook",
            "sbml",
            "study",
            "assay",
            "cli",
            "ui",
            "ui.application");

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static List<Path> bundles() throws IOException {
        return list(Designs.PROJECT.resolve("bundles")).stream()
                .filter(one -> Files.exists(one.resolve("META-INF")))
                .toList();
    }

    private static List<String> header(Path bundle, String name) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            return Stream.ofNullable(new Manifest(in).getMainAttributes().getValue(name))
                    .flatMap(value ->
                            Arrays.stream(value.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(String::strip)
                    .toList();
        }
    }

    @Test
    void dependenciesPointDownwards() throws IOException {
        for (Path bundle : bundles()) {
            String name = bundle.getFileName().toString().replace("org.leaven.", "");
            List<String> allowed = LAYERS.subList(0, LAYERS.indexOf(LAYERS.contains(name) ? name : "kit"));
            for (String clause : Stream.concat(
                            header(bundle, "Require-Bundle").stream(), header(bundle, "Import-Package").stream())
                    .toList()) {
                String other = clause.split(";")[0];
                assertTrue(
                        !other.startsWith("org.leaven.") || allowed.contains(other.substring("org.leaven.".length())),
                        name + " requires " + other);
                assertTrue(
                        name.startsWith("ui") || !other.matches("org.eclipse.(ui|swt|jface|e4).*"),
                        name + " requires " + other);
            }
        }
    }

    private static void describe(Class<?> type, Set<String> lines) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String name = type.getName() + ": ";
        lines.add(name
                + (type.isInterface() ? "interface" : Modifier.isFinal(type.getModifiers()) ? "final class" : "class"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .forEach(parent -> lines.add(name + "is " + parent.getTypeName()));
        Stream.of(
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(ApiTest::isVisible)
                                .map(Method::toGenericString),
                        Arrays.stream(type.getDeclaredConstructors())
                                .filter(ApiTest::isVisible)
                                .map(one -> one.toGenericString()),
                        Arrays.stream(type.getDeclaredFields())
                                .filter(ApiTest::isVisible)
                                .map(one -> one.toGenericString()))
                .flatMap(Function.identity())
                .forEach(member -> lines.add(name
                        + member.replace(type.getName() + ".", "")
                                .replace("synchronized ", "")
                                .replaceAll("public |java\\.(lang|util)\\.", "")));
        Arrays.stream(type.getDeclaredClasses()).forEach(inner -> describe(inner, lines));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
    }

    /** What files and other bundles' Ecore models rely on: classes, features, units, defaults and choices. */
    private static void describe(EClass type, Set<String> lines) {
        String name = type.getEPackage().getNsURI() + "#" + type.getName() + ": ";
        lines.add(name + (type.isAbstract() ? "abstract class" : "class"));
        type.getEAllSuperTypes().forEach(base -> lines.add(name + "is " + base.getName()));
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
            String own = name + feature.getName();
            lines.add(own + " " + feature.getEType().getName() + (feature.isMany() ? "[]" : "")
                    + (feature.isRequired() ? " required" : ""));
            for (String key : List.of("unit", "difference", "default", "choices")) {
                String value = Declaration.detail(feature, key);
                Stream.of(key.equals("choices") ? value.split(" ") : new String[] {value})
                        .filter(one -> !one.isEmpty())
                        .forEach(one -> lines.add(own + " " + key + " " + one));
            }
        }
    }

    /** Every signature of the exported packages, every attribute of the extension points, and the metamodels. */
    private static Set<String> api() throws IOException, ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        for (EClassifier classifier : LeavenPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                describe(type, lines);
            } else {
                lines.add(LeavenPackage.eNS_URI + "#" + classifier.getName() + ": data type");
            }
        }
        Designs.ENGINE.catalog().reactors().forEach(reactor -> describe(reactor.type(), lines));
        for (Path bundle : bundles()) {
            for (String exported : header(bundle, "Export-Package").stream()
                    .filter(one -> !one.contains("x-"))
                    .map(one -> one.split(";")[0])
                    .toList()) {
                Path folder = bundle.resolve(exported.equals("org.leaven.model") ? "target/src-gen" : "src")
                        .resolve(exported.replace('.', '/'));
                for (String file : list(folder).stream()
                        .map(one -> one.getFileName().toString())
                        .filter(one -> one.matches("(?!LeavenPackage)[A-Z]\\w*\\.java"))
                        .toList()) {
                    describe(Class.forName(exported + "." + file.replace(".java", "")), lines);
                }
            }
            for (Path schema :
                    Files.exists(bundle.resolve("schema")) ? list(bundle.resolve("schema")) : List.<Path>of()) {
                Pattern.compile("<(element|attribute) name=\"\\w+\"")
                        .matcher(Files.readString(schema))
                        .results()
                        .forEach(found -> lines.add(schema.getFileName() + ": " + found.group()));
            }
        }
        return lines;
    }

    @Test
    void nothingInTheBaselineIsBroken() throws IOException, ClassNotFoundException {
        Set<String> now = api();
        Files.write(Files.createDirectories(Designs.PROJECT.resolve(".build")).resolve("api.txt"), now);
        Set<String> baseline = new TreeSet<>(Files.readAllLines(BASELINE));
        assertTrue(baseline.size() > 500);
        // A feature that is no longer required breaks no file.
        assertEquals(
                List.of(),
                baseline.stream()
                        .filter(line -> !now.contains(line) && !now.contains(line.replaceFirst(" required$", "")))
                        .toList(),
                "Removed or changed");
        assertEquals(
                List.of(),
                now.stream()
                        .filter(line -> !baseline.contains(line)
                                && line.matches(
                                        ".*\\.(ReactorSolver|Sketcher|Integrator|Stepper|Step|OdeSystem|Triggers|TableReader|Progress|ReactorClasses|StudyKind|StudyPlan|Assay|Command|ModelImporter|ModelExporter): (protected )?abstract .*")
                                && baseline.stream().anyMatch(old -> old.startsWith(line.split(" ")[0])))
                        .toList(),
                "New duties for implementers");
    }
}
