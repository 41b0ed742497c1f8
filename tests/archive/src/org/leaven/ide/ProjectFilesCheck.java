package org.leaven.ide;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;

/** Checks that Eclipse's project and launch files are well formed, name only what exists, and agree with Maven's build. */
public final class ProjectFilesCheck {
    private static final String JDT_SETTINGS = ".settings/org.eclipse.jdt.core.prefs";

    /** PDE supplies this application to a launch of tests. */
    private static final String HEADLESS_TESTS = "org.eclipse.pde.junit.runtime.coretestapplication";

    private final Path root;
    private final Map<String, Path> projects = new TreeMap<>();
    private final Set<String> applicationsAndProducts = new TreeSet<>(Set.of(HEADLESS_TESTS));
    private final List<String> faults = new ArrayList<>();

    private ProjectFilesCheck(Path root) {
        this.root = root;
    }

    /** Takes the root of a clone. */
    public static void main(String[] arguments) throws Exception {
        ProjectFilesCheck check = new ProjectFilesCheck(Path.of(arguments[0]));
        check.findProjects();
        for (Path project : check.projects.values()) {
            check.checkProject(project);
        }
        List<Path> launches = check.list("releng/launch", ".*\\.launch");
        for (Path launch : launches) {
            check.checkLaunch(launch);
        }
        check.faults.forEach(System.err::println);
        if (!check.faults.isEmpty() || launches.isEmpty()) {
            System.exit(1);
        }
        System.out.println(check.projects.size() + " projects and " + launches.size() + " launches agree");
    }

    private void findProjects() throws Exception {
        List<Path> folders = new ArrayList<>();
        for (String name : List.of("targetplatform", "releng/annotations", "releng/launch")) {
            folders.add(root.resolve(name));
        }
        for (String parent : List.of("bundles", "features", "tests", "releng")) {
            folders.addAll(list(parent, "org\\..*"));
        }
        for (Path folder : folders) {
            Path file = folder.resolve(".project");
            if (require(Files.exists(file), file, "is missing. Copy the Eclipse files of a similar project.")) {
                String name = select(file, "/projectDescription/name").getFirst();
                require(projects.put(name, folder) == null, file, "repeats the name " + name + ". Give it its own.");
                String id = folder.getFileName().toString();
                require(!id.startsWith("org.") || id.equals(name), file, "has another name. Call it " + id + ".");
            }
        }
    }

    private void checkProject(Path folder) throws Exception {
        Path file = folder.resolve(".project");
        List<String> natures = select(file, "//nature");
        for (Map.Entry<String, String> sign : Map.of(
                        "META-INF/MANIFEST.MF", "org.eclipse.pde.PluginNature",
                        "feature.xml", "org.eclipse.pde.FeatureNature",
                        "src", "org.eclipse.jdt.core.javanature")
                .entrySet()) {
            require(
                    !Files.exists(folder.resolve(sign.getKey())) || natures.contains(sign.getValue()),
                    file,
                    "lacks a nature. Add " + sign.getValue() + ".");
        }
        Path encoding = folder.resolve(".settings/org.eclipse.core.resources.prefs");
        require(
                "UTF-8".equals(properties(encoding).get("encoding/<project>")),
                encoding,
                "gives another encoding than the build. Set it to UTF-8.");
        if (natures.contains("org.eclipse.jdt.core.javanature")) {
            checkClassPath(folder);
            checkCompiler(folder);
        }
        if (Files.exists(folder.resolve("plugin.xml"))) {
            for (String id : select(
                    folder.resolve("plugin.xml"),
                    "//extension[starts-with(@point, 'org.eclipse.core.runtime.')]/@id")) {
                applicationsAndProducts.add(id.contains(".") ? id : folder.getFileName() + "." + id);
            }
        }
        if (Files.exists(folder.resolve("pom.xml"))) {
            Path script = root.resolve("releng/eclipse.sh");
            for (String prefix : select(folder.resolve("pom.xml"), "//additionalFileSets//prefix")) {
                String link = "link " + folder.getFileName() + " " + prefix.replaceAll("/$", "");
                require(Files.readString(script).contains(link), script, "omits what a pom adds. Add '" + link + "'.");
            }
        }
    }

