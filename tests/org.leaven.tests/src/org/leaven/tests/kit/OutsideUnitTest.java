package org.leaven.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertNear;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.engine.Engine;
import org.leaven.engine.Result;
import org.leaven.formula.units.Dimension;
import org.leaven.kit.ReactorConformance;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;
import org.leaven.tests.TrialReactor;

/** Reactors from outside the product are units, with no line of code for it. */
class OutsideUnitTest {
    private static final String ENDS = """
            <influent name='influent'>
              <ingredient species='cod' concentration='30 g/m3'/><ingredient species='ammonium' concentration='6 g/m3'/></influent>
            <effluent name='effluent'/>
            <stream from='influent' to='film' flow='20 L/d'/><stream from='film' to='effluent'/>""";

    @TempDir
    private Path folder = Path.of("");

    @Test
    void theFlatBiofilmSolvesItsBenchmarkAsAUnit() throws IOException {
        Path source = Designs.PROJECT.resolve("examples/flat-biofilm");
        copy(source);
        List<String> classPath = new ArrayList<>();
        for (Class<?> type : List.of(Engine.class, Snapshot.class, Dimension.class)) {
            String file = "/" + type.getName().replace('.', '/') + ".class";
            String url = URLDecoder.decode(
                    FileLocator.resolve(type.getResource(file)).getPath(), StandardCharsets.UTF_8);
            classPath.add(url.replace(file, "").replaceAll("^file:|!$", ""));
        }
        Path code = source.resolve("src/org/example/biofilm");
        assertEquals(
                0,
                ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "-nowarn",
                                "-proc:none",
                                "-cp",
                                String.join(File.pathSeparator, classPath),
                                "-d",
                                folder.toString(),
                                code.resolve("FlatBiofilm.java").toString(),
                                code.resolve("FilmSketch.java").toString()));
        assertSolvesBenchmark("");
    }

    @Test
    void soDoesTheReleasedBundleOnceItsOwnFlowIsZero() throws IOException {
        try (FileSystem jar =
                FileSystems.newFileSystem(Designs.PROJECT.resolve("tests/released/org.example.biofilm.jar"))) {
            copy(jar.getPath("/"));
        }
        assertSolvesBenchmark("flow='0 L/h'");
    }

    private void copy(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = folder.resolve(root.relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }

    /** The expected values are the lower ends of the published range of BM3, which the reactor gives alone. */
    private void assertSolvesBenchmark(String ownFlow) throws IOException {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Engine engine = TrialReactor.engineWith(folder, Files.readString(folder.resolve("plugin.xml")), name -> {
                try {
                    return loader.loadClass(name).getConstructor().newInstance();
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            });
            String plant = Files.readString(folder.resolve("model/bm3.leaven"))
                    .replace("format=\"1\"", "format='2'")
                    .replace("flow=\"20 L/d\"", ownFlow)
                    .replaceAll(" feed=\"[^\"]*\"", "")
                    .replaceFirst("(?s)<reactor .*?/>", "<unit name='film'>$0</unit>" + ENDS);
            Result result = engine.run(Snapshot.of(ModelFile.parse("plant.leaven", plant, engine.catalog())));
            assertNear(4.84e-3, result.metric("final.effluent.cod"), 2e-3);
            assertNear(1.45e-3, result.metric("final.effluent.ammonium"), 2e-3);
            ReactorConformance.check(engine, engine.catalog().reactors().getFirst())
                    .forEach(check -> assertTrue(check.passed() && check.applies(), check::toString));
        }
    }
}
