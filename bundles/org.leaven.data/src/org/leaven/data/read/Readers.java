package org.leaven.data.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.leaven.engine.RunException;
import org.leaven.formula.InputException;
import org.leaven.model.Data;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.UserFiles;

/** Chooses the installed reader that recognises a file. Leaven's own come last, so a bundle can take a format over. */
final class Readers {
    private static final int START = 1 << 16;

    private Readers() {}

    static void check(Place place, Data options) {
        for (EAttribute attribute : options.eClass().getEAllAttributes()) {
            try {
                if (options.eGet(attribute) instanceof String text) {
                    Declaration.of(attribute).read(text);
                }
            } catch (InputException e) {
                throw new ProblemException(List.of(Problem.of(place, attribute.getName(), e)));
            }
        }
    }

    static LabSheet read(Path file, Data options, Consumer<List<String>> sheets) {
        Place place = Place.of(file.toString());
        check(place, options);
        if (!Files.isRegularFile(file)) {
            throw new ProblemException(place, "There is no such file.", "Check the path.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > LabTable.LARGEST) {
                throw new InputException(
                        "The file is larger than the limit of " + (LabTable.LARGEST >> 20) + " MB.",
                        "Split it, or export fewer columns.");
            }
            return read(file, options, in.readNBytes(START), new SheetDraft(sheets));
        } catch (InputException e) {
            throw new ProblemException(place, e.reason(), e.remedy());
        } catch (IOException e) {
            throw UserFiles.failure(file, "read", e);
        }
    }

    private static LabSheet read(Path file, Data options, byte[] start, SheetDraft draft) throws IOException {
        List<IConfigurationElement> elements =
                Arrays.asList(RegistryFactory.getRegistry().getConfigurationElementsFor("org.leaven.data.readers"));
        elements.sort(Comparator.comparing(
                element -> element.getContributor().getName().matches("org\\.leaven\\.data(\\.workbook)?")));

        for (IConfigurationElement element : elements) {
            String who = "The reader '" + element.getAttribute("id") + "' of the bundle "
                    + element.getContributor().getName();
            boolean recognised = false;
            try {
                TableReader reader = (TableReader) element.createExecutableExtension("class");
                recognised = reader.recognises(start);
                if (recognised) {
                    reader.read(file, options, draft);
                    return new LabSheet(file.toString(), draft, options);
                }
            } catch (InputException | ProblemException e) {
                throw e;
            } catch (CoreException | RuntimeException | LinkageError e) {
                if (recognised) {
                    throw new RunException(
                            who + " failed on " + file + ": " + e + ".", "Report this to its authors.", e);
                }
                draft.note(who + " cannot be used: " + e.getMessage() + ".");
            }
        }
        throw new InputException("This is neither text nor a workbook.", "Save it as CSV, xlsx, xls or ods.");
    }
}
