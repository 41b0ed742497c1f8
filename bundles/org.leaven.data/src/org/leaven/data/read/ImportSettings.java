package org.leaven.data.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Mapping;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.UserFiles;

/** Keeps the options for reading a table in a properties file, for the next table of its kind. */
public final class ImportSettings {
    private static final Pattern OF_MAPPING = Pattern.compile("mapping\\.(\\d{1,4})\\.(\\w+)");
    private static final int LARGEST = 1 << 20;

    private ImportSettings() {}

    /** @throws ProblemException if the file cannot be written */
    public static void save(Data options, Path file) {
        Properties all = new Properties();
        put(all, "", options);
        all.remove("file");
        for (int i = 0; i < options.getMappings().size(); i++) {
            put(all, "mapping." + (i + 1) + ".", options.getMappings().get(i));
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            all.store(out, "How Leaven is to read a table");
        } catch (IOException e) {
            throw UserFiles.failure(file, "write", e);
        }
    }

    private static void put(Properties all, String prefix, EObject object) {
        object.eClass().getEAttributes().stream()
                .filter(object::eIsSet)
                .forEach(one -> all.put(prefix + one.getName(), object.eGet(one)));
    }

    /** @throws ProblemException if the file cannot be read, or has something other than such options */
    public static Data load(Path file) {
        Properties all = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            all.load(new StringReader(
                    new String(in.readNBytes(LARGEST), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "")));
        } catch (IOException e) {
            throw UserFiles.failure(file, "read", e);
        } catch (IllegalArgumentException e) {
            throw unknown(file, "a stray backslash");
        }
        Data options = LeavenFactory.eINSTANCE.createData();
        Map<Integer, Mapping> mappings = new TreeMap<>();
        for (String key : all.stringPropertyNames()) {
            Matcher ofMapping = OF_MAPPING.matcher(key);
            EObject holder = ofMapping.matches()
                    ? mappings.computeIfAbsent(
                            Integer.valueOf(ofMapping.group(1)), any -> LeavenFactory.eINSTANCE.createMapping())
                    : options;
            if (!(holder.eClass().getEStructuralFeature(ofMapping.matches() ? ofMapping.group(2) : key)
                    instanceof EAttribute attribute)) {
                throw unknown(file, Spelling.quote(key));
            }
            holder.eSet(attribute, all.getProperty(key, "").strip());
        }
        options.getMappings().addAll(mappings.values());
        return options;
    }

    private static ProblemException unknown(Path file, String what) {
        return new ProblemException(
                Place.of(file.toString()),
                "It has " + what + ", which is no option for reading a table.",
                "Name a file that Leaven saved as import settings.");
    }
}
