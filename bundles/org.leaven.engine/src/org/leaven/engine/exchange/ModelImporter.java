package org.leaven.engine.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Catalog;
import org.leaven.formula.InputException;

/** The class behind an importer: it makes a design, an organism or a support from another program's file. */
public interface ModelImporter {
    /**
     * What an import gave.
     *
     * @param notes a sentence about each thing in the file that was left out, guessed or approximated
     */
    record Imported(EObject root, List<String> notes) {}

    /** Whether a file that starts with these bytes, at most 64 kB, is of this format. */
    boolean recognises(byte[] start);

    /** @throws InputException if the file is faulty, or holds what a design cannot express */
    Imported read(Path file, Catalog catalog) throws IOException;

    /**
     * As {@link #read(Path, Catalog)}, for a format whose files may lack units.
     *
     * @param units which replace those that the file states or lacks, by what they are the units of, such as time
     */
    default Imported read(Path file, Catalog catalog, Map<String, String> units) throws IOException {
        if (!units.isEmpty()) {
            throw new InputException("This format takes no units from outside the file.", "Import it without them.");
        }
        return read(file, catalog);
    }

    /** A proposal for each unit that the file lacks and that a culture in a reactor needs, by what it is the unit of. */
    default Map<String, String> missingUnits(Path file) throws IOException {
        return Map.of();
    }
}
