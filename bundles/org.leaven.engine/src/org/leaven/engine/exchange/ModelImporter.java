package org.leaven.engine.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Catalog;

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
}