    private void checkClassPath(Path folder) throws Exception {
        Path file = folder.resolve(".classpath");
        Set<String> sources = new TreeSet<>(select(file, "//classpathentry[@kind='src']/@path"));
        String built = properties(folder.resolve("build.properties")).getProperty("source..");
        if (built != null) {
            Set<String> wanted = new TreeSet<>(List.of(built.strip().split("/?\\s*,\\s*|/$")));
            require(sources.equals(wanted), file, "differs from build.properties. List the sources " + wanted + ".");
            for (String source : sources) {
                require(Files.isDirectory(folder.resolve(source)), file, "names " + source + ". Make or remove it.");
            }
        }
        for (String path : select(file, "//attribute[@name='annotationpath']/@value")) {
            require(
                    root.resolve("releng/annotations").equals(projects.get(path.substring(1))),
                    file,
                    "takes annotations from " + path + ". Name the project in releng/annotations.");
        }
        String release = "JavaSE-" + release();
        require(
                select(file, "//classpathentry/@path").stream().anyMatch(path -> path.endsWith("/" + release)),
                file,
                "has another Java than the build. Use " + release + ".");
    }

    private void checkCompiler(Path folder) throws Exception {
        Properties wanted = folder.startsWith(root.resolve("bundles"))
                ? properties(root.resolve("releng/compiler.prefs"))
                : new Properties();
        wanted.put("org.eclipse.jdt.core.compiler.compliance", release());
        Path file = folder.resolve(JDT_SETTINGS);
        Properties given = properties(file);
        wanted.forEach((key, value) ->
                require(value.equals(given.get(key)), file, "differs from the build. Set " + key + "=" + value + "."));
    }

    private void checkLaunch(Path file) throws Exception {
        List<String> named = new ArrayList<>(select(file, "//*[contains(@key, 'PROJECT_ATTR')]/@value"));
        select(file, "//setEntry/@value").forEach(entry -> named.add(entry.split(":")[0]));
        named.addAll(matches(file, "\\$\\{project_loc:([^}]*)}"));
        named.addAll(matches(file, "junit\\.CONTAINER\" value=\"=([^\"]*)"));
        for (String name : named) {
            require(projects.containsKey(name), file, "names " + name + ". Use one of " + projects.keySet() + ".");
        }
        for (String entry : select(file, "//*[@key='additional_plugins']/setEntry/@value")) {
            String[] parts = entry.split(":");
            if (projects.get(parts[0]) instanceof Path folder) {
                String version = manifest(folder).getValue("Bundle-Version");
                require(
                        parts[1].equals(version),
                        file,
                        "has another version of " + parts[0] + ". Use " + version + ".");
            }
        }
        List<String> ids = new ArrayList<>(
                select(file, "//*[@key='application' or @key='testApplication' or @key='product']/@value"));
        ids.addAll(matches(file, "-product ([\\w.]*)"));
        require(!ids.isEmpty(), file, "starts nothing. Name an application or a product.");
        for (String id : ids) {
            require(
                    applicationsAndProducts.contains(id),
                    file,
                    "starts " + id + ". Use one of " + applicationsAndProducts + ".");
        }
        for (String example : matches(file, "(examples/[\\w.-]*)")) {
            require(Files.exists(root.resolve(example)), file, "runs " + example + ". Name an example that exists.");
        }
    }

    private boolean require(boolean holds, Path file, String fault) {
        if (!holds) {
            faults.add(root.relativize(file) + " " + fault);
        }
        return holds;
    }

    private String release() throws Exception {
        return select(root.resolve("pom.xml"), "//maven.compiler.release").getFirst();
    }

    private List<Path> list(String folder, String names) throws IOException {
        try (Stream<Path> files = Files.list(root.resolve(folder))) {
            return files.filter(file -> file.getFileName().toString().matches(names))
                    .toList();
        }
    }

    private static List<String> select(Path file, String path) throws Exception {
        NodeList nodes = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(file.toFile()),
                        XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    private static List<String> matches(Path file, String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static Attributes manifest(Path folder) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
            return new Manifest(in).getMainAttributes();
        }
    }

    /** Empty if there is no such file. */
    private static Properties properties(Path file) throws IOException {
        Properties properties = new Properties();
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                properties.load(in);
            }
        }
        return properties;
    }
}
